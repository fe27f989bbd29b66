package org.hizir.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MapSearchCommandTest {
    @TempDir
    static Path folder;

    @BeforeAll
    static void importStreet() throws IOException {
        assertThat(map("import", write("street.osm", MapCommandTest.STREET)).exitCode())
                .isZero();
    }

    private static Result map(String... args) {
        String data = folder.resolve("data").toString();
        return Result.run(Stream.of(Stream.of("map"), Stream.of(args), Stream.of("--data", data))
                .flatMap(words -> words)
                .toArray(String[]::new));
    }

    private static String write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text).toString();
    }

    @Test
    void takesItsWordsWithoutQuotesAndSaysHowExactEachPlaceIs() {
        assertThat(map("search", "INONU", "cad", "--format", "csv").out().lines())
                .satisfiesExactly(
                        header -> assertThat(header).isEqualTo("row,rank,label,lat,lon,kind,accuracy_m"),
                        place -> assertThat(place).startsWith("1,1,İnönü Caddesi,39.005,33,street,"));
    }

    @Test
    void aBatchKeepsItsRowNumbersWhereSomeFindNothing() throws IOException {
        Result result = map("search", "--batch", write("queries.csv", "query\nzzzzzz\ninönü\n"), "--format", "csv");

        assertThat(result.exitCode()).isZero();
        assertThat(result.out().lines().skip(1)).singleElement().asString().startsWith("2,1,İnönü");
    }

    @Test
    void findingNothingIsNoAnswer() {
        Result result = map("search", "zzzzzz");

        assertThat(result.exitCode()).isEqualTo(1);
        assertThat(result.out()).isEmpty();
        assertThat(result.err()).contains("Nothing on the map").doesNotContain("\tat ");
    }

    @Test
    void refusesAMissingQueryAndAnEmptyLimit() {
        map("search").assertRefused("QUERY");
        map("search", "inönü", "--limit", "0").assertRefused("--limit");
    }
}
