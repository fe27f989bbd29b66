package org.hizir.maps.features;

import com.google.protobuf.ByteString;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Decodes one block of a PBF file, in which text is an index into a table and most numbers are differences. */
final class PbfBlock {
    // Field numbers, from the format's osmformat.proto. First a block's, then a group's, then an element's.
    private static final int STRING_TABLE = 1;
    private static final int STRINGS = 1;
    private static final int GROUPS = 2;
    private static final int GRANULARITY = 17;
    private static final int LAT_OFFSET = 19;
    private static final int LON_OFFSET = 20;

    private static final int NODES = 1;
    private static final int DENSE_NODES = 2;
    private static final int WAYS = 3;
    private static final int RELATIONS = 4;

    private static final int ID = 1;
    private static final int KEYS = 2;
    private static final int VALUES = 3;
    private static final int LAT = 8;
    private static final int LON = 9;
    private static final int DENSE_TAGS = 10;
    private static final int WAY_NODES = 8;
    private static final int MEMBER_ROLES = 8;
    private static final int MEMBER_IDS = 9;
    private static final int MEMBER_TYPES = 10;

    private static final int WAY_TYPE = 1;
    private static final double NANODEGREE = 1e-9;

    private final PbfMessage block;
    private final OsmData data;
    private final List<String> strings;

    PbfBlock(PbfMessage block, OsmData data) throws IOException {
        this.block = block;
        this.data = data;
        this.strings = new PbfMessage(block.getBytes(STRING_TABLE))
                .listBytes(STRINGS).stream().map(ByteString::toStringUtf8).toList();
    }

    void read() throws IOException {
        for (ByteString bytes : block.listBytes(GROUPS)) {
            PbfMessage group = new PbfMessage(bytes);
            addDenseNodes(new PbfMessage(group.getBytes(DENSE_NODES)));
            for (ByteString node : group.listBytes(NODES)) {
                addNode(new PbfMessage(node));
            }
            for (ByteString way : group.listBytes(WAYS)) {
                addWay(new PbfMessage(way));
            }
            for (ByteString relation : group.listBytes(RELATIONS)) {
                addRelation(new PbfMessage(relation));
            }
        }
    }

    private void addDenseNodes(PbfMessage nodes) throws IOException {
        long[] ids = nodes.listSums(ID);
        long[] lats = nodes.listSums(LAT);
        long[] lons = nodes.listSums(LON);
        long[] pairs = nodes.listNumbers(DENSE_TAGS);
        Map<String, String> tags = new HashMap<>();
        int next = 0;
        for (int i = 0; i < ids.length; i++) {
            tags.clear();
            // Each node's pairs end with a zero. The list is empty if no node has any.
            for (; next < pairs.length && pairs[next] != 0; next += 2) {
                tags.put(text(pairs[next]), text(pairs[next + 1]));
            }
            next++;
            data.addNode(ids[i], degrees(LAT_OFFSET, lats[i]), degrees(LON_OFFSET, lons[i]), Tags.of(tags));
        }
    }

    private void addNode(PbfMessage node) throws IOException {
        data.addNode(
                node.getSigned(ID),
                degrees(LAT_OFFSET, node.getSigned(LAT)),
                degrees(LON_OFFSET, node.getSigned(LON)),
                tagsOf(node));
    }

    private void addWay(PbfMessage way) throws IOException {
        data.addWay(way.getNumber(ID, 0), way.listSums(WAY_NODES), tagsOf(way));
    }

    private void addRelation(PbfMessage relation) throws IOException {
        long[] ids = relation.listSums(MEMBER_IDS);
        long[] types = relation.listNumbers(MEMBER_TYPES);
        long[] roles = relation.listNumbers(MEMBER_ROLES);
        List<OsmData.Member> ways = IntStream.range(0, ids.length)
                .filter(i -> types[i] == WAY_TYPE)
                .mapToObj(i -> new OsmData.Member(ids[i], text(roles[i])))
                .toList();
        data.relations.add(new OsmData.Relation(ways, tagsOf(relation)));
    }

    private Tags tagsOf(PbfMessage element) throws IOException {
        long[] keys = element.listNumbers(KEYS);
        long[] values = element.listNumbers(VALUES);
        Map<String, String> tags = new HashMap<>();
        for (int i = 0; i < keys.length; i++) {
            tags.put(text(keys[i]), text(values[i]));
        }
        return Tags.of(tags);
    }

    private String text(long index) {
        return strings.get((int) index);
    }

    private double degrees(int offsetField, long steps) {
        return NANODEGREE * (block.getNumber(offsetField, 0) + block.getNumber(GRANULARITY, 100) * steps);
    }
}
