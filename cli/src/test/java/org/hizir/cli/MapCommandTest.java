package org.hizir.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hizir.cli.Result.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MapCommandTest {
    /** One street, running 1,112 m north. */
    private static final String STREET = """
            <osm version='0.6'>
              <node id='1' lat='39.0' lon='33.0'/>
              <node id='2' lat='39.01' lon='33.0'/>
              <way id='1'><nd ref='1'/><nd ref='2'/>
                <tag k='highway' v='residential'/><tag k='name' v='İnönü Caddesi'/></way>
            </osm>
            """;

    @TempDir
    static Path folder;

    @BeforeAll
    static void importStreet() throws IOException {
        Result result = map("import", write("street.osm", STREET), "--format", "csv");

        assertThat(result.out().lines())
                .containsExactly("name,road_segments,south,west,north,east", "street,1,39,33,39.01,33");
    }

    private static Result map(String... args) {
        return run(Stream.of(Stream.of("map"), Stream.of(args), Stream.of("--data", path("data")))
                .flatMap(words -> words)
                .toArray(String[]::new));
    }

    private static String path(String name) {
        return folder.resolve(name).toString();
    }

    private static String write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text).toString();
    }

    @Test
    void aRouteInJsonHasItsLineWithLongitudeFirst() {
        Result result = map("route", "--from", "39,33", "--to", "39.01,33", "--by", "time", "--format", "json");

        assertThat(result.out().lines()).containsExactly("""
                {"distanceMeters":1111.9,"durationSeconds":160.1,"junctions":0,\
                "geometry":{"type":"LineString","coordinates":[[33.0,39.0],[33.0,39.01]]}}""");
    }

    @Test
    void aBatchOfRoutesAnswersEveryRowInOrder() throws IOException {
        String trips = write("trips.csv", "from_lat,from_lon,to_lat,to_lon\n41,29,39,33\n39,33,39.01,33\n");

        Result json = map("route", "--batch", trips, "--format", "json");
        Result csv = map("route", "--batch", trips, "--format", "csv");

        assertThat(json.exitCode()).isZero();
        assertThat(json.out().lines())
                .satisfiesExactly(
                        first -> assertThat(first).startsWith("{\"error\":\"41.0,29.0 is more than"),
                        second -> assertThat(second).startsWith("{\"distanceMeters\""));
        assertThat(csv.out().lines()).hasSize(3).endsWith("2,1111.9,160.1,0,");
    }

    @Test
    void aBadRowIsNamedBeforeAnyIsAnswered() throws IOException {
        String trips = write("bad.csv", "from_lat,from_lon,to_lat,to_lon\n39,33,39.01,33\n39,33,north,33\n");

        Result result = map("route", "--batch", trips);

        assertThat(result.exitCode()).isEqualTo(2);
        assertThat(result.out()).isEmpty();
        assertThat(result.err()).contains("bad.csv, row 3, column to_lat");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            route --from 39,33 --to 41,29           | 1 | 41.0,29.0 is more than 1000 m from any road
            route --from 39,33                      | 2 | --from and --to
            route --from 39,33 --to 410,29          | 2 | lat must be between
            route --from 39,33 --to 39,33 --by luck | 2 | --by
            route --batch missing.csv               | 2 | missing.csv cannot be read
            import missing.osm                      | 2 | missing.osm cannot be read
            """)
    void failuresGiveTheirCauseAndExitCode(String words, int exitCode, String cause) {
        Result result = map(words.split(" ", -1));

        assertThat(result.exitCode()).isEqualTo(exitCode);
        assertThat(result.out()).isEmpty();
        assertThat(result.err()).contains(cause).doesNotContain("\tat ");
    }

    @Test
    void aFolderWithoutAMapSaysHowToGetOne() {
        Result result = run("map", "search", "moda", "--data", path("empty"));

        assertThat(result.exitCode()).isEqualTo(2);
        assertThat(result.err()).contains("hizir map import");
    }

    @Test
    void aTownIsGeneratedButNeverOverAnotherFile() {
        Result first = run("map", "generate", "--seed", "7", "--out", path("town.osm"));
        Result again = run("map", "generate", "--out", path("town.osm"));
        Result nowhere = run("map", "generate", "--out", path("no/such/town.osm"));

        assertThat(first.exitCode()).isZero();
        assertThat(folder.resolve("town.osm")).content(UTF_8).contains("made-up");
        assertThat(again.err()).contains("already exists");
        assertThat(nowhere.exitCode()).isEqualTo(2);
    }
}
