package org.hizir.maps.routing;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntObjectHashMap;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import org.hizir.base.Point;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;

/** Draws many stretches of road as few lines, by going on through junctions for as long as it can. */
final class StretchJoiner {
    /** A line may be simplified by this much, which is about 3 m. */
    private static final double TOLERANCE_DEGREES = 3e-5;

    private static final GeometryFactory GEOMETRY = new GeometryFactory();

    private final RoadGraph graph;
    private final List<Leg> stretches;
    private final BitSet drawn = new BitSet();

    /** The indexes of the stretches that start at each node, and the complements of those that end there. */
    private final IntObjectHashMap<IntArrayList> atNode = new IntObjectHashMap<>();

    private StretchJoiner(RoadGraph graph, List<Leg> stretches) {
        this.graph = graph;
        this.stretches = stretches;
        for (int i = 0; i < stretches.size(); i++) {
            file(stretches.get(i), i);
            file(stretches.get(i).reversed(), ~i);
        }
    }

    static List<List<Point>> draw(RoadGraph graph, List<Leg> stretches) {
        return new StretchJoiner(graph, stretches).draw();
    }

    private void file(Leg leg, int entry) {
        if (leg.fromShare() == 0) {
            int node = graph.getArc(leg.arc()).getBaseNode();
            if (!atNode.containsKey(node)) {
                atNode.put(node, new IntArrayList());
            }
            atNode.get(node).add(entry);
        }
    }

    private List<List<Point>> draw() {
        List<List<Point>> lines = new ArrayList<>();
        for (int i = 0; i < stretches.size(); i = drawn.nextClearBit(i)) {
            drawn.set(i);
            Deque<Leg> chain = new ArrayDeque<>(List.of(stretches.get(i)));
            follow(stretches.get(i), chain::addLast);
            follow(stretches.get(i).reversed(), leg -> chain.addFirst(leg.reversed()));
            lines.add(simplify(chain));
        }
        return lines;
    }

    private void follow(Leg first, Consumer<Leg> chain) {
        for (Leg leg = first; leg.toShare() == 1; chain.accept(leg)) {
            IntArrayList entries = atNode.get(graph.getArc(leg.arc()).getAdjNode());
            int index;
            int entry;
            do {
                if (entries.isEmpty()) {
                    return;
                }
                entry = entries.remove(entries.size() - 1);
                index = entry < 0 ? ~entry : entry;
            } while (drawn.get(index));
            drawn.set(index);
            leg = entry < 0 ? stretches.get(index).reversed() : stretches.get(index);
        }
    }

    private List<Point> simplify(Deque<Leg> chain) {
        List<Coordinate> corners = new ArrayList<>();
        for (Leg leg : chain) {
            List<Point> points = Lines.cut(graph.getLine(leg.arc()), leg.fromShare(), leg.toShare());
            for (Point point : points.subList(corners.isEmpty() ? 0 : 1, points.size())) {
                corners.add(new Coordinate(point.lon(), point.lat()));
            }
        }
        Coordinate[] all = corners.toArray(Coordinate[]::new);
        Coordinate[] kept = DouglasPeuckerSimplifier.simplify(GEOMETRY.createLineString(all), TOLERANCE_DEGREES)
                .getCoordinates();
        return Arrays.stream(kept.length < 2 ? all : kept)
                .map(corner -> new Point(corner.y, corner.x))
                .toList();
    }
}
