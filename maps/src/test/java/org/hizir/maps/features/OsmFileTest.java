package org.hizir.maps.features;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.protobuf.ByteString;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import java.util.zip.DeflaterOutputStream;
import org.hizir.base.BadInputException;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openstreetmap.osmosis.osmbinary.Fileformat;
import org.openstreetmap.osmosis.osmbinary.Osmformat;

class OsmFileTest {
    @TempDir
    Path folder;

    /** The format's own generated classes write the files here, so that writer and reader share no mistake. */
    @BeforeAll
    static void silenceProtobufAboutTheAgeOfThoseClasses() {
        System.setProperty("com.google.protobuf.use_unsafe_pre22_gencode", "true");
    }

    @Test
    void readsDenseNodesPlainNodesWaysAndRelationsFromPbf() throws IOException {
        Features features = read(pbf());

        assertThat(features.madeUp()).isFalse();
        assertThat(features.roads()).singleElement().satisfies(road -> {
            assertThat(road.name()).isEqualTo("Iğdır Şoförü");
            assertThat(road.line().toText()).isEqualTo("LINESTRING (-29 41, -29.001 41, -29.001 41.001, -29 41)");
        });
        assertThat(features.houses()).extracting(House::number).containsExactly("7");
        assertThat(features.areas()).extracting(Area::kind).containsExactly(Area.Kind.WATER);
    }

    @Test
    void refusesAPbfFileCutOffAtAnyByte() throws IOException {
        byte[] whole = pbf();
        for (int length = 0; length < whole.length; length++) {
            assertRefused(Arrays.copyOf(whole, length), "cut off");
        }
    }

    @Test
    void refusesAnXmlFileCutOffAtAnyByte() {
        OsmSketch map = new OsmSketch();
        map.street("Iğdır Şoförü", 0, 0, 100, 0);
        map.region(8, "Çamlık", 0, 0, 100, 100);
        byte[] whole = map.toXml().getBytes(StandardCharsets.UTF_8);
        for (int length = 0; length < whole.length; length++) {
            assertRefused(Arrays.copyOf(whole, length), "cut off");
        }
    }

