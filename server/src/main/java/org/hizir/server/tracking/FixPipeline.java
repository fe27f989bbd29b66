package org.hizir.server.tracking;

import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hizir.server.platform.Sql;
import org.hizir.server.tracking.Plausibility.Doubt;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;

/** A fix's whole way: mended, judged, stored, and shown on every screen. */
@Component
public final class FixPipeline {
    /** The channel on which nodes hear of each unit's newest fix, as JSON. */
    public static final String CHANNEL = "positions";

    /** When this many leaps and the next fix agree with each other, it was the old place that was wrong. */
    private static final int LEAPS_THAT_CONVINCE = 2;

    private final Sql sql;
    private final Fixes fixes;
    private final Clock clock;

    FixPipeline(Sql sql, Fixes fixes, Clock clock) {
        this.sql = sql;
        this.fixes = fixes;
        this.clock = clock;
    }

    /** When this returns, the fix is on disk: as a position, or set aside with the reason. */
    void receive(Fix reported) {
        Instant now = clock.instant();
        Fix fix = Plausibility.mendRollover(reported, now);
        Plausibility.findDoubt(fix, now)
                .ifPresentOrElse(doubt -> fixes.setAside(fix, now, doubt), () -> addToTrack(fix, now));
    }

    private void addToTrack(Fix fix, Instant now) {
        Optional<Fix> before = fixes.findAtOrBefore(fix);
        Optional<Fix> after = fixes.findAfter(fix);
        if (before.filter(fix::equals).isPresent()) {
            return;
        }
        if (isLeap(fix, before, after)) {
            fixes.setAside(fix, now, Doubt.leap);
            return;
        }
        sql.transaction(() -> {
            fixes.store(fix, now);
            if (after.isEmpty()) {
                sql.announce(CHANNEL, JsonMapper.shared().writeValueAsString(fix));
            }
            return fix;
        });
    }

    private boolean isLeap(Fix fix, Optional<Fix> before, Optional<Fix> after) {
        List<Fix> neighbours = Stream.concat(before.stream(), after.stream()).toList();
        if (neighbours.isEmpty() || neighbours.stream().anyMatch(neighbour -> Plausibility.agree(neighbour, fix))) {
            return false;
        }
        List<Fix> leaps = before.map(good -> fixes.listLeapsBetween(good, fix, LEAPS_THAT_CONVINCE))
                .orElse(List.of());
        return leaps.stream().filter(leap -> Plausibility.agree(leap, fix)).count() < LEAPS_THAT_CONVINCE;
    }
}
