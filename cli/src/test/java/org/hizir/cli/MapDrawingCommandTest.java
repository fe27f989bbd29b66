package org.hizir.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MapDrawingCommandTest {
    private static final String DRAWING = """
            0 SECTION 2 ENTITIES
            0 LINE 8 YOL 10 500000 20 4400000 11 500000 21 4401000
            0 LINE 8 CADDE 10 500000 20 4401000 11 501000 21 4401000
            0 TEXT 8 AD 10 500002 20 4400500 1 İNÖNÜ
            0 ENDSEC 0 EOF
            """.replace(' ', '\n');

    @TempDir
    Path folder;

    private Result importText(String text, String options) throws IOException {
        Path file = Files.writeString(folder.resolve("town.dxf"), text);
        return Result.run(Stream.concat(
                        Stream.of("map", "import", file.toString(), "--data", folder.toString()),
                        Stream.of(options.split(" ", -1)))
                .toArray(String[]::new));
    }

    @Test
    void withoutOptionsADrawingIsDescribed() throws IOException {
        importText(DRAWING, "--format csv").assertRefused("x 500000 to 501000, y 4401000 to 4401000");
    }

    @Test
    void theReportGoesToStandardErrorAndTheResultStaysATable() throws IOException {
        Result result =
                importText(DRAWING, "--crs EPSG:2320 --road-layer yol --road-layer Cadde --name-layer ad --format csv");

        assertThat(result.err()).contains("100% Saving", "2.0 km of road, 50% of it named, in one network");
        assertThat(result.out().lines()).hasSize(2).last().asString().startsWith("town,2,39.73237");
    }

    @Test
    void optionsForADrawingAreNotPassedOverOnAnotherFile() throws IOException {
        importText("<osm/>", "--crs EPSG:2320").assertRefused("is not a DXF drawing");
    }
}
