package org.hizir.maps.routing;

import com.graphhopper.util.PointList;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.hizir.base.Point;

/** Draws a drive that a search has found as a line, with the time at each of its points. */
final class RouteTracer {
    /** Points closer than this are one point. */
    private static final double SAME_METERS = 0.05;

    private final RoadGraph graph;
    private final Conditions conditions;
    private final List<Point> line = new ArrayList<>();
    private final List<Double> secondsAlong = new ArrayList<>();

    RouteTracer(RoadGraph graph, Conditions conditions, Point from) {
        this.graph = graph;
        this.conditions = conditions;
        line.add(from);
        secondsAlong.add(0.0);
    }

    Route trace(Drive drive, List<Leg> legs, Arrival arrival, List<Instruction> instructions) {
        int millis = drive.setOffMillis();
        add(drive.start().point(), millis);
        for (Leg leg : legs) {
            millis += Turn.millis(leg.turn());
            addCorners(leg, millis);
            millis += conditions.millis(leg.arc(), leg.fromShare(), leg.toShare());
        }
        Point end = drive.finish().point();
        if (line.size() > 1 && isAt(end)) {
            secondsAlong.remove(line.size() - 1);
            line.remove(line.size() - 1);
        }
        line.add(end);
        secondsAlong.add(arrival.seconds());
        return new Route(
                arrival.meters(),
                arrival.seconds(),
                countJunctions(legs),
                List.copyOf(line),
                List.copyOf(secondsAlong),
                instructions,
                arrival.metersLeft());
    }

    /** A route does not pass the junction at which it starts or ends. */
    private static int countJunctions(List<Leg> legs) {
        return (int) IntStream.range(1, legs.size())
                .filter(i -> Turn.has(legs.get(i).turn(), Turn.JUNCTION))
                .filter(i -> legs.get(i - 1).fromShare() < 1 && legs.get(i).toShare() > 0)
                .count();
    }

    private void addCorners(Leg leg, int startMillis) {
        PointList road = graph.getLine(leg.arc());
        double[] along = Lines.metersAlong(road);
        for (int i = 1; i < along.length; i++) {
            double share = along[i] / along[along.length - 1];
            if (share > leg.fromShare() && share <= leg.toShare()) {
                add(Lines.getPoint(road, i), startMillis + conditions.millis(leg.arc(), leg.fromShare(), share));
            }
        }
    }

    private void add(Point point, int millis) {
        if (!isAt(point)) {
            line.add(point);
            secondsAlong.add(millis / 1000.0);
        }
    }

    private boolean isAt(Point point) {
        return Lines.meters(line.get(line.size() - 1), point) < SAME_METERS;
    }
}
