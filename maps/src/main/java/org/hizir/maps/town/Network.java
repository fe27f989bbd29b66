package org.hizir.maps.town;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.hizir.maps.features.LineJoiner;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.RobustLineIntersector;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.noding.IntersectionAdder;
import org.locationtech.jts.noding.MCIndexNoder;
import org.locationtech.jts.noding.NodedSegmentString;
import org.locationtech.jts.noding.SegmentString;

/** The streets cut at their junctions and tidied, so that every junction can be driven to from every other. */
final class Network {
    private static final double MIN_DEAD_END_METERS = 20;

    /** A street from one junction to the next. */
    static final class Link {
        private final Street street;
        private final LineString line;
        private final Junction from;
        private final Junction to;
        private boolean oneway;

        private Link(Street street, LineString line, Junction from, Junction to) {
            this.street = street;
            this.line = line;
            this.from = from;
            this.to = to;
        }

        Street street() {
            return street;
        }

        LineString line() {
            return line;
        }
    }

    private record Junction(int id) {}

    private final Set<Link> links = new LinkedHashSet<>();
    private final List<List<Link>> linksByJunction = new ArrayList<>();

    Network(List<Street> streets) {
        cutAtJunctions(streets);
        dropLooseEnds();
        Junction square = links.iterator().next().from;
        BitSet connected = explore(square, null);
        links.removeIf(link -> !connected.get(link.from.id()));
        for (Link link : links) {
            link.oneway = link.street.oneway();
            // It stays one-way only if there is another way back, so nowhere is ever cut off.
            link.oneway = link.oneway && explore(link.to, link.from).get(link.from.id());
        }
    }

    private void cutAtJunctions(List<Street> streets) {
        MCIndexNoder noder = new MCIndexNoder(new IntersectionAdder(new RobustLineIntersector()));
        noder.computeNodes(streets.stream()
                .map(street -> new NodedSegmentString(street.line().getCoordinates(), street))
                .toList());
        Map<Coordinate, Junction> junctions = new HashMap<>();
        Function<Coordinate, Junction> newJunction = at -> {
            linksByJunction.add(new ArrayList<>());
            return new Junction(linksByJunction.size() - 1);
        };
        for (Object noded : noder.getNodedSubstrings()) {
            SegmentString piece = (SegmentString) noded;
            Coordinate[] points = CoordinateArrays.removeRepeatedPoints(piece.getCoordinates());
            if (points.length > 1) {
                Link link = new Link(
                        (Street) piece.getData(),
                        Plane.GEOMETRY.createLineString(points),
                        junctions.computeIfAbsent(points[0], newJunction),
                        junctions.computeIfAbsent(points[points.length - 1], newJunction));
                links.add(link);
                listAt(link.from).add(link);
                listAt(link.to).add(link);
            }
        }
    }

    /** Removes overshoots, and the ends of the ring road past its last junctions. */
    private void dropLooseEnds() {
        for (List<Link> loose = listLooseEnds(); !loose.isEmpty(); loose = listLooseEnds()) {
            for (Link link : loose) {
                links.remove(link);
                listAt(link.from).remove(link);
                listAt(link.to).remove(link);
            }
        }
    }

    private List<Link> listLooseEnds() {
        return links.stream()
                .filter(link -> listAt(link.from).size() == 1 || listAt(link.to).size() == 1)
                .filter(link -> link.line.getLength() < MIN_DEAD_END_METERS || link.street.rank() == Street.Rank.TRUNK)
                .toList();
    }

    /** The junctions that can be driven to. It stops early once it has reached the goal. */
    private BitSet explore(Junction start, @Nullable Junction goal) {
        BitSet reached = new BitSet();
        reached.set(start.id());
        Deque<Junction> frontier = new ArrayDeque<>(List.of(start));
        while (!frontier.isEmpty() && (goal == null || !reached.get(goal.id()))) {
            Junction here = frontier.remove();
            for (Link link : listAt(here)) {
                Junction there = link.from.equals(here) || link.oneway ? link.to : link.from;
                if (!reached.get(there.id())) {
                    reached.set(there.id());
                    frontier.add(there);
                }
            }
        }
        return reached;
    }

    private List<Link> listAt(Junction junction) {
        return linksByJunction.get(junction.id());
    }

    /** All links, in order along each street, main roads first. */
    List<Link> listLinks() {
        return List.copyOf(links);
    }

    void writeTo(OsmWriter osm, Geometry water) {
        record Way(String name, Street.Rank rank, boolean oneway, boolean bridge) {}
        PreparedGeometry river = PreparedGeometryFactory.prepare(water);
        Map<Way, List<LineString>> ways = new LinkedHashMap<>();
        for (Link link : links) {
            Way way = new Way(link.street.name(), link.street.rank(), link.oneway, river.intersects(link.line));
            ways.computeIfAbsent(way, key -> new ArrayList<>()).add(link.line);
        }
        ways.forEach((way, lines) -> LineJoiner.joinKeepingDirection(lines)
                .forEach(line -> osm.addRoad(
                        line,
                        "highway",
                        way.rank().name().toLowerCase(Locale.ROOT),
                        "name",
                        way.name(),
                        "oneway",
                        way.oneway() ? "yes" : "",
                        "bridge",
                        way.bridge() ? "yes" : "",
                        "layer",
                        way.bridge() ? "1" : "")));
    }
}
