package org.hizir.server.vehicles.panels;

import java.time.Clock;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.hizir.server.core.journal.Entry;
import org.hizir.server.core.journal.Journal;
import org.hizir.server.vehicles.broker.Devices;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.context.annotation.Scope;
import org.springframework.stereotype.Component;

/** Reads, for the {@link PanelController}, all that the database knows of what panels should do. Not thread-safe. */
@Component
@Scope(BeanDefinition.SCOPE_PROTOTYPE)
final class PanelInputs {
    record Snapshot(
            PanelLayout layout, List<Journeys.Claim> claims, List<Panels.Notice> notices, List<PanelDemand> warnings) {}

    private static final Pattern OF_REGISTERS = Pattern.compile("(panel|corridor|device)/.*");
    private static final Pattern OF_JOURNEYS =
            Pattern.compile("(mission|case|roadMark|hospital)\\..*|display\\.routeChosen");
    private static final int MOST_ENTRIES = 1000;

    /** A mark starts and ends by the clock, with no entry in the journal. */
    private static final long LONGEST_TRUST_NANOS = TimeUnit.SECONDS.toNanos(3);

    private final Journal journal;
    private final Panels panels;
    private final Devices devices;
    private final Journeys journeys;
    private final RoadWarnings warnings;
    private final Clock clock;
    private long lastSeq;
    private long readNanos;
    private volatile Snapshot snapshot;

    PanelInputs(
            Journal journal, Panels panels, Devices devices, Journeys journeys, RoadWarnings warnings, Clock clock) {
        this.journal = journal;
        this.panels = panels;
        this.devices = devices;
        this.journeys = journeys;
        this.warnings = warnings;
        this.clock = clock;
        lastSeq = journal.getLastSeq();
        snapshot = read(readLayout());
    }

    /** Unlike the rest, this may be called from any thread. */
    Snapshot latest() {
        return snapshot;
    }

    /** @param onRegistersChanged runs before the new snapshot can be seen */
    void refresh(Runnable onRegistersChanged) {
        List<Entry> entries = journal.listAfter(lastSeq, MOST_ENTRIES);
        boolean behind = entries.size() == MOST_ENTRIES;
        long seq = behind
                ? journal.getLastSeq()
                : entries.isEmpty() ? lastSeq : entries.get(entries.size() - 1).seq();
        if (behind
                || entries.stream()
                        .anyMatch(entry -> OF_REGISTERS.matcher(entry.subject()).matches())) {
            Snapshot next = read(readLayout());
            onRegistersChanged.run();
            snapshot = next;
        } else if (System.nanoTime() - readNanos > LONGEST_TRUST_NANOS
                || entries.stream()
                        .anyMatch(entry -> OF_JOURNEYS.matcher(entry.action()).matches())) {
            snapshot = read(snapshot.layout());
        }
        lastSeq = seq;
    }

    private PanelLayout readLayout() {
        return PanelLayout.of(panels.getSettings(), panels.list(), panels.listCorridors(), devices.list());
    }

    private Snapshot read(PanelLayout layout) {
        readNanos = System.nanoTime();
        return layout.spots().isEmpty()
                ? new Snapshot(layout, List.of(), List.of(), List.of())
                : new Snapshot(
                        layout,
                        journeys.list(layout.settings()),
                        panels.listNotices(clock.instant()),
                        layout.settings().warnings()
                                ? warnings.list(layout.spots().values())
                                : List.of());
    }
}
