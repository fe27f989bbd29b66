package org.hizir.cli;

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

class MapRouteCommandTest {
    /** A street that runs 1,112 m north, and a motorway that curves east of it. */
    private static final String ROADS = """
            <osm version='0.6'>
              <node id='1' lat='39.0' lon='33.0'/><node id='2' lat='39.01' lon='33.0'/>
              <node id='3' lat='39.005' lon='33.005'/>
              <way id='1'><nd ref='1'/><nd ref='2'/>
                <tag k='highway' v='residential'/><tag k='name' v='İnönü Caddesi'/></way>
              <way id='2'><nd ref='2'/><nd ref='3'/><nd ref='1'/>
                <tag k='highway' v='motorway'/><tag k='oneway' v='yes'/></way>
            </osm>
            """;

    @TempDir
    static Path folder;

    @BeforeAll
    static void importRoads() throws IOException {
        assertThat(run("map", "import", write("roads.osm", ROADS), "--data", data())
                        .exitCode())
                .isZero();
    }

    private static String data() {
        return folder.resolve("data").toString();
    }

    private static Result route(String... args) {
        return run(Stream.concat(Stream.of("map", "route", "--data", data()), Stream.of(args))
                .toArray(String[]::new));
    }

    private static String write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text).toString();
    }

    @Test
    void aRouteInJsonHasItsLineWithLongitudeFirstAndItsInstructions() {
        Result result = route("--from", "39,33", "--to", "39.01,33", "--at", "03:00", "--format", "json");

        assertThat(result.out().lines()).singleElement().asString().startsWith("""
                {"distanceMeters":1111.9,"durationSeconds":160.1,"junctions":0,"metersLeft":0.0,\
                "geometry":{"type":"LineString","coordinates":[[33.0,39.0],[33.0,39.01]]},\
                "instructions":[{"maneuver":"depart","street":"İnönü Caddesi","point":{"lat":39.0,"lon":33.0},""");
    }

    @ParameterizedTest
    @CsvSource({"tr, '1,1 kilometre sonra hedefe varacaksınız'", "en, Head north on İnönü Caddesi"})
    void aTableHasTheInstructionsInOneLanguage(String language, String sentence) {
        assertThat(route("--from", "39,33", "--to", "39.01,33", "--lang", language)
                        .out())
                .contains(sentence);
    }

    @ParameterizedTest
    @CsvSource({
        "time, 03:00, '1408.2,63.4'",
        "distance, 03:00, '1111.9,160.1'",
        "distance, 08:30, '1111.9,190.6'",
        "distance, 2026-03-02T08:30, '1111.9,190.6'",
        "distance, 2026-03-02T05:30Z, '1111.9,190.6'"
    })
    void theCriterionChoosesTheWayAndTheCentresHourTheSpeed(String by, String at, String figures) {
        assertThat(route("--from", "39.01,33", "--to", "39,33", "--by", by, "--at", at, "--format", "csv")
                        .out())
                .contains("1," + figures);
    }

    @Test
    void aBatchOfRoutesAnswersEveryRowInOrder() throws IOException {
        String trips = write("trips.csv", "from_lat,from_lon,to_lat,to_lon\n41,29,39,33\n39,33,39.01,33\n");

        Result json = route("--batch", trips, "--format", "json");
        Result csv = route("--batch", trips, "--format", "csv", "--at", "03:00");

        assertThat(json.exitCode()).isZero();
        assertThat(json.out().lines())
                .satisfiesExactly(
                        first -> assertThat(first).startsWith("{\"error\":\"41.0,29.0 is more than"),
                        second -> assertThat(second).startsWith("{\"distanceMeters\""));
        assertThat(csv.out().lines()).hasSize(3).endsWith("2,1111.9,160.1,0,0,");
    }

    @Test
    void aBadRowIsNamedBeforeAnyIsAnswered() throws IOException {
        String trips = write("bad.csv", "from_lat,from_lon,to_lat,to_lon\n39,33,39.01,33\n39,33,north,33\n");

        Result result = route("--batch", trips);

        assertThat(result.exitCode()).isEqualTo(2);
        assertThat(result.out()).isEmpty();
        assertThat(result.err()).contains("bad.csv, row 3, column to_lat");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --from 39,33 --to 41,29           | 1 | 41.0,29.0 is more than 1000 m from any road
            --from 39,33                      | 2 | --from and --to
            --from 39,33 --to 410,29          | 2 | lat must be between
            --from 39,33 --to 39,33 --by luck | 2 | --by
            --from 39,33 --to 39,33 --at noon | 2 | is not a time
            --batch missing.csv               | 2 | missing.csv cannot be read
            """)
    void failuresGiveTheirCauseAndExitCode(String words, int exitCode, String cause) {
        Result result = route(words.split(" ", -1));

        assertThat(result.exitCode()).isEqualTo(exitCode);
        assertThat(result.out()).isEmpty();
        assertThat(result.err()).contains(cause).doesNotContain("\tat ");
    }
}
