package org.hizir.maps.town;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.math.Vector2D;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** Gives whole blocks to parks, hospitals, schools and the like. */
final class Sites {
    /** A direction from the middle of town, and a share of the way to the ring road. */
    private record Spot(double degrees, double share) {
        Vector2D on(Terrain terrain) {
            return terrain.at(Math.toRadians(degrees), share);
        }
    }

    /** A site so large that no side street may come within {@code clearMeters} of its spot. */
    private record Grounds(String name, String key, String value, Spot spot, double clearMeters) {}

    private static final List<Grounds> GROUNDS = List.of(
            new Grounds(Town.NAME + " Devlet Hastanesi", "amenity", "hospital", new Spot(36, 0.52), 95),
            new Grounds("İbni Sina Eğitim ve Araştırma Hastanesi", "amenity", "hospital", new Spot(266, 0.78), 100),
            new Grounds("Özel Şifa Hastanesi", "amenity", "hospital", new Spot(155, 0.53), 70),
            new Grounds("Millet Bahçesi", "leisure", "park", new Spot(80, 0.56), 130),
            new Grounds("Gençlik Parkı", "leisure", "park", new Spot(262, 0.52), 130),
            new Grounds("Kültür Parkı", "leisure", "park", new Spot(18, 0.76), 100),
            new Grounds("Asri Mezarlık", "landuse", "cemetery", new Spot(122, 0.77), 120),
            new Grounds("Sanayi Sitesi", "landuse", "industrial", new Spot(312, 0.76), 140));

    private static final List<Spot> STATIONS = List.of(
            new Spot(100, 0.35),
            new Spot(38, 0.78),
            new Spot(150, 0.76),
            new Spot(226, 0.7),
            new Spot(275, 0.6),
            new Spot(325, 0.72));

    private static final double MIN_BLOCK_SQUARE_METERS = 3_500;
    private static final double MAX_BLOCK_SQUARE_METERS = 14_000;

    private static final double VERGE_METERS = 9;
    /** The direction of Mecca from central Anatolia, counter-clockwise from east. */
    private static final Vector2D QIBLA = Plane.polar(Math.toRadians(-70), 1);

    private final Terrain terrain;
    private final Neighbourhoods neighbourhoods;
    private final Ground ground;
    private final OsmWriter osm;
    private final List<Polygon> faces;
    private final List<Block> blocks = new ArrayList<>();

    private record Block(Polygon shape, Vector2D middle, double squareMeters) {}

    Sites(Terrain terrain, Network network, Neighbourhoods neighbourhoods, Ground ground, OsmWriter osm) {
        this.terrain = terrain;
        this.neighbourhoods = neighbourhoods;
        this.ground = ground;
        this.osm = osm;
        faces = new ArrayList<>(Plane.listFaces(
                network.listLinks().stream().map(Network.Link::line).toList()));
        for (Polygon face : faces) {
            Vector2D middle = Plane.middleOf(face);
            boolean compact = face.getArea() > 0.03 * face.getLength() * face.getLength();
            if (compact
                    && terrain.isBuiltUp(middle)
                    && face.contains(Plane.point(middle))
                    && middle.distance(Terrain.SQUARE) > MainRoads.SQUARE_METERS) {
                blocks.add(new Block(face, middle, face.getArea()));
            }
        }
    }

    /** Tells whether a point lies within a margin of where no side street may go. */
    static Predicate<Vector2D> keptClear(Terrain terrain, double marginMeters) {
        List<Vector2D> spots =
                GROUNDS.stream().map(grounds -> grounds.spot().on(terrain)).toList();
        return point -> IntStream.range(0, spots.size())
                .anyMatch(i -> spots.get(i).distance(point) < GROUNDS.get(i).clearMeters() + marginMeters);
    }

    void write() {
        Polygon green = Plane.loop(
                24, radians -> Terrain.SQUARE.add(Plane.polar(radians, MainRoads.SQUARE_METERS - VERGE_METERS)));
        ground.take(green);
        osm.addArea(green, "leisure", "park");
        GROUNDS.forEach(this::addGrounds);
        for (int i = 0; i < STATIONS.size(); i++) {
            addBuilding(
                    STATIONS.get(i).on(terrain),
                    "emergency",
                    "ambulance_station",
                    "name",
                    (i + 1) + " Nolu Acil Sağlık Hizmetleri İstasyonu");
        }
        addMosque(Terrain.SQUARE, "Ulu Cami");
        addBuilding(Terrain.SQUARE, "amenity", "townhall", "name", Town.NAME + " Belediyesi");
        addBuilding(new Spot(130, 0.4).on(terrain), "amenity", "police", "name", "İlçe Emniyet Müdürlüğü");
        addBuilding(new Spot(295, 0.55).on(terrain), "amenity", "fire_station", "name", "İtfaiye Müdürlüğü");
        addBuilding(new Spot(5, 0.8).on(terrain), "amenity", "bus_station", "name", Town.NAME + " Otogarı");
        neighbourhoods.list().forEach(this::addAmenities);
    }

