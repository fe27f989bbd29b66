package org.hizir.maps.features;

import com.google.protobuf.ByteString;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.openstreetmap.osmosis.osmbinary.Osmformat;

/** Decodes one block of a PBF file, in which text is an index into a table and most numbers are differences. */
final class PbfBlock {
    private static final double NANODEGREE = 1e-9;

    private final Osmformat.PrimitiveBlock block;
    private final List<String> strings;

    PbfBlock(Osmformat.PrimitiveBlock block) {
        this.block = block;
        this.strings = block.getStringtable().getSList().stream()
                .map(ByteString::toStringUtf8)
                .toList();
    }

    void addTo(OsmData data) {
        for (Osmformat.PrimitiveGroup group : block.getPrimitivegroupList()) {
            addDenseNodes(group.getDense(), data);
            for (Osmformat.Node node : group.getNodesList()) {
                data.addNode(
                        node.getId(),
                        lat(node.getLat()),
                        lon(node.getLon()),
                        tags(node.getKeysList(), node.getValsList()));
            }
            for (Osmformat.Way way : group.getWaysList()) {
                data.addWay(way.getId(), sums(way.getRefsList()), tags(way.getKeysList(), way.getValsList()));
            }
            group.getRelationsList().forEach(relation -> data.relations.add(relation(relation)));
        }
    }

    private void addDenseNodes(Osmformat.DenseNodes nodes, OsmData data) {
        long[] ids = sums(nodes.getIdList());
        long[] lats = sums(nodes.getLatList());
        long[] lons = sums(nodes.getLonList());
        Map<String, String> tags = new HashMap<>();
        int next = 0;
        for (int i = 0; i < ids.length; i++) {
            tags.clear();
            // Each node's pairs end with a zero. The list is empty if no node has any.
            for (; next < nodes.getKeysValsCount() && nodes.getKeysVals(next) != 0; next += 2) {
                tags.put(strings.get(nodes.getKeysVals(next)), strings.get(nodes.getKeysVals(next + 1)));
            }
            next++;
            data.addNode(ids[i], lat(lats[i]), lon(lons[i]), Tags.of(tags));
        }
    }

    private OsmData.Relation relation(Osmformat.Relation relation) {
        long[] ids = sums(relation.getMemidsList());
        List<OsmData.Member> ways = new ArrayList<>();
        for (int i = 0; i < ids.length; i++) {
            if (relation.getTypes(i) == Osmformat.Relation.MemberType.WAY) {
                ways.add(new OsmData.Member(ids[i], strings.get(relation.getRolesSid(i))));
            }
        }
        return new OsmData.Relation(ways, tags(relation.getKeysList(), relation.getValsList()));
    }

    private Tags tags(List<Integer> keys, List<Integer> values) {
        Map<String, String> tags = new HashMap<>();
        for (int i = 0; i < keys.size(); i++) {
            tags.put(strings.get(keys.get(i)), strings.get(values.get(i)));
        }
        return Tags.of(tags);
    }

    private double lat(long steps) {
        return NANODEGREE * (block.getLatOffset() + block.getGranularity() * steps);
    }

    private double lon(long steps) {
        return NANODEGREE * (block.getLonOffset() + block.getGranularity() * steps);
    }

    private static long[] sums(List<Long> differences) {
        long[] values = new long[differences.size()];
        long sum = 0;
        for (int i = 0; i < values.length; i++) {
            sum += differences.get(i);
            values[i] = sum;
        }
        return values;
    }
}
