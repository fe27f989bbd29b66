package org.hizir.maps.features;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hizir.base.Point;

/** Writes a small OSM file from positions in metres east and north of a corner. Tags are {@code key=value;key=value}. */
public final class OsmSketch {
    private static final Point CORNER = new Point(41, 29);

    private final Map<Point, Integer> nodeIds = new HashMap<>();
    private final StringBuilder nodes = new StringBuilder();
    private final StringBuilder rest = new StringBuilder();
    private int lastId;

    public static Point at(double east, double north) {
        double metersPerDegreeEast = Shapes.METERS_PER_DEGREE * Math.cos(Math.toRadians(CORNER.lat()));
        return new Point(CORNER.lat() + north / Shapes.METERS_PER_DEGREE, CORNER.lon() + east / metersPerDegreeEast);
    }

    public int node(String tags, double east, double north) {
        Point point = at(east, north);
        nodes.append("<node id='" + ++lastId + "' lat='" + point.lat() + "' lon='" + point.lon() + "'>" + tags(tags)
                + "</node>\n");
        return lastId;
    }

    /** Takes east, north, east, north and so on. A pair of NaNs is a node that the file does not have. */
    public int way(String tags, double... meters) {
        StringBuilder refs = new StringBuilder();
        for (int i = 0; i < meters.length; i += 2) {
            double east = meters[i];
            double north = meters[i + 1];
            int id = Double.isNaN(east)
                    ? ++lastId
                    : nodeIds.computeIfAbsent(at(east, north), point -> node("", east, north));
            refs.append("<nd ref='" + id + "'/>");
        }
        rest.append("<way id='" + ++lastId + "'>" + refs + tags(tags) + "</way>\n");
        return lastId;
    }

    public int box(String tags, double west, double south, double east, double north) {
        return way(tags, west, south, east, south, east, north, west, north, west, south);
    }

    public void street(String name, double... meters) {
        way("highway=residential;name=" + name, meters);
    }

    public void relation(String tags, List<Integer> outer, List<Integer> inner) {
        rest.append("<relation id='" + ++lastId + "'>");
        outer.forEach(way -> rest.append("<member type='way' role='outer' ref='" + way + "'/>"));
        inner.forEach(way -> rest.append("<member type='way' role='inner' ref='" + way + "'/>"));
        rest.append(tags(tags) + "</relation>\n");
    }

    public void region(int level, String name, double west, double south, double east, double north) {
        relation(
                "type=boundary;boundary=administrative;admin_level=" + level + ";name=" + name,
                List.of(box("", west, south, east, north)),
                List.of());
    }

    public String toXml() {
        return "<?xml version='1.0' encoding='UTF-8'?>\n<osm version='0.6'>\n" + nodes + rest + "</osm>";
    }

    public Features read(Path folder) throws IOException {
        return Features.read(Files.writeString(folder.resolve("sketch.osm"), toXml()));
    }

    private static String tags(String tags) {
        return Stream.of(tags.split(";", -1))
                .filter(tag -> !tag.isEmpty())
                .map(tag -> "<tag k='" + tag.replaceFirst("=", "' v='") + "'/>")
                .collect(Collectors.joining());
    }
}
