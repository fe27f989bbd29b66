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
        boolean leap =
                isLeap(fix, Stream.concat(before.stream(), after.stream()).toList());
        List<Fix> witnesses = leap && before.isPresent() ? listWitnesses(before.get(), fix) : List.of();
        if (leap && witnesses.size() < LEAPS_THAT_CONVINCE) {
            fixes.setAside(fix, now, Doubt.leap);
            return;
        }
        sql.transaction(() -> {
            witnesses.forEach(fixes::acquit);
            if (fixes.store(fix, now) && after.isEmpty()) {
                sql.announce(CHANNEL, JsonMapper.shared().writeValueAsString(fix));
            }
            return fix;
        });
    }

    private static boolean isLeap(Fix fix, List<Fix> neighbours) {
        return !neighbours.isEmpty() && neighbours.stream().noneMatch(neighbour -> Plausibility.agree(neighbour, fix));
    }

    /** The latest leaps since the last good fix that agree with this one. */
    private List<Fix> listWitnesses(Fix lastGood, Fix fix) {
        return fixes.listLeapsBetween(lastGood, fix, LEAPS_THAT_CONVINCE).stream()
                .filter(leap -> Plausibility.agree(leap, fix))
                .toList();
    }
}
