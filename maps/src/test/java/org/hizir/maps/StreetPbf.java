package org.hizir.maps;

import com.google.protobuf.ByteString;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.openstreetmap.osmosis.osmbinary.Fileformat.Blob;
import org.openstreetmap.osmosis.osmbinary.Fileformat.BlobHeader;
import org.openstreetmap.osmosis.osmbinary.Osmformat.DenseNodes;
import org.openstreetmap.osmosis.osmbinary.Osmformat.HeaderBlock;
import org.openstreetmap.osmosis.osmbinary.Osmformat.PrimitiveBlock;
import org.openstreetmap.osmosis.osmbinary.Osmformat.PrimitiveGroup;
import org.openstreetmap.osmosis.osmbinary.Osmformat.StringTable;
import org.openstreetmap.osmosis.osmbinary.Osmformat.Way;

/** One straight street as a PBF file: a header, a block of nodes, and blocks of up to 8,000 ways. */
final class StreetPbf {
    static final int WAYS_PER_BLOCK = 8_000;

    private StreetPbf() {}

    static byte[] write(int ways) throws IOException {
        return write(ways, false);
    }

    /** @param buildings whether each way is tagged as a building too */
    static byte[] write(int ways, boolean buildings) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(bytes);
        HeaderBlock header = HeaderBlock.newBuilder()
                .addAllRequiredFeatures(List.of("OsmSchema-V0.6", "DenseNodes"))
                .build();
        writeBlock(out, "OSMHeader", header.toByteString());

        DenseNodes.Builder nodes =
                DenseNodes.newBuilder().addId(1).addLat(390_000_000).addLon(330_000_000);
        for (int i = 0; i < ways; i++) {
            nodes.addId(1).addLat(0).addLon(50);
        }
        writeData(out, PrimitiveGroup.newBuilder().setDense(nodes));

        for (int first = 1; first <= ways; first += WAYS_PER_BLOCK) {
            PrimitiveGroup.Builder group = PrimitiveGroup.newBuilder();
            for (int id = first; id <= ways && id < first + WAYS_PER_BLOCK; id++) {
                group.addWays(Way.newBuilder()
                        .setId(id)
                        .addAllKeys(buildings ? List.of(1, 3) : List.of(1))
                        .addAllVals(buildings ? List.of(2, 2) : List.of(2))
                        .addRefs(id)
                        .addRefs(1));
            }
            writeData(out, group);
        }
        return bytes.toByteArray();
    }

    private static void writeData(DataOutputStream out, PrimitiveGroup.Builder group) throws IOException {
        StringTable.Builder strings = StringTable.newBuilder();
        Stream.of("", "highway", "residential", "building")
                .map(ByteString::copyFromUtf8)
                .forEach(strings::addS);
        PrimitiveBlock block = PrimitiveBlock.newBuilder()
                .setStringtable(strings)
                .addPrimitivegroup(group)
                .build();
        writeBlock(out, "OSMData", block.toByteString());
    }

    private static void writeBlock(DataOutputStream out, String type, ByteString content) throws IOException {
        byte[] blob = Blob.newBuilder().setRaw(content).build().toByteArray();
        byte[] header = BlobHeader.newBuilder()
                .setType(type)
                .setDatasize(blob.length)
                .build()
                .toByteArray();
        out.writeInt(header.length);
        out.write(header);
        out.write(blob);
    }
}