    private void addGrounds(Grounds grounds) {
        Block block = claimLarge(grounds.spot().on(terrain), grounds.clearMeters());
        osm.addArea(inset(block), grounds.key(), grounds.value(), "name", grounds.name());
        if (grounds.value().equals("hospital") || grounds.value().equals("industrial")) {
            addHalls(block);
        }
        ground.take(block.shape());
    }

    /** Fills a block with rows of long buildings. */
    private void addHalls(Block block) {
        Vector2D along = Plane.directionOf(block.shape());
        PreparedGeometry plot = PreparedGeometryFactory.prepare(block.shape().buffer(-2 * VERGE_METERS));
        for (int row = -5; row <= 5; row++) {
            for (int column = -3; column <= 3; column++) {
                Vector2D centre = block.middle()
                        .add(along.multiply(82.0 * column))
                        .add(along.rotateByQuarterCircle(1).multiply(46.0 * row));
                Polygon hall = Plane.rectangle(centre, along, (row + column) % 2 == 0 ? 66 : 50, 26);
                if (plot.contains(hall) && ground.isFree(hall)) {
                    osm.addArea(hall, "building", "yes");
                }
            }
        }
    }

    private void addAmenities(Neighbourhoods.Neighbourhood neighbourhood) {
        Vector2D heart = neighbourhood.heart();
        addMosque(heart, neighbourhood.name() + " Camii");
        addBuilding(heart.add(new Vector2D(190, 110)), "amenity", "school", "name", neighbourhood.name() + " İlkokulu");
        Block park = claimSmall(heart.add(new Vector2D(-170, -90)));
        osm.addArea(inset(park), "leisure", "park", "name", neighbourhood.name() + " Parkı");
        ground.take(park.shape());
    }

    private void addMosque(Vector2D near, String name) {
        build(
                Plane.rectangle(claimSmall(near).middle(), QIBLA, 26, 26),
                "amenity",
                "place_of_worship",
                "religion",
                "muslim",
                "name",
                name);
    }

    private void addBuilding(Vector2D near, String... tags) {
        Block block = claimSmall(near);
        build(Plane.rectangle(block.middle(), Plane.directionOf(block.shape()), 42, 18), tags);
    }

    private void build(Polygon walls, String... tags) {
        osm.addArea(
                walls,
                Stream.concat(Stream.of("building", "yes"), Stream.of(tags)).toArray(String[]::new));
        ground.take((Polygon) walls.buffer(VERGE_METERS, 1));
    }

    /** Takes the largest plot of dry land around a spot. It may be part of a block that is open to the fields. */
    private Block claimLarge(Vector2D spot, double clearMeters) {
        Geometry reach = Plane.point(spot).buffer(110 + clearMeters, 2).difference(terrain.valley);
        record Plot(Polygon face, Polygon shape) {}
        Plot best = faces.stream()
                .filter(face -> face.getEnvelopeInternal().intersects(reach.getEnvelopeInternal()))
                .flatMap(face ->
                        Plane.listPolygons(OverlayNGRobust.overlay(face, reach, OverlayNG.INTERSECTION)).stream()
                                .map(shape -> new Plot(face, shape)))
                .max(Comparator.comparingDouble(plot -> plot.shape().getArea()))
                .orElseThrow();
        faces.remove(best.face());
        blocks.removeIf(block -> block.shape().equalsExact(best.face()));
        Polygon shape = best.face().getArea() < 1.5 * best.shape().getArea() ? best.face() : best.shape();
        return new Block(shape, Plane.middleOf(shape), shape.getArea());
    }

    /** Takes the nearest block, of an ordinary size if there is one within a short walk. */
    private Block claimSmall(Vector2D near) {
        Block best = Collections.min(blocks, Comparator.comparingDouble(block -> {
            boolean fits =
                    block.squareMeters() >= MIN_BLOCK_SQUARE_METERS && block.squareMeters() <= MAX_BLOCK_SQUARE_METERS;
            return block.middle().distance(near) + (fits ? 0 : 500);
        }));
        blocks.remove(best);
        return best;
    }

    /** The largest piece of the block that is clear of the streets around it. */
    private static Polygon inset(Block block) {
        return Plane.listPolygons(block.shape().buffer(-VERGE_METERS)).stream()
                .max(Comparator.comparingDouble(Polygon::getArea))
                .orElse(block.shape());
    }
}
