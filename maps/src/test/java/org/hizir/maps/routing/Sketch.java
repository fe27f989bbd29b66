package org.hizir.maps.routing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hizir.base.Point;

/** A small map for a test, laid out in metres east and north of a point in Anatolia. */
public final class Sketch {
    private static final double METERS_PER_DEGREE = Math.toRadians(Point.EARTH_RADIUS_METERS);

    private final StringBuilder nodes = new StringBuilder();
    private final StringBuilder ways = new StringBuilder();
    private final StringBuilder relations = new StringBuilder();
    private int restrictions;

    public static Point at(double east, double north) {
        return new Point(39 + north / METERS_PER_DEGREE, 33 + east / METERS_PER_DEGREE / Math.cos(Math.toRadians(39)));
    }

    /*
     *  4 ----- 5 ----- 6      200 m between neighbours.
     *  |       |       |      A way is numbered after its nodes: 25 runs from 2 to 5.
     *  1 ----- 2 ----- 3
     */
    static Sketch ladder(String tagsOf25) {
        return new Sketch()
                .node(1, 0, 0)
                .node(2, 200, 0)
                .node(3, 400, 0)
                .node(4, 0, 200)
                .node(5, 200, 200)
                .node(6, 400, 200)
                .way(12, "", 1, 2)
                .way(23, "", 2, 3)
                .way(45, "", 4, 5)
                .way(56, "", 5, 6)
                .way(14, "", 1, 4)
                .way(25, tagsOf25, 2, 5)
                .way(36, "", 3, 6);
    }

    static double meters(List<Point> line) {
        return IntStream.range(1, line.size())
                .mapToDouble(i -> line.get(i - 1).metersTo(line.get(i)))
                .sum();
    }

    /** Tags are written as {@code key=value}, with spaces between them and {@code ~} for a space in a value. */
    public Sketch node(int id, double east, double north, String tags) {
        Point point = at(east, north);
        nodes.append("<node id='%s' lat='%s' lon='%s'>%s</node>\n"
                .formatted(id, BigDecimal.valueOf(point.lat()), BigDecimal.valueOf(point.lon()), toXml(tags)));
        return this;
    }

    public Sketch node(int id, double east, double north) {
        return node(id, east, north, "");
    }

    /** A residential street, unless its tags say otherwise. */
    public Sketch way(int id, String tags, int... nodeIds) {
        String refs =
                Arrays.stream(nodeIds).mapToObj("<nd ref='%s'/>"::formatted).collect(Collectors.joining());
        String allTags = tags.contains("highway=") ? tags : "highway=residential " + tags;
        ways.append("<way id='%s'>%s%s</way>\n".formatted(id, refs, toXml(allTags)));
        return this;
    }

    /** {@code viaType} is {@code node} or {@code way}. */
    Sketch restriction(String tags, int fromWay, String viaType, int via, int toWay) {
        relations.append(
                """
                <relation id='%s'><member type='way' ref='%s' role='from'/><member type='%s' ref='%s' role='via'/>
                <member type='way' ref='%s' role='to'/>%s</relation>
                """.formatted(++restrictions, fromWay, viaType, via, toWay, toXml("type=restriction " + tags)));
        return this;
    }

    public String toXml() {
        return "<osm version='0.6'>\n" + nodes + ways + relations + "</osm>";
    }

    private static String toXml(String tags) {
        return Arrays.stream(tags.split(" ", -1))
                .filter(tag -> !tag.isEmpty())
                .map(tag -> "<tag k='" + tag.replace("=", "' v='").replace('~', ' ') + "'/>")
                .collect(Collectors.joining());
    }

    /** Builds the roads in a new folder under {@code parent}, and returns that folder. */
    static Path build(String xml, Path parent) {
        try {
            Path folder = Files.createTempDirectory(parent, "roads");
            Roads.build(Files.writeString(folder.resolve("sketch.osm"), xml), folder);
            return folder;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Roads toRoads(Path parent) {
        return Roads.open(build(toXml(), parent));
    }
}
