package org.hizir.maps.town;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.math.Vector2D;

/**
 * The town's skeleton: roads out from the square, a street around the old town, a boulevard around the centre, the two
 * embankments, and the ring road. Two of the roads out and the ring road's east side bridge the river.
 */
final class MainRoads {
    static final String SQUARE_NAME = "Cumhuriyet Meydanı";
    static final double SQUARE_METERS = 48;

    private static final double ROADS_END = 1.42;
    private static final double STEP_METERS = 35;
    private static final double EMBANKMENTS_WEST_END_METERS = -2_000;

    private final Terrain terrain;
    private final Random random;
    private final Geometry meadows;
    private final List<Street> roads = new ArrayList<>();

    MainRoads(Terrain terrain, Random random) {
        this.terrain = terrain;
        this.random = random;
        this.meadows = terrain.valley.buffer(-Plane.OVERSHOOT_METERS);
    }

    List<Street> list() {
        LineString square = Plane.loop(24, radians -> Terrain.SQUARE.add(Plane.polar(radians, SQUARE_METERS)))
                .getExteriorRing();
        roads.add(new Street(SQUARE_NAME, Street.Rank.PRIMARY, true, square));
        addOnLand("Kayseri Caddesi", Street.Rank.PRIMARY, outFromSquare(10));
        addOnLand("Mimar Sinan Caddesi", Street.Rank.SECONDARY, outFromSquare(54));
        addOnLand("Ankara Caddesi", Street.Rank.PRIMARY, outFromSquare(100));
        addOnLand("Yunus Emre Caddesi", Street.Rank.SECONDARY, outFromSquare(136));
        addOnLand("İstasyon Caddesi", Street.Rank.PRIMARY, outFromSquare(172));
        addSouthward("Atatürk Bulvarı", 243, "Konya Caddesi", 208);
        addSouthward("İnönü Bulvarı", 300, "Sanayi Caddesi", 334);
        addRings();
        addEmbankments();
        return roads;
    }

    private void addSouthward(String name, double degrees, String branchName, double branchDegrees) {
        LineString road = outFromSquare(degrees);
        roads.add(new Street(name, Street.Rank.PRIMARY, false, road));
        int fork = road.getNumPoints() - 1;
        while (terrain.river.distance(road.getPointN(fork - 1)) > 330) {
            fork--;
        }
        addOnLand(branchName, Street.Rank.SECONDARY, outFrom(new Vector2D(road.getCoordinateN(fork)), branchDegrees));
    }

    private void addRings() {
        Noise walls = new Noise(random, 2.2);
        Polygon oldTown = Plane.loop(
                90,
                radians -> Terrain.SQUARE.add(
                        Plane.polar(radians, Terrain.OLD_TOWN_METERS * (1 + 0.1 * walls.around(radians)))));
        Plane.listLines(oldTown.getBoundary().difference(meadows)).stream()
                .max(Comparator.comparingDouble(LineString::getLength))
                .ifPresent(line -> roads.add(new Street("Kale Caddesi", Street.Rank.SECONDARY, false, line)));

        Noise bends = new Noise(random, 1.2);
        Polygon centre = Plane.loop(200, radians -> terrain.at(radians, 0.64 + 0.05 * bends.around(radians)));
        addBanks(
                "Mevlana Bulvarı",
                "Selçuklu Bulvarı",
                Street.Rank.SECONDARY,
                centre.getBoundary().difference(meadows));

        Geometry ring = terrain.within(1).getBoundary().difference(meadows.intersection(westOf(0)));
        Plane.listLines(ring).forEach(line -> roads.add(new Street("Çevre Yolu", Street.Rank.TRUNK, false, line)));
    }

    private void addEmbankments() {
        Geometry reach =
                terrain.within(1).buffer(Plane.OVERSHOOT_METERS).difference(westOf(EMBANKMENTS_WEST_END_METERS));
        addBanks(
                "Irmak Caddesi",
                "Söğütlü Caddesi",
                Street.Rank.TERTIARY,
                terrain.valley.getBoundary().intersection(reach));
    }

    private void addBanks(String northName, String southName, Street.Rank rank, Geometry lines) {
        for (LineString line : Plane.listLines(lines)) {
            boolean north = Plane.middleOf(line).getY() > Plane.middleOf(lines).getY();
            roads.add(new Street(north ? northName : southName, rank, false, line));
        }
    }

    private void addOnLand(String name, Street.Rank rank, LineString road) {
        Plane.listLines(road.difference(meadows)).forEach(line -> roads.add(new Street(name, rank, false, line)));
    }

    private LineString outFromSquare(double degrees) {
        return outFrom(
                Terrain.SQUARE.add(Plane.polar(Math.toRadians(degrees), SQUARE_METERS - 2 * Plane.OVERSHOOT_METERS)),
                degrees);
    }

    private LineString outFrom(Vector2D start, double degrees) {
        Noise bends = new Noise(random, 1_200);
        List<Vector2D> points = new ArrayList<>();
        for (Vector2D at = start; terrain.remoteness(at) < ROADS_END; ) {
            points.add(at);
            at = at.add(Plane.polar(Math.toRadians(degrees + 17 * bends.at(at)), STEP_METERS));
        }
        return Plane.line(points);
    }

    private static Geometry westOf(double x) {
        return Plane.GEOMETRY.toGeometry(new Envelope(-20_000, x, -20_000, 20_000));
    }
}
