package org.hizir.maps.town;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hizir.maps.features.LineJoiner;
import org.locationtech.jts.algorithm.locate.SimplePointInAreaLocator;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.linearref.LengthIndexedLine;
import org.locationtech.jts.math.Vector2D;

/** The town's neighbourhoods. As in real towns, their boundaries follow the river and the main roads. */
final class Neighbourhoods {
    private static final double MIN_SQUARE_METERS = 520_000;
    private static final double LABEL_ROOM_METERS = 150;

    /** @param heart a point among its houses */
    record Neighbourhood(String name, Geometry shape, Vector2D heart) {}

    private final List<Neighbourhood> neighbourhoods = new ArrayList<>();

    Neighbourhoods(Terrain terrain, List<Street> mainRoads, Names names) {
        Polygon town = terrain.within(Terrain.LIMIT);
        List<Geometry> borders = new ArrayList<>(List.of(town.getBoundary(), terrain.river));
        mainRoads.stream()
                .filter(road -> road.rank() == Street.Rank.PRIMARY || road.rank() == Street.Rank.SECONDARY)
                .forEach(road -> borders.add(reachRiver(road.line(), terrain)));
        List<Geometry> shapes = new ArrayList<>(Plane.cutIntoFaces(borders));
        shapes.removeIf(shape -> !town.contains(shape.getInteriorPoint()));
        mergeSmall(shapes);
        shapes.sort(Comparator.comparingDouble(shape -> Plane.middleOf(shape).distance(Terrain.SQUARE)));
        Polygon settled = terrain.within(0.92);
        for (Geometry shape : shapes) {
            Geometry houses = shape.intersects(settled) ? shape.intersection(settled) : shape;
            neighbourhoods.add(new Neighbourhood(names.nextNeighbourhood(), shape, chooseHeart(houses, terrain)));
        }
    }

    /** Near the middle, but where its label does not hide that of the town, a hospital or a park. */
    private static Vector2D chooseHeart(Geometry houses, Terrain terrain) {
        Predicate<Vector2D> keptClear = Sites.keptClear(terrain, LABEL_ROOM_METERS);
        Vector2D middle = Plane.middleOf(houses);
        return IntStream.range(0, 40)
                .mapToObj(i -> middle.add(Plane.polar(2.4 * i, 12.0 * i)))
                .filter(point -> !keptClear.test(point) && point.distance(Terrain.SQUARE) > 1.5 * LABEL_ROOM_METERS)
                .filter(point ->
                        terrain.isBuiltUp(point) && SimplePointInAreaLocator.isContained(point.toCoordinate(), houses))
                .findFirst()
                .orElseGet(() -> new Vector2D(houses.getInteriorPoint().getCoordinate()));
    }

    /** Carries a road that ends on an embankment on to the middle of the river. */
    private static LineString reachRiver(LineString road, Terrain terrain) {
        List<Vector2D> points = new ArrayList<>(
                Stream.of(road.getCoordinates()).map(Vector2D::new).toList());
        LengthIndexedLine river = new LengthIndexedLine(terrain.river);
        for (int turn = 0; turn < 2; turn++) {
            Vector2D end = points.get(points.size() - 1);
            if (terrain.valley.contains(Plane.point(end))) {
                Vector2D midstream = new Vector2D(river.extractPoint(river.project(end.toCoordinate())));
                points.add(midstream.add(midstream.subtract(end).normalize().multiply(Plane.OVERSHOOT_METERS)));
            }
            Collections.reverse(points);
        }
        return Plane.line(points);
    }

    /** Joins each scrap to the neighbour that it shares most of its border with, favouring small neighbours. */
    private static void mergeSmall(List<Geometry> shapes) {
        shapes.sort(Comparator.comparingDouble(Geometry::getArea));
        while (shapes.get(0).getArea() < MIN_SQUARE_METERS) {
            Geometry scrap = shapes.remove(0);
            double[] pull = shapes.stream()
                    .mapToDouble(other -> sharedBorder(scrap, other).getLength() / other.getArea())
                    .toArray();
            int host = IntStream.range(0, pull.length)
                    .boxed()
                    .max(Comparator.comparingDouble(i -> pull[i]))
                    .orElseThrow();
            shapes.set(host, shapes.get(host).union(scrap));
            shapes.sort(Comparator.comparingDouble(Geometry::getArea));
        }
    }

    private static Geometry sharedBorder(Geometry one, Geometry other) {
        return one.getEnvelopeInternal().intersects(other.getEnvelopeInternal())
                ? one.getBoundary().intersection(other.getBoundary())
                : Plane.GEOMETRY.createLineString();
    }

    List<Neighbourhood> list() {
        return neighbourhoods;
    }

    /** Each stretch of border is one way, which the regions on its two sides share. */
    void writeTo(OsmWriter osm) {
        Map<LineSegment, List<String>> owners = new LinkedHashMap<>();
        for (Neighbourhood neighbourhood : neighbourhoods) {
            for (LineSegment segment : Plane.listSegments(neighbourhood.shape())) {
                segment.normalize();
                owners.computeIfAbsent(segment, key -> new ArrayList<>()).add(neighbourhood.name());
            }
        }
        Map<List<String>, List<LineString>> borders = new LinkedHashMap<>();
        owners.forEach((segment, sides) ->
                borders.computeIfAbsent(sides, key -> new ArrayList<>()).add(segment.toGeometry(Plane.GEOMETRY)));
        Map<String, List<Integer>> waysByRegion = new LinkedHashMap<>();
        borders.forEach((sides, segments) -> {
            List<Integer> ways = LineJoiner.join(segments).stream()
                    .map(line -> osm.addWay(line))
                    .toList();
            List<String> regions = sides.size() == 1 ? List.of(sides.get(0), Town.NAME) : sides;
            regions.forEach(region -> waysByRegion
                    .computeIfAbsent(region, key -> new ArrayList<>())
                    .addAll(ways));
        });
        waysByRegion.forEach((region, ways) -> {
            boolean district = region.equals(Town.NAME);
            osm.addBoundary(ways, district, district ? region : region + " Mahallesi");
        });
        osm.addNode(Terrain.SQUARE.toCoordinate(), "place", "town", "name", Town.NAME, "note", OsmWriter.NOTICE);
        neighbourhoods.forEach(neighbourhood -> osm.addNode(
                neighbourhood.heart().toCoordinate(), "place", "neighbourhood", "name", neighbourhood.name()));
    }
}
