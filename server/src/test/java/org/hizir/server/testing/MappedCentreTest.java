package org.hizir.server.testing;

import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hizir.base.Point;
import org.hizir.maps.MapStore;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.util.FileSystemUtils;

/**
 * Tests on a map of two banks. The scene is on the east bank, 170 m from the station across the river. The near bridge
 * is 2.2 km north, and the far one 3.3 km.
 *
 * <pre>
 *   7---8
 *   2---3
 *   |   |        5---6 (an island)
 *   |   |
 *   1   4 scene
 * </pre>
 */
public abstract class MappedCentreTest extends CentreTest {
    protected static final Point SCENE = new Point(40.0, 29.002);
    private static final String RIVER_TOWN = """
            <?xml version="1.0" encoding="UTF-8"?>
            <osm version="0.6">
              <node id="1" lat="40.0" lon="29.0"/><node id="2" lat="40.02" lon="29.0"/>
              <node id="3" lat="40.02" lon="29.002"/><node id="4" lat="40.0" lon="29.002"/>
              <node id="5" lat="40.01" lon="29.05"/><node id="6" lat="40.01" lon="29.06"/>
              <node id="7" lat="40.03" lon="29.0"/><node id="8" lat="40.03" lon="29.002"/>
              <way id="1"><nd ref="1"/><nd ref="2"/><nd ref="7"/><tag k="highway" v="residential"/><tag k="name" v="Batı Sokağı"/></way>
              <way id="2"><nd ref="2"/><nd ref="3"/><tag k="highway" v="residential"/><tag k="bridge" v="yes"/></way>
              <way id="3"><nd ref="8"/><nd ref="3"/><nd ref="4"/><tag k="highway" v="residential"/><tag k="name" v="Ilıca Sokağı"/></way>
              <way id="4"><nd ref="5"/><nd ref="6"/><tag k="highway" v="residential"/></way>
              <way id="5"><nd ref="7"/><nd ref="8"/><tag k="highway" v="residential"/><tag k="bridge" v="yes"/></way>
            </osm>
            """;

    /** While the centre runs. */
    @BeforeAll
    protected static void importMap(@TempDir Path folder) throws IOException {
        String version = new MapStore(dataFolder)
                .importFile(Files.writeString(folder.resolve("river.osm"), RIVER_TOWN), step -> {})
                .version();
        await().until(() ->
                admin.get("/map").ok().at("/map/version").asString("").equals(version));
    }

    @AfterAll
    static void removeMap() throws IOException {
        FileSystemUtils.deleteRecursively(dataFolder.resolve("map"));
        await().until(() -> !admin.get("/map").ok().hasNonNull("map"));
    }
}
