package org.hizir.maps.routing;

import com.carrotsearch.hppc.IntObjectHashMap;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;

/** The roads under one {@link Traffic}: what is open, and how long it takes. It stores only what the marks touch. */
final class Conditions {
    /** The part of an arc that a closure, ice or a slowdown covers. */
    private record Stretch(double fromShare, double toShare, Mark mark) {
        boolean overlaps(double from, double to) {
            return fromShare < to && toShare > from;
        }

        boolean isClosure() {
            return mark.kind() == Mark.Kind.closure;
        }
    }

    final Arcs arcs;
    final Speeds speeds;

    private final BitSet legal;
    private final BitSet marked = new BitSet();
    private final IntObjectHashMap<List<Stretch>> stretches = new IntObjectHashMap<>();

    Conditions(RoadGraph graph, Arcs arcs, Traffic traffic, Function<Mark, List<Leg>> matcher) {
        this.arcs = arcs;
        speeds = new Speeds(traffic.speeds(), traffic.hour());
        legal = (BitSet) arcs.legal.clone();
        for (Mark mark : traffic.marks()) {
            for (Leg leg : matcher.apply(mark)) {
                for (int arc : graph.listCopies(leg.arc())) {
                    apply(mark, new Leg(arc, leg.fromShare(), leg.toShare()));
                }
            }
        }
    }

    private void apply(Mark mark, Leg leg) {
        int against = RoadGraph.reverse(leg.arc());
        marked.set(leg.arc());
        marked.set(against);
        if (mark.kind() == Mark.Kind.oneWay || mark.kind() == Mark.Kind.twoWay) {
            // A direction holds from node to node. A bollard stays shut.
            if (legal.get(leg.arc()) || legal.get(against)) {
                legal.set(leg.arc());
                legal.set(against, mark.kind() == Mark.Kind.twoWay);
            }
        } else {
            add(mark, leg);
            if (mark.bothWays()) {
                add(mark, leg.reversed());
            }
        }
    }

    private void add(Mark mark, Leg leg) {
        List<Stretch> all = new ArrayList<>(listStretches(leg.arc()));
        all.add(new Stretch(leg.fromShare(), leg.toShare(), mark));
        stretches.put(leg.arc(), all);
    }

    private List<Stretch> listStretches(int arc) {
        return marked.get(arc) ? stretches.getOrDefault(arc, List.of()) : List.of();
    }

    boolean isMarked(int arc) {
        return marked.get(arc);
    }

    int[] listMarked() {
        return marked.stream().toArray();
    }

    boolean hasMarks() {
        return !marked.isEmpty();
    }

    /** Whether the arc runs the way that one may drive. It may yet be closed. */
    boolean isLegal(int arc) {
        return legal.get(arc);
    }

    boolean isOpen(int arc, double fromShare, double toShare) {
        return legal.get(arc) && !isClosed(arc, fromShare, toShare);
    }

    /** A closure's very end is outside it. */
    boolean isClosed(int arc, double fromShare, double toShare) {
        for (Stretch stretch : listStretches(arc)) {
            if (stretch.isClosure() && stretch.overlaps(fromShare, toShare)) {
                return true;
            }
        }
        return false;
    }

    /** Where one gets out of the closures that begin at or cover this share: the share itself if there are none. */
    double findWayOut(int arc, double share) {
        for (Stretch stretch : listStretches(arc)) {
            if (stretch.isClosure() && stretch.fromShare <= share && stretch.toShare > share) {
                return findWayOut(arc, stretch.toShare);
            }
        }
        return share;
    }

    /** The shares at which a mark begins or ends, in order. */
    double[] listEnds(int arc) {
        return listStretches(arc).stream()
                .flatMapToDouble(stretch -> DoubleStream.of(stretch.fromShare, stretch.toShare))
                .sorted()
                .toArray();
    }

    double meters(Leg leg) {
        return arcs.meters[leg.arc()] * (leg.toShare() - leg.fromShare());
    }

    /** The time to drive part of an arc, creeping wherever it is not open. */
    int millis(int arc, double fromShare, double toShare) {
        double millis = 0;
        double from = fromShare;
        if (marked.get(arc)) {
            for (double end : listEnds(arc)) {
                if (end > from && end < toShare) {
                    millis += evenMillis(arc, from, end);
                    from = end;
                }
            }
        }
        return (int) (millis + evenMillis(arc, from, toShare) + 0.5);
    }

    private double evenMillis(int arc, double fromShare, double toShare) {
        double roadKmh = speeds.kmh(arcs.speedIndex[arc]);
        double kmh = legal.get(arc) ? roadKmh : Math.min(roadKmh, Mark.CREEP_KMH);
        for (Stretch stretch : listStretches(arc)) {
            if (stretch.overlaps(fromShare, toShare)) {
                kmh = Math.min(kmh, stretch.mark.limitKmh(roadKmh));
            }
        }
        return arcs.meters[arc] * (toShare - fromShare) * Speeds.millisPerMeter(kmh);
    }
}
