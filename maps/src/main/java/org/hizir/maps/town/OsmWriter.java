package org.hizir.maps.town;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hizir.base.Point;
import org.hizir.maps.features.Features;
import org.hizir.maps.features.Shapes;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;

/**
 * Collects elements and saves them as OSM XML, with the plane laid on the steppe south of Ankara. Tags are given as key,
 * value, key, value; one with an empty value is left out. They are the town's own words, and need no escaping.
 */
final class OsmWriter {
    static final String NOTICE = "This town is made up: its streets, names and hospitals do not exist.";

    private static final Point ORIGIN = new Point(39.32, 32.78);
    private static final double METERS_PER_DEGREE_EAST =
            Shapes.METERS_PER_DEGREE * Math.cos(Math.toRadians(ORIGIN.lat()));

    private final StringBuilder nodes = new StringBuilder();
    private final StringBuilder ways = new StringBuilder();
    private final StringBuilder relations = new StringBuilder();
    private final Map<Coordinate, Integer> roadNodes = new HashMap<>();
    private final Map<Coordinate, Integer> otherNodes = new HashMap<>();
    private int lastId;

    int addNode(Coordinate at, String... tags) {
        nodes.append("<node id=\"").append(++lastId).append("\" lat=\"");
        appendDegrees(ORIGIN.lat() + at.y / Shapes.METERS_PER_DEGREE);
        nodes.append("\" lon=\"");
        appendDegrees(ORIGIN.lon() + at.x / METERS_PER_DEGREE_EAST);
        if (tags.length == 0) {
            nodes.append("\"/>\n");
        } else {
            appendTags(nodes.append("\">"), tags).append("</node>\n");
        }
        return lastId;
    }

    /** Seven decimals of an angle between 10 and 99 degrees. A formatter would take most of the town's time. */
    private void appendDegrees(double degrees) {
        nodes.append(Math.round(degrees * 1e7));
        nodes.insert(nodes.length() - 7, '.');
    }

    /** Roads share nodes with each other, and with nothing else. */
    void addRoad(LineString line, String... tags) {
        addWay(line, roadNodes, tags);
    }

    int addWay(LineString line, String... tags) {
        return addWay(line, otherNodes, tags);
    }

    private int addWay(LineString line, Map<Coordinate, Integer> known, String... tags) {
        int[] ids = Stream.of(line.getCoordinates())
                .mapToInt(at -> known.computeIfAbsent(at, this::addNode))
                .toArray();
        ways.append("<way id=\"").append(++lastId).append("\">");
        for (int id : ids) {
            ways.append("<nd ref=\"").append(id).append("\"/>");
        }
        appendTags(ways, tags).append("</way>\n");
        return lastId;
    }

    /** Adds the outline of each polygon in a shape. */
    void addArea(Geometry shape, String... tags) {
        Plane.listPolygons(shape).forEach(polygon -> addWay(polygon.getExteriorRing(), tags));
    }

    void addRelation(List<Integer> outerWays, String... tags) {
        relations.append("<relation id=\"").append(++lastId).append("\">");
        outerWays.forEach(way ->
                relations.append("<member type=\"way\" ref=\"").append(way).append("\" role=\"outer\"/>"));
        appendTags(relations, tags).append("</relation>\n");
    }

    private static StringBuilder appendTags(StringBuilder xml, String... tags) {
        for (int i = 0; i < tags.length; i += 2) {
            if (!tags[i + 1].isEmpty()) {
                xml.append("<tag k=\"")
                        .append(tags[i])
                        .append("\" v=\"")
                        .append(tags[i + 1])
                        .append("\"/>");
            }
        }
        return xml;
    }

    void save(Path file) throws IOException {
        try (Writer out = Files.newBufferedWriter(file)) {
            out.append("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
            out.append("<osm version=\"0.6\" generator=\"" + Features.MADE_UP_GENERATOR + "\">\n");
            out.append("<note>" + NOTICE + "</note>\n");
            out.append(nodes).append(ways).append(relations).append("</osm>\n");
        }
    }
}
