package org.hizir.maps.features;

import com.carrotsearch.hppc.LongLongHashMap;
import com.carrotsearch.hppc.LongObjectHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hizir.base.Point;
import org.locationtech.jts.geom.LineString;

/** The elements of a file, in whatever order it has them. A node without tags costs two longs. */
final class OsmData {
    private static final double UNITS_PER_DEGREE = 1e7;
    private static final long[] NO_NODES = {};

    record Node(Point point, Tags tags) {}

    record Way(long id, Tags tags) {}

    /** A relation, with only those of its members that are ways. */
    record Relation(List<Member> ways, Tags tags) {}

    record Member(long way, String role) {}

    final List<Node> taggedNodes = new ArrayList<>();
    final List<Way> taggedWays = new ArrayList<>();
    final List<Relation> relations = new ArrayList<>();
    String generator = "";

    private final LongLongHashMap positions = new LongLongHashMap();
    private final LongObjectHashMap<long[]> nodesByWay = new LongObjectHashMap<>();

    void addNode(long id, double lat, double lon, Tags tags) {
        if (!Point.isLatitude(lat) || !Point.isLongitude(lon)) {
            throw new DamagedFileException("node " + id + " is not on the earth");
        }
        long latUnits = Math.round(lat * UNITS_PER_DEGREE);
        long lonUnits = Math.round(lon * UNITS_PER_DEGREE);
        int before = positions.size();
        positions.put(id, (latUnits << 32) | (lonUnits & 0xFFFF_FFFFL));
        // Extracts that were merged repeat the elements that they share.
        if (positions.size() > before && !tags.values().isEmpty()) {
            taggedNodes.add(new Node(new Point(lat, lon), tags));
        }
    }

    void addWay(long id, long[] nodes, Tags tags) {
        if (nodesByWay.put(id, nodes) == null && !tags.values().isEmpty()) {
            taggedWays.add(new Way(id, tags));
        }
    }

    /** The runs of nodes that the file has. No line is drawn across the gap where an extract was clipped. */
    List<LineString> listLines(long way) {
        long[] nodes = nodesByWay.getOrDefault(way, NO_NODES);
        List<LineString> lines = new ArrayList<>(1);
        double[] xy = new double[2 * nodes.length];
        int length = 0;
        for (int i = 0; i <= nodes.length; i++) {
            int slot = i < nodes.length ? positions.indexOf(nodes[i]) : -1;
            if (slot >= 0) {
                long position = positions.indexGet(slot);
                xy[length++] = (int) position / UNITS_PER_DEGREE;
                xy[length++] = (int) (position >> 32) / UNITS_PER_DEGREE;
            } else {
                if (length >= 4) {
                    lines.add(Shapes.line(Arrays.copyOf(xy, length)));
                }
                length = 0;
            }
        }
        return lines;
    }
}
