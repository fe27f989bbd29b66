package org.hizir.server.vehicles.panels;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.hizir.base.Point;
import org.hizir.server.core.api.Field;
import org.hizir.server.vehicles.broker.Broker;
import org.hizir.server.vehicles.broker.BrokerHealth;
import org.hizir.server.vehicles.broker.Devices;
import org.hizir.server.vehicles.broker.DeviceMessenger;
import org.hizir.server.core.journal.Journal;
import org.hizir.server.core.platform.Database;
import org.hizir.server.core.platform.Interval;
import org.hizir.server.core.jobs.Repeater;
import org.hizir.server.core.platform.Settings;
import org.hizir.server.core.platform.Sql;
import org.hizir.server.resources.tracking.Fix;
import org.hizir.server.resources.tracking.FixPipeline;
import org.hizir.server.resources.tracking.FixBatcher;
import org.hizir.telemetry.mqtt.Payload;
import org.postgresql.PGConnection;
import org.postgresql.PGNotification;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;

/**
 * The paper's communication manager: fix → progress → panels needed → commands. One node at a time is it. All that it
 * keeps in memory follows again from the database and the next fix, so another can take over at any moment.
 */
@Component
final class PanelController implements AutoCloseable {
    private static final int WAIT_MILLIS = 25;
    private static final Duration BETWEEN_CHORES = Duration.ofMillis(200);

    private final Repeater candidate = new Repeater("panels");
    private final Database database;
    private final Sql sql;
    private final Journal journal;
    private final Journeys journeys;
    private final Displays displays;
    private final CoursePlanner planner;
    private final FixBatcher gate;
    private final Settings settings;
    private final Clock clock;
    private final Supplier<PanelInputs> briefings;
    private final Function<DeviceChannel, DeviceMessenger> posts;
    private volatile boolean stopped;

    PanelController(
            Database database,
            Sql sql,
            Journal journal,
            Panels panels,
            Devices devices,
            Journeys journeys,
            RoadWarnings warnings,
            Displays displays,
            CoursePlanner planner,
            FixBatcher gate,
            Broker broker,
            BrokerHealth health,
            Settings settings,
            Clock clock) {
        this.database = database;
        this.sql = sql;
        this.journal = journal;
        this.journeys = journeys;
        this.displays = displays;
        this.planner = planner;
        this.gate = gate;
        this.settings = settings;
        this.clock = clock;
        briefings = () -> new PanelInputs(journal, panels, devices, journeys, warnings, clock);
        posts = inbox -> new DeviceMessenger(broker, devices, health, inbox);
        candidate.every(Duration.ofSeconds(1), this::directUnlessAnotherDoes);
    }

    private synchronized void directUnlessAnotherDoes() {
        if (stopped) {
            return;
        }
        try (Connection connection = database.connect();
                Statement statement = connection.createStatement()) {
            try (ResultSet lock = statement.executeQuery("select " + Sql.Lock.panels.tryForSession())) {
                if (!lock.next() || !lock.getBoolean(1)) {
                    return;
                }
            }
            statement.execute("listen " + FixPipeline.CHANNEL);
            direct(connection);
        } catch (SQLException e) {
            throw new IllegalStateException("The database's notifications were cut off", e);
        }
    }

    private void direct(Connection connection) throws SQLException {
        PanelInputs briefing = briefings.get();
        DeviceChannel inbox = new DeviceChannel(gate);
        DisplayRecorder ledger = new DisplayRecorder(sql, journal, clock.instant());
        PanelInputs.Brief brief = briefing.latest();
        JourneyFollower runs = new JourneyFollower(brief.layout(), planner::plan);
        runs.update(brief.layout(), brief.claims());
        try (DeviceMessenger post = posts.apply(inbox);
                Repeater chores = new Repeater("panel-chores")) {
            PanelCommander commands = new PanelCommander(post::send, ledger, settings, displays.list(), clock.instant());
            chores.every(BETWEEN_CHORES, () -> doChores(briefing, inbox, post, ledger));
            Interval probes = new Interval(Duration.ofSeconds(2));
            while (!stopped) {
                PGNotification[] fixes = connection.unwrap(PGConnection.class).getNotifications(WAIT_MILLIS);
                Instant now = clock.instant();
                if (!brief.equals(briefing.latest())) {
                    brief = briefing.latest();
                    runs.update(brief.layout(), brief.claims());
                }
                seeFixes(fixes, runs);
                inbox.takeNews().forEach(letter -> read(letter, runs, commands, now));
                runs.plan();
                commands.update(brief.layout(), listNeeds(brief, runs, now), now);
                // A connection can die without a word, and its lock with it.
                if (probes.isDue() && !connection.isValid(2)) {
                    throw new SQLException("The connection is lost");
                }
            }
            commands.darkenAll(brief.layout());
        }
    }

    private static void seeFixes(PGNotification[] notifications, JourneyFollower runs) {
        for (PGNotification notification : notifications) {
            for (Fix fix : JsonMapper.shared().readValue("[" + notification.getParameter() + "]", Fix[].class)) {
                runs.see(Vehicle.ofUnit(fix.unit()), fix);
            }
        }
    }

    private static void read(DeviceChannel.Letter letter, JourneyFollower runs, PanelCommander commands, Instant now) {
        if (letter.payload() instanceof Payload.PanelStatus status) {
            commands.hear(letter.from().owner(), status, now);
        } else if (letter.payload() instanceof Payload.SendAmbulanceLocation place
                && Point.isLatitude(place.lat())
                && Point.isLongitude(place.lon())
                && !place.time().isAfter(now.plus(Field.CLOCK_TOLERANCE))) {
            runs.see(Vehicle.of(letter.from()), Fix.of(letter.from().owner(), place.toReading()));
        }
    }

    private static Set<PanelDemand> listNeeds(PanelInputs.Brief brief, JourneyFollower runs, Instant now) {
        Set<PanelDemand> needs = runs.listNeeds(now);
        needs.addAll(brief.warnings());
        brief.notices().stream()
                .filter(notice -> notice.until().isAfter(now))
                .forEach(notice -> needs.add(PanelDemand.ofNotice(notice.panel(), notice.face())));
        return needs;
    }

    /** All that needs the database, on a thread of its own. */
    private void doChores(PanelInputs briefing, DeviceChannel inbox, DeviceMessenger post, DisplayRecorder ledger) {
        List<DeviceChannel.Letter> requests = inbox.takeRequests();
        for (DeviceChannel.Letter letter : requests) {
            if (letter.payload() instanceof Payload.SetRoute choice) {
                journeys.choose(
                        letter.from(),
                        choice.route() == null ? null : choice.route().replace('\0', ' '));
            }
        }
        briefing.refresh(post::readDevices);
        // Only now, so that a driver who has the answer can count on the next fix being used.
        List<String> routes = List.copyOf(briefing.latest().layout().corridors().keySet());
        requests.stream()
                .map(DeviceChannel.Letter::from)
                .distinct()
                .forEach(device -> post.send(
                        device.username(),
                        new Payload.ListRoutes(
                                routes, journeys.findChoice(device).orElse(null))));
        ledger.write();
        post.report();
    }

    @Override
    public void close() {
        stopped = true;
        candidate.close();
        // Waits for the panels to be darkened, before the broker stops.
        directUnlessAnotherDoes();
    }
}