    @Test
    void readsTheSameRoadsOrRefusesWhicheverByteOfAPbfFileIsDamaged() throws IOException {
        byte[] whole = pbf();
        List<Road> roads = read(whole).roads();
        Random random = new Random(1);
        for (int i = 0; i < 4 * whole.length; i++) {
            byte[] damaged = whole.clone();
            damaged[i / 4] ^= (byte) random.nextInt(1, 256);
            try {
                assertThat(read(damaged).roads()).isEqualTo(roads);
            } catch (BadInputException refusal) {
                assertThat(refusal).hasMessageContaining("input.map");
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            id,name,lat,lon                                        | is not an OpenStreetMap file
            BZh91AY&SY                                             | is a compressed archive
            <html><body>Not found</body></html>                    | is XML, but not an OpenStreetMap file
            <osm/>                                                 | has no roads
            <osm/><osm/>                                           | damaged at line 1
            <osm><node id='1' lat='north' lon='1'/></osm>          | damaged number at line 1
            <osm><node id='1' lat='91' lon='1'/></osm>             | node 1 is not on the earth
            <osm><remark>runtime error: timed out</remark></osm>   | cut off
            <!DOCTYPE osm [<!ENTITY a 'b'>]><osm generator='&a;'/> | damaged
            """)
    void namesWhatIsWrongWithAFile(String content, String cause) {
        assertRefused(content.getBytes(StandardCharsets.UTF_8), cause);
    }

    @Test
    void refusesAMissingFileAndAFolder() {
        assertThatThrownBy(() -> Features.read(folder.resolve("none.osm")))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("does not exist");
        assertThatThrownBy(() -> Features.read(folder))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("cannot be read");
    }

    @Test
    void readsXmlWithAByteOrderMarkWaysBeforeNodesAndDeletedElements() throws IOException {
        String xml = "\uFEFF" + """
                <osm><bounds minlat='0'/>
                  <way id='-1'><nd ref='-1'/><nd ref='-2'/><tag k='highway' v='road'/><tag k='name' v='A &amp; B'/></way>
                  <way id='2' action='delete'><nd ref='-1'/><nd ref='-2'/><tag k='highway' v='road'/></way>
                  <node id='-1' lat='41' lon='29'/><node id='-2' lat='41' lon='29.001'/>
                </osm>""";

        assertThat(read(xml.getBytes(StandardCharsets.UTF_8)).roads())
                .extracting(Road::name)
                .containsExactly("A & B");
    }

    private Features read(byte[] content) throws IOException {
        return Features.read(Files.write(folder.resolve("input.map"), content));
    }

    private void assertRefused(byte[] content, String cause) {
        assertThatThrownBy(() -> read(content), "%d bytes", content.length)
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("input.map", cause);
    }

    private static byte[] pbf() throws IOException {
        Osmformat.StringTable.Builder strings = Osmformat.StringTable.newBuilder();
        Stream.of(
                        "",
                        "highway",
                        "residential",
                        "name",
                        "Iğdır Şoförü",
                        "addr:housenumber",
                        "7",
                        "type",
                        "multipolygon",
                        "natural",
                        "water",
                        "outer")
                .forEach(text -> strings.addS(ByteString.copyFromUtf8(text)));
        Osmformat.PrimitiveBlock empty = Osmformat.PrimitiveBlock.newBuilder()
                .setStringtable(strings)
                .setGranularity(1_000)
                .setLatOffset(41_000_000_000L)
                .build();
        Osmformat.PrimitiveBlock nodes = empty.toBuilder()
                .addPrimitivegroup(Osmformat.PrimitiveGroup.newBuilder()
                        .setDense(Osmformat.DenseNodes.newBuilder()
                                .addAllId(List.of(10L, 1L))
                                .addAllLat(List.of(0L, 0L))
                                .addAllLon(List.of(-29_000_000L, -1_000L))
                                .addAllKeysVals(List.of(0, 5, 6, 0))))
                .addPrimitivegroup(Osmformat.PrimitiveGroup.newBuilder()
                        .addNodes(Osmformat.Node.newBuilder()
                                .setId(12)
                                .setLat(1_000)
                                .setLon(-29_001_000)))
                .build();
        Osmformat.PrimitiveBlock rest = empty.toBuilder()
                .addPrimitivegroup(Osmformat.PrimitiveGroup.newBuilder()
                        .addWays(Osmformat.Way.newBuilder()
                                .setId(20)
                                .addAllRefs(List.of(10L, 1L, 1L, -2L))
                                .addAllKeys(List.of(1, 3))
                                .addAllVals(List.of(2, 4))))
                .addPrimitivegroup(Osmformat.PrimitiveGroup.newBuilder()
                        .addRelations(Osmformat.Relation.newBuilder()
                                .setId(30)
                                .addMemids(20)
                                .addRolesSid(11)
                                .addTypes(Osmformat.Relation.MemberType.WAY)
                                .addAllKeys(List.of(7, 9))
                                .addAllVals(List.of(8, 10))))
                .build();
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        writeBlock(
                "OSMHeader",
                Osmformat.HeaderBlock.newBuilder()
                        .addRequiredFeatures("DenseNodes")
                        .build()
                        .toByteArray(),
                file);
        writeBlock("OSMData", nodes.toByteArray(), file);
        writeBlock("OSMData", rest.toByteArray(), file);
        return file.toByteArray();
    }

    private static void writeBlock(String type, byte[] content, OutputStream file) throws IOException {
        ByteString.Output packed = ByteString.newOutput();
        try (OutputStream zlib = new DeflaterOutputStream(packed)) {
            zlib.write(content);
        }
        byte[] blob = Fileformat.Blob.newBuilder()
                .setRawSize(content.length)
                .setZlibData(packed.toByteString())
                .build()
                .toByteArray();
        byte[] header = Fileformat.BlobHeader.newBuilder()
                .setType(type)
                .setDatasize(blob.length)
                .build()
                .toByteArray();
        file.write(ByteBuffer.allocate(Integer.BYTES).putInt(header.length).array());
        file.write(header);
        file.write(blob);
    }
}
