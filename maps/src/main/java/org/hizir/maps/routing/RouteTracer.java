package org.hizir.maps.routing;

import com.carrotsearch.hppc.IntHashSet;
import com.graphhopper.util.EdgeIterator;
import com.graphhopper.util.FetchMode;
import com.graphhopper.util.PointList;
import java.util.ArrayList;
import java.util.List;
import org.hizir.base.Point;
import org.hizir.maps.routing.BackwardSearch.Leg;
import org.hizir.maps.routing.Ranking.Ranked;

/** Draws a drive that a search has found as a line, with the time at each of its points. */
final class RouteTracer {
    /** Points closer than this are one point. */
    private static final double SAME_METERS = 0.05;

    private final RoadGraph graph;
    private final Arcs arcs;
    private final List<Point> line = new ArrayList<>();
    private final List<Double> secondsAlong = new ArrayList<>();

    RouteTracer(RoadGraph graph, Arcs arcs, Point from) {
        this.graph = graph;
        this.arcs = arcs;
        line.add(from);
        secondsAlong.add(0.0);
    }

    Route trace(Ranked ranked, List<Leg> legs, Point end, Arrival arrival) {
        int millis = ranked.drive().setOffMillis();
        add(ranked.vehicle().point(), millis);
        for (Leg leg : legs) {
            millis += leg.turnMillis();
            addCorners(leg, millis);
            millis += arcs.millis(leg.arc(), leg.toShare() - leg.fromShare());
        }
        if (line.size() > 1 && isAt(end)) {
            secondsAlong.remove(line.size() - 1);
            line.remove(line.size() - 1);
        }
        line.add(end);
        secondsAlong.add(arrival.seconds());
        int junctions =
                (int) legs.stream().skip(1).filter(this::startsAtJunction).count();
        return new Route(arrival.meters(), arrival.seconds(), junctions, List.copyOf(line), List.copyOf(secondsAlong));
    }

    private void addCorners(Leg leg, int startMillis) {
        PointList road = graph.getArc(leg.arc()).fetchWayGeometry(FetchMode.ALL);
        double[] along = Lines.metersAlong(road);
        for (int i = 1; i < along.length; i++) {
            double share = along[i] / along[along.length - 1];
            if (share > leg.fromShare() && share <= leg.toShare()) {
                add(Lines.getPoint(road, i), startMillis + arcs.millis(leg.arc(), share - leg.fromShare()));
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

    /** A node also stands where a road merely changes its name or has a gate. */
    private boolean startsAtJunction(Leg leg) {
        IntHashSet neighbours = new IntHashSet();
        EdgeIterator arm = graph.base
                .createEdgeExplorer()
                .setBaseNode(graph.getArc(leg.arc()).getBaseNode());
        while (arm.next()) {
            neighbours.add(arm.getAdjNode());
        }
        return neighbours.size() > 2;
    }
}
