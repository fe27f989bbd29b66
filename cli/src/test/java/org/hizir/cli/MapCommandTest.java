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
    static final String STREET = """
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

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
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
