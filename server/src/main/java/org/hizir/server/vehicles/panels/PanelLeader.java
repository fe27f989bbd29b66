package org.hizir.server.vehicles.panels;

import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hizir.server.core.jobs.Job;
import org.hizir.server.core.jobs.Jobs;
import org.hizir.server.core.platform.Database;
import org.hizir.server.core.platform.Interval;
import org.hizir.server.core.platform.Sql;
import org.hizir.server.resources.tracking.Fix;
import org.hizir.server.resources.tracking.FixPipeline;
import org.postgresql.PGConnection;
import org.postgresql.PGNotification;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.context.event.ContextClosedEvent;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;

/** Sees that one node at a time commands the panels. While that is this node, it feeds a {@link PanelController}. */
@Component
final class PanelLeader {
    private static final int WAIT_MILLIS = 25;
    private static final int PROBE_SECONDS = 2;

    private final Database database;
    private final ObjectProvider<PanelController> newControllers;
    private volatile Optional<PanelController> current = Optional.empty();
    private volatile boolean stopped;

    PanelLeader(Database database, ObjectProvider<PanelController> newControllers, Jobs jobs) {
        this.database = database;
        this.newControllers = newControllers;
        jobs.assign(Job.panelControl, this::leadUnlessAnotherDoes);
        jobs.assign(Job.panelStorage, () -> current.ifPresent(PanelController::syncWithDatabase));
    }

    private synchronized void leadUnlessAnotherDoes() {
        if (stopped) {
            return;
        }
        try (Connection connection = database.connect();
                Statement statement = connection.createStatement()) {
            if (Sql.Lock.panels.tryToTakeFor(connection)) {
                statement.execute("listen " + FixPipeline.CHANNEL);
                lead(connection);
            }
        } catch (SQLException e) {
            throw new IllegalStateException("The database's notifications were cut off", e);
        }
    }

    private void lead(Connection connection) throws SQLException {
        try (PanelController controller = newControllers.getObject()) {
            controller.connect();
            current = Optional.of(controller);
            Interval probes = new Interval(Duration.ofSeconds(PROBE_SECONDS));
            while (!stopped) {
                controller.step(awaitFixes(connection));
                // A connection can die without a word, and its lock with it.
                if (probes.isDue() && !connection.isValid(PROBE_SECONDS)) {
                    throw new SQLException("The connection is lost");
                }
            }
            controller.darkenAll();
        } finally {
            current = Optional.empty();
        }
    }

    private static List<Fix> awaitFixes(Connection connection) throws SQLException {
        List<Fix> fixes = new ArrayList<>();
        for (PGNotification notification : connection.unwrap(PGConnection.class).getNotifications(WAIT_MILLIS)) {
            fixes.addAll(List.of(JsonMapper.shared().readValue("[" + notification.getParameter() + "]", Fix[].class)));
        }
        return fixes;
    }

    /** Returns once the panels have been told to go dark, which must be before the broker stops. */
    @EventListener(ContextClosedEvent.class)
    void stop() {
        stopped = true;
        // It is synchronized, so this waits for the leading to end, and then does nothing.
        leadUnlessAnotherDoes();
    }
}
