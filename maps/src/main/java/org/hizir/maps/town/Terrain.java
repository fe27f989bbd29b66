package org.hizir.maps.town;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.math.Vector2D;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;

/** The lie of the land: the river, the woods, and how far the town has spread. */
final class Terrain {
    /** The old town's square, on the north bank. */
    static final Vector2D SQUARE = new Vector2D(-150, 330);

    static final double OLD_TOWN_METERS = 520;
    /** In shares of the way to the ring road: the town's boundary, which every street and house is inside. */
    static final double LIMIT = 1.22;

    private static final double EAST_RADIUS_METERS = 2_450;
    private static final double NORTH_RADIUS_METERS = 1_850;
    private static final double RIVER_REACH_METERS = 7_000;
    private static final double RIVER_STEP_METERS = 45;
    private static final double MEADOW_METERS = 105;

    final LineString river;
    final Geometry water;
    /** The river and its meadows, where nothing is built. */
    final Geometry valley;

    private final Noise roundness;
    private final Noise sprawl;
    private final Woods woods;
    private final PreparedGeometry meadows;

    Terrain(Random random) {
        roundness = new Noise(random, 1.7);
        sprawl = new Noise(random, 1_500);
        river = meander(random);
        water = flood(river, new Noise(random, 900));
        valley = DouglasPeuckerSimplifier.simplify(river.buffer(MEADOW_METERS), 0.5);
        woods = new Woods(this::remoteness, random);
        meadows = PreparedGeometryFactory.prepare(valley);
    }

    /** A river's heading swings like a sine along its length. It is then moved to pass just south of the old town. */
    private static LineString meander(Random random) {
        double bend = random.nextDouble(2 * Math.PI);
        Noise whim = new Noise(random, 2_900);
        List<Vector2D> points = new ArrayList<>();
        double meters = 0;
        for (Vector2D at = new Vector2D(-RIVER_REACH_METERS, 0);
                at.getX() < RIVER_REACH_METERS;
                meters += RIVER_STEP_METERS) {
            points.add(at);
            double swing = 0.7 + 0.55 * Math.min(1, Math.abs(at.getX()) / 3_000);
            double heading = swing * Math.sin(meters / 370 + bend + 0.9 * whim.at(at)) - at.getY() / 2_500;
            at = at.add(Plane.polar(heading, RIVER_STEP_METERS));
        }
        double nearest = points.stream()
                .filter(at -> Math.abs(at.getX() - SQUARE.getX()) < 450)
                .mapToDouble(Vector2D::getY)
                .max()
                .orElseThrow();
        Vector2D shift = new Vector2D(0, SQUARE.getY() - OLD_TOWN_METERS - nearest);
        return Plane.line(points.stream().map(shift::add).toList());
    }

    private static Polygon flood(LineString river, Noise swell) {
        Deque<Coordinate> bank = new ArrayDeque<>();
        for (int i = 1; i < river.getNumPoints() - 1; i++) {
            Vector2D at = new Vector2D(river.getCoordinateN(i));
            Vector2D across = new Vector2D(river.getCoordinateN(i - 1), river.getCoordinateN(i + 1))
                    .normalize()
                    .rotateByQuarterCircle(1)
                    .multiply(38 + 9 * swell.at(at));
            bank.addFirst(at.add(across).toCoordinate());
            bank.addLast(at.subtract(across).toCoordinate());
        }
        bank.addLast(bank.getFirst());
        return Plane.GEOMETRY.createPolygon(bank.toArray(Coordinate[]::new));
    }

    /** The point in a direction from the middle, at a share of the way to the ring road. */
    Vector2D at(double radians, double share) {
        Vector2D unit = Plane.polar(radians, share * stretch(radians));
        return new Vector2D(unit.getX() * EAST_RADIUS_METERS, unit.getY() * NORTH_RADIUS_METERS);
    }

    /** The inverse of {@link #at}: 0 in the middle and 1 on the ring road. */
    double remoteness(Vector2D point) {
        Vector2D unit = new Vector2D(point.getX() / EAST_RADIUS_METERS, point.getY() / NORTH_RADIUS_METERS);
        return unit.length() / stretch(unit.angle());
    }

    private double stretch(double radians) {
        return 1 + 0.085 * roundness.around(radians);
    }

    Polygon within(double share) {
        return Plane.loop(240, radians -> at(radians, share));
    }

    boolean isBuiltUp(Vector2D point) {
        return remoteness(point) < Math.min(LIMIT - 0.04, 1.02 + 0.17 * sprawl.at(point))
                && !woods.covers(point)
                && !meadows.intersects(Plane.point(point));
    }

    void writeTo(OsmWriter osm) {
        osm.addWay(river, "waterway", "river", "name", "Gökçe Irmağı");
        osm.addArea(water, "natural", "water", "water", "river");
        woods.list().forEach(wood -> osm.addArea(wood, "landuse", "forest"));
        osm.addArea(river.intersection(within(0.93)).buffer(MEADOW_METERS - 14).difference(water), "leisure", "park");
    }
}
