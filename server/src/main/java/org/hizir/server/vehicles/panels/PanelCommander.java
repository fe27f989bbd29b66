package org.hizir.server.vehicles.panels;

import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import org.hizir.server.core.platform.Settings;
import org.hizir.server.vehicles.panels.Display.PanelState;
import org.hizir.telemetry.mqtt.Face;
import org.hizir.telemetry.mqtt.PanelDevice;
import org.hizir.telemetry.mqtt.Payload;
import org.hizir.telemetry.mqtt.Payload.InformDrivers;
import org.hizir.telemetry.mqtt.Payload.PanelStatus;
import org.jspecify.annotations.Nullable;

/** Tells each panel what to show until it says that it does, renews its lease, and notes what comes of it. Not thread-safe. */
final class PanelCommander {
    static final int LEASE_SECONDS = 15;

    private static final long RENEWAL_NANOS = TimeUnit.SECONDS.toNanos(LEASE_SECONDS / 3);
    private static final long RETRY_NANOS = TimeUnit.SECONDS.toNanos(1);
    private static final Duration OFFLINE_AFTER = PanelDevice.HEARTBEAT.multipliedBy(3);

    /** A lit panel answers every renewal, so it is missed sooner. */
    private static final Duration DOUBTED_AFTER = Duration.ofSeconds(12);

    private static final Duration ALARM_AFTER = Duration.ofSeconds(5);

    private static final class Contact {
        private @Nullable String username;
        private Face wanted = Face.dark;
        private long sentNanos;
        private PanelStatus heard = new PanelStatus(null, null);
        private Instant heardAt = Instant.EPOCH;
        private Instant doubtedSince = Instant.MAX;
        private DisplayRecorder.@Nullable Report reported;
    }

    private final BiConsumer<String, Payload> send;
    private final DisplayRecorder recorder;
    private final Settings settings;
    private final Map<String, Contact> contacts = new HashMap<>();

    /** Each demand that stands, and whether its panel has confirmed showing it. */
    private final Map<PanelDemand, Boolean> served = new HashMap<>();

    /** @param before what the last controller knew, which holds until the panels are next heard from */
    PanelCommander(
            BiConsumer<String, Payload> send,
            DisplayRecorder recorder,
            Settings settings,
            List<Display> before,
            Instant now) {
        this.send = send;
        this.recorder = recorder;
        this.settings = settings;
        for (Display display : before) {
            if (display.state() == PanelState.dark) {
                hear(display.panel(), new PanelStatus(Face.dark, null), now);
            }
        }
    }

    void hear(String panel, PanelStatus status, Instant now) {
        Contact contact = contacts.computeIfAbsent(panel, id -> new Contact());
        contact.heard = status;
        contact.heardAt = now;
    }

    void update(PanelLayout layout, Set<PanelDemand> demands, Instant now) {
        Map<String, Face> wanted = new HashMap<>();
        demands.forEach(demand ->
                wanted.merge(demand.panel(), demand.face(), (one, other) -> one.compareTo(other) <= 0 ? one : other));
        contacts.keySet().retainAll(layout.spots().keySet());
        Instant offlineBefore = now.minus(settings.inRealTime(OFFLINE_AFTER));
        Instant doubtedBefore = now.minus(settings.inRealTime(DOUBTED_AFTER));
        for (String panel : layout.spots().keySet()) {
            Contact contact = contacts.computeIfAbsent(panel, id -> new Contact());
            Face face = wanted.getOrDefault(panel, Face.dark);
            String username = layout.usernames().get(panel);
            if (!Objects.equals(contact.username, username)) {
                // The panel may have been removed and added anew, and then nothing is stored of it.
                contact.username = username;
                contact.reported = null;
            }
            PanelState state;
            if (username == null || (contact.heardAt.isBefore(offlineBefore) && !isPressing(face))) {
                state = PanelState.offline;
            } else if (contact.heard.face() != face || (face != Face.dark && contact.heardAt.isBefore(doubtedBefore))) {
                state = PanelState.unconfirmed;
            } else {
                state = face == Face.dark ? PanelState.dark : PanelState.lit;
            }
            if (username != null) {
                command(username, contact, face, state);
            }
            report(panel, contact, face, state, now);
        }
        recordDemands(demands, now);
    }

    /** A warning may stand for days, and is no reason to keep alarming about a panel that is known to be away. */
    private static boolean isPressing(Face face) {
        return face.compareTo(Face.test) <= 0;
    }

    private void command(String username, Contact contact, Face face, PanelState state) {
        long waited = System.nanoTime() - contact.sentNanos;
        if (face != contact.wanted
                || (state == PanelState.unconfirmed && waited >= RETRY_NANOS)
                || (state == PanelState.lit && waited >= RENEWAL_NANOS)) {
            contact.wanted = face;
            contact.sentNanos = System.nanoTime();
            send.accept(username, new InformDrivers(face, LEASE_SECONDS));
        }
    }

    private void report(String panel, Contact contact, Face face, PanelState state, Instant now) {
        boolean doubted = state == PanelState.unconfirmed;
        contact.doubtedSince = !doubted ? Instant.MAX : contact.doubtedSince.isAfter(now) ? now : contact.doubtedSince;
        boolean alarm = doubted && contact.doubtedSince.isBefore(now.minus(settings.inRealTime(ALARM_AFTER)));
        var report = new DisplayRecorder.Report(panel, state, face, contact.heard.fault(), alarm);
        if (!report.equals(contact.reported)) {
            contact.reported = report;
            recorder.report(report, now);
        }
    }

    private void recordDemands(Set<PanelDemand> demands, Instant now) {
        served.keySet().removeIf(demand -> {
            boolean over = !demands.contains(demand);
            if (over) {
                recorder.end(demand, now);
            }
            return over;
        });
        for (PanelDemand demand : demands) {
            Contact contact = contacts.get(demand.panel());
            if (contact == null || contact.reported == null) {
                continue;
            }
            if (served.putIfAbsent(demand, false) == null) {
                recorder.begin(demand, now);
            }
            if (contact.reported.state() == PanelState.lit
                    && contact.wanted == demand.face()
                    && served.replace(demand, false, true)) {
                recorder.confirm(demand, now);
            }
        }
    }

    /** Tells every lit panel to go dark, which is quicker than waiting for its lease to run out. */
    void darkenAll(PanelLayout layout) {
        layout.usernames().forEach((panel, username) -> {
            Contact contact = contacts.get(panel);
            if (contact != null && contact.wanted != Face.dark) {
                send.accept(username, new InformDrivers(Face.dark, LEASE_SECONDS));
            }
        });
    }
}
