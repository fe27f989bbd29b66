package org.hizir.server.resources.tracking;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.hizir.server.core.platform.Sql;
import org.hizir.telemetry.Reading;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;

/** A fix's whole way: mended, judged, stored, counted, and shown on every screen. Any number share one commit. */
@Component
public final class FixPipeline {
    /** The channel on which nodes hear of units' newest fixes: JSON objects with commas between. */
    public static final String CHANNEL = "positions";

    /** A notification holds 8,000 bytes, and a fix with the longest id about 400. */
    private static final int NOTIFICATION_LETTERS = 2000;

    record Judged(ReceivedFix received, Verdict verdict) {}

    private final Sql sql;
    private final Fixes fixes;
    private final FixStore store;
    private final Clock clock;

    FixPipeline(Sql sql, Fixes fixes, FixStore store, Clock clock) {
        this.sql = sql;
        this.fixes = fixes;
        this.store = store;
        this.clock = clock;
    }

    /** For one unit's fixes that come together. When the transaction commits they are on disk, kept or set aside. */
    public Map<Verdict, Long> receive(String unit, List<Reading> readings, FixSource source) {
        return receive(readings.stream()
                        .map(reading -> new ReceivedFix(Fix.of(unit, reading), source))
                        .toList())
                .stream()
                .collect(groupingBy(Judged::verdict, () -> new EnumMap<>(Verdict.class), counting()));
    }

    List<Judged> receive(List<ReceivedFix> receivedFixes) {
        Instant now = clock.instant();
        List<Judged> judged = new ArrayList<>();
        Map<String, List<ReceivedFix>> sound = new HashMap<>();
        Set<ReceivedFix> mended = new HashSet<>();
        for (ReceivedFix reported : receivedFixes) {
            var received = new ReceivedFix(Plausibility.mendRollover(reported.fix(), now), reported.source());
            if (!received.equals(reported)) {
                mended.add(received);
            }
            Plausibility.findDoubt(received.fix(), now)
                    .ifPresentOrElse(
                            doubt -> judged.add(new Judged(reported, doubt)),
                            () -> sound.computeIfAbsent(received.fix().unit(), first -> new ArrayList<>())
                                    .add(received));
        }
        return sql.transaction(Sql.Lock.fixes, () -> {
            Map<String, Fix> newest = fixes.findNewestOf(sound.keySet());
            List<ReceivedFix> acquitted = new ArrayList<>();
            sound.forEach((unit, own) -> {
                own.sort(Comparator.comparing(received -> received.fix().time()));
                Track track =
                        readTrack(own.get(0).fix(), own.get(own.size() - 1).fix(), newest.get(unit));
                for (ReceivedFix received : own) {
                    Track.Judgement judgement = track.judge(received);
                    acquitted.addAll(judgement.acquitted());
                    judged.add(new Judged(
                            received,
                            judgement.verdict().isKept() && mended.contains(received)
                                    ? Verdict.rollover
                                    : judgement.verdict()));
                }
            });
            announce(store.save(judged, acquitted, now));
            return judged;
        });
    }

    /** Nearly always, a fix is simply its unit's next, and the newest is all of the track that matters. */
    private Track readTrack(Fix first, Fix last, @Nullable Fix newest) {
        List<Fix> known = new ArrayList<>(Stream.ofNullable(newest).toList());
        if (newest != null && !first.time().isAfter(newest.time())) {
            known.addAll(fixes.listAround(first, last));
        }
        return new Track(known, () -> store.listLeapsAround(first, last));
    }

    private void announce(List<Fix> newest) {
        List<String> payloads = new ArrayList<>();
        StringJoiner payload = new StringJoiner(",");
        for (Fix fix : newest) {
            payload.add(JsonMapper.shared().writeValueAsString(fix));
            if (payload.length() > NOTIFICATION_LETTERS) {
                payloads.add(payload.toString());
                payload = new StringJoiner(",");
            }
        }
        payloads.add(payload.toString());
        sql.exists("select pg_notify(?, payload) from unnest(?) payload where payload <> ''", CHANNEL, payloads);
    }
}
