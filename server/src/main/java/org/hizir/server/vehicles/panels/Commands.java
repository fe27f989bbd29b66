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
import org.hizir.server.vehicles.panels.Display.PanelState;
import org.hizir.server.core.platform.Settings;
import org.hizir.telemetry.mqtt.Face;
import org.hizir.telemetry.mqtt.PanelDevice;
import org.hizir.telemetry.mqtt.Payload;
import org.hizir.telemetry.mqtt.Payload.InformDrivers;
import org.hizir.telemetry.mqtt.Payload.PanelStatus;
import org.jspecify.annotations.Nullable;

/** Tells each panel what to show until it says that it does, renews its lease, and notes what comes of it. For one thread. */
final class Commands {
    static final int LEASE_SECONDS = 15;

    private static final long RENEWAL_NANOS = TimeUnit.SECONDS.toNanos(LEASE_SECONDS / 3);
    private static final long RETRY_NANOS = TimeUnit.SECONDS.toNanos(1);
    private static final Duration OFFLINE_AFTER = PanelDevice.HEARTBEAT.multipliedBy(3);

    /** A lit panel answers every renewal, so it is missed sooner. */
    private static final Duration DOUBTED_AFTER = Duration.ofSeconds(12);

    private static final Duration ALARM_AFTER = Duration.ofSeconds(5);

    private static final class Talk {
        private @Nullable String username;
        private Face wanted = Face.dark;
        private long sentNanos;
        private PanelStatus heard = new PanelStatus(null, null);
        private Instant heardAt = Instant.EPOCH;
        private Instant doubtedSince = Instant.MAX;
        private Ledger.@Nullable Report reported;
    }

    private final BiConsumer<String, Payload> post;
    private final Ledger ledger;
    private final Settings settings;
    private final Map<String, Talk> talks = new HashMap<>();

    /** Whether the panel has shown it. */
    private final Map<Need, Boolean> served = new HashMap<>();

    /** @param before what the last centre to run knew, which holds until the panels are next heard from */
    Commands(BiConsumer<String, Payload> post, Ledger ledger, Settings settings, List<Display> before, Instant now) {
        this.post = post;
        this.ledger = ledger;
        this.settings = settings;
        for (Display display : before) {
            if (display.state() == PanelState.dark) {
                hear(display.panel(), new PanelStatus(Face.dark, null), now);
            }
        }
    }

    void hear(String panel, PanelStatus status, Instant now) {
        Talk talk = talks.computeIfAbsent(panel, id -> new Talk());
        talk.heard = status;
        talk.heardAt = now;
    }

    void update(Layout layout, Set<Need> needs, Instant now) {
        Map<String, Face> wanted = new HashMap<>();
        needs.forEach(need ->
                wanted.merge(need.panel(), need.face(), (one, other) -> one.compareTo(other) <= 0 ? one : other));
        talks.keySet().retainAll(layout.spots().keySet());
        Instant offlineBefore = now.minus(settings.inRealTime(OFFLINE_AFTER));
        Instant doubtedBefore = now.minus(settings.inRealTime(DOUBTED_AFTER));
        for (String panel : layout.spots().keySet()) {
            Talk talk = talks.computeIfAbsent(panel, id -> new Talk());
            Face face = wanted.getOrDefault(panel, Face.dark);
            String username = layout.usernames().get(panel);
            if (!Objects.equals(talk.username, username)) {
                // It may have been removed and added anew, and then nothing is stored of it.
                talk.username = username;
                talk.reported = null;
            }
            PanelState state;
            if (username == null || (talk.heardAt.isBefore(offlineBefore) && !isPressing(face))) {
                state = PanelState.offline;
            } else if (talk.heard.face() != face || (face != Face.dark && talk.heardAt.isBefore(doubtedBefore))) {
                state = PanelState.unconfirmed;
            } else {
                state = face == Face.dark ? PanelState.dark : PanelState.lit;
            }
            if (username != null) {
                command(username, talk, face, state);
            }
            report(panel, talk, face, state, now);
        }
        recordNeeds(needs, now);
    }

    /** A warning may stand for days, and is no reason to keep alarming about a panel that is known to be away. */
    private static boolean isPressing(Face face) {
        return face.compareTo(Face.test) <= 0;
    }

    private void command(String username, Talk talk, Face face, PanelState state) {
        long waited = System.nanoTime() - talk.sentNanos;
        if (face != talk.wanted
                || (state == PanelState.unconfirmed && waited >= RETRY_NANOS)
                || (state == PanelState.lit && waited >= RENEWAL_NANOS)) {
            talk.wanted = face;
            talk.sentNanos = System.nanoTime();
            post.accept(username, new InformDrivers(face, LEASE_SECONDS));
        }
    }

    private void report(String panel, Talk talk, Face face, PanelState state, Instant now) {
        boolean doubted = state == PanelState.unconfirmed;
        talk.doubtedSince = !doubted ? Instant.MAX : talk.doubtedSince.isAfter(now) ? now : talk.doubtedSince;
        boolean alarm = doubted && talk.doubtedSince.isBefore(now.minus(settings.inRealTime(ALARM_AFTER)));
        var report = new Ledger.Report(panel, state, face, talk.heard.fault(), alarm);
        if (!report.equals(talk.reported)) {
            talk.reported = report;
            ledger.report(report, now);
        }
    }

    private void recordNeeds(Set<Need> needs, Instant now) {
        served.keySet().removeIf(need -> {
            boolean over = !needs.contains(need);
            if (over) {
                ledger.end(need, now);
            }
            return over;
        });
        for (Need need : needs) {
            Talk talk = talks.get(need.panel());
            if (talk == null || talk.reported == null) {
                continue;
            }
            if (served.putIfAbsent(need, false) == null) {
                ledger.begin(need, now);
            }
            if (talk.reported.state() == PanelState.lit
                    && talk.wanted == need.face()
                    && served.replace(need, false, true)) {
                ledger.confirm(need, now);
            }
        }
    }

    /** Quicker than waiting for the leases to run out. */
    void darkenAll(Layout layout) {
        layout.usernames().forEach((panel, username) -> {
            Talk talk = talks.get(panel);
            if (talk != null && talk.wanted != Face.dark) {
                post.accept(username, new InformDrivers(Face.dark, LEASE_SECONDS));
            }
        });
    }
}
