package org.hizir.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.json.JsonMapper;

@Tag("slow")
class PlanCommandTest {
    @TempDir
    Path folder;

    @Test
    void theExampleIsPlannedAndItsResultsWritten() {
        String region = folder.resolve("region.xlsx").toString();
        assertThat(Result.run("plan", "example", region).exitCode()).isZero();
        Result.run("plan", "example", region).assertRefused("exists already");
        Result.run("plan", "sites", region, "--alpha", "2").assertRefused("--alpha must be a number from 0 to 1");
        Result.run("plan", "simulate", region, "--scenario", "X").assertRefused("no scenario 'X'");

        Result planned = Result.run(
                "plan",
                "sites",
                region,
                "--no-triage",
                "--gap",
                "0.01",
                "--format",
                "csv",
                "--out",
                folder.resolve("out").toString());
        assertThat(planned.out())
                .as(planned.err())
                .startsWith("objective,bound,")
                .contains(",true,");
        assertThat(folder.resolve("out").toFile().list())
                .containsExactlyInAnyOrder("results.xlsx", "results.geojson", "results.html", "results.json");

        Result impossible = Result.run("plan", "sites", region, "--alpha", "1", "--t1-limit-km", "0.5");
        assertThat(impossible.exitCode()).isEqualTo(Hizir.NO_ANSWER);
        assertThat(impossible.err()).contains("The highest that can is 0", "Nothing is within that limit of A");
    }

    @Test
    void anInterruptGivesTheBestSoFar() throws IOException {
        Result stopped = Launched.run(folder, """
                "$HIZIR" plan example town >/dev/null
                "$HIZIR" plan ambulances town --plans 400 --format json 2>log &
                until grep -q searching log; do kill -0 $! || break; sleep 0.2; done
                kill $!
                wait $!
                """);
        assertThat(stopped.exitCode()).isZero();
        assertThat(JsonMapper.shared()
                        .readTree(stopped.out())
                        .at("/points/0/bound")
                        .asDouble())
                .isPositive();
        assertThat(folder.resolve("log")).content().contains("best so far");
    }
}
