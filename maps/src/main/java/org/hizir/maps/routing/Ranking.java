package org.hizir.maps.routing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.hizir.base.Point;
import org.jspecify.annotations.Nullable;

/** Widens one search until the soonest vehicles are certain. */
final class Ranking {
    private static final int LEAST_STEP_MILLIS = 10_000;

    /** Covers the rounding of times and the flat-earth measure of short distances. */
    private static final double BOUND_SLACK = 0.99;

    /** A vehicle whose quickest drive is certain. */
    record Ranked(int origin, Anchor vehicle, Drive drive) {}

    private static final class Candidate {
        final int index;
        final Origin origin;
        final int leastMillis;

        @Nullable
        Anchor anchor;

        Candidate(int index, Origin origin, Point place) {
            this.index = index;
            this.origin = origin;
            this.leastMillis = DrivingTime.leastMillis(origin.point().metersTo(place) * BOUND_SLACK);
        }
    }

    private final Snapper snapper;
    private final BackwardSearch search;
    private final List<Ranked> ranked = new ArrayList<>();

    private Ranking(Snapper snapper, BackwardSearch search) {
        this.snapper = snapper;
        this.search = search;
    }

    /** The soonest {@code limit} origins, soonest first, by a search that has been started at {@code place}. */
    static List<Ranked> rank(Snapper snapper, BackwardSearch search, Point place, List<Origin> origins, int limit) {
        List<Candidate> waiting = new ArrayList<>(origins.size());
        for (Origin origin : origins) {
            waiting.add(new Candidate(waiting.size(), origin, place));
        }
        return new Ranking(snapper, search).rank(waiting, limit);
    }

    private List<Ranked> rank(List<Candidate> waiting, int limit) {
        int horizon = 0;
        while (ranked.size() < limit && !waiting.isEmpty()) {
            horizon += Math.max(LEAST_STEP_MILLIS, horizon / 8);
            search.advanceTo(horizon);
            int certainMillis = search.isExhausted() ? Integer.MAX_VALUE : horizon;
            // Snapping costs more than a short search, so a vehicle that cannot be this near yet is left alone.
            waiting.removeIf(candidate -> candidate.leastMillis <= certainMillis && decide(candidate, certainMillis));
        }
        ranked.sort(
                Comparator.comparingInt((Ranked one) -> one.drive().millis()).thenComparingInt(Ranked::origin));
        return ranked.subList(0, Math.min(limit, ranked.size()));
    }

    /** Ranks the candidate if its time is certain. False while it must wait for a wider search. */
    private boolean decide(Candidate candidate, int certainMillis) {
        if (candidate.anchor == null) {
            candidate.anchor = snapper.findAnchor(candidate.origin.point(), Snapper.End.START)
                    .orElse(null);
        }
        Anchor anchor = candidate.anchor;
        if (anchor == null) {
            return true;
        }
        Drive drive = search.findDrive(anchor, candidate.origin.headingDegrees());
        if (drive != null && drive.millis() <= certainMillis) {
            return ranked.add(new Ranked(candidate.index, anchor, drive));
        }
        return search.isExhausted();
    }
}
