package org.hizir.maps.town;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.hizir.base.Point;
import org.hizir.maps.features.Features;
import org.hizir.maps.features.OsmXmlWriter;
import org.hizir.maps.features.Shapes;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;

/** Writes shapes of the plane as OSM XML, laid on the steppe south of Ankara. */
final class OsmWriter {
    static final String NOTICE = "This town is made up: its streets, names and hospitals do not exist.";

    private static final Point ORIGIN = new Point(39.32, 32.78);
    private static final double METERS_PER_DEGREE_EAST =
            Shapes.METERS_PER_DEGREE * Math.cos(Math.toRadians(ORIGIN.lat()));

    private final OsmXmlWriter xml;
    private final Map<Coordinate, Integer> roadNodes = new HashMap<>();
    private final Map<Coordinate, Integer> otherNodes = new HashMap<>();

    private OsmWriter(OsmXmlWriter xml) {
        this.xml = xml;
    }

    static void write(Path file, Consumer<OsmWriter> content) {
        try (OsmXmlWriter xml = new OsmXmlWriter(file, Features.MADE_UP_GENERATOR, NOTICE)) {
            content.accept(new OsmWriter(xml));
            xml.finish();
        }
    }

    int addNode(Coordinate at, String... tags) {
        double lat = ORIGIN.lat() + at.y / Shapes.METERS_PER_DEGREE;
        return xml.addNode(new Point(lat, ORIGIN.lon() + at.x / METERS_PER_DEGREE_EAST), tags);
    }

    /** Roads share nodes with each other, and with nothing else. */
    void addRoad(LineString line, String... tags) {
        addWay(line, roadNodes, tags);
    }

    /** For a caller that keeps its own nodes, so that they need not all be remembered here. */
    void addRoad(int[] nodes, String... tags) {
        xml.addWay(nodes, tags);
    }

    int addWay(LineString line, String... tags) {
        return addWay(line, otherNodes, tags);
    }

    private int addWay(LineString line, Map<Coordinate, Integer> known, String... tags) {
        int[] ids = Stream.of(line.getCoordinates())
                .mapToInt(at -> known.computeIfAbsent(at, this::addNode))
                .toArray();
        return xml.addWay(ids, tags);
    }

    /** Adds the outline of each polygon in a shape. */
    void addArea(Geometry shape, String... tags) {
        Plane.listPolygons(shape).forEach(polygon -> addWay(polygon.getExteriorRing(), tags));
    }

    void addBoundary(List<Integer> outerWays, boolean district, String name) {
        String level = district ? "6" : "8";
        xml.addRelation(
                outerWays, "type", "boundary", "boundary", "administrative", "admin_level", level, "name", name);
    }
}
