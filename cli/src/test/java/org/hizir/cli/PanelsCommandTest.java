package org.hizir.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PanelsCommandTest {
    @TempDir
    Path folder;

    private String panels;
    private String track;

    @BeforeEach
    void writeFiles() throws IOException {
        panels = write(
                "panels.csv",
                "id;lat;lon;routes;radius_km;display_s\nBir;40,01;29;E5 TEM;0,6;25\nİki;40,02;29;TEM;1;7\n");
        track = write(
                "track.csv",
                "lat,lon\n"
                        + IntStream.range(0, 8)
                                .mapToObj(n -> (40 + n * 0.002) + ",29\n")
                                .collect(joining()));
    }

    private String write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text).toString();
    }

    private Result replay(String... more) {
        return Result.run(Stream.concat(
                        Stream.of(
                                "panels",
                                "replay",
                                "--panels",
                                panels,
                                "--track",
                                track,
                                "--interval",
                                "10",
                                "--format",
                                "csv"),
                        Stream.of(more))
                .toArray(String[]::new));
    }

    @Test
    void theRadiusMethodLightsForAFixedTime() {
        assertThat(replay("--route", "E5", "--mode", "radius").out().lines())
                .containsExactly("time_s,panel,state,fix,distance_km", "30,Bir,on,4,0.44478", "55,Bir,off,6,0.00000");
    }

    @Test
    void thePredictiveMethodLightsUntilTheAmbulanceHasPassed() {
        assertThat(replay("--route", "E5", "--path", track, "--lead", "30")
                        .out()
                        .lines()
                        .skip(1))
                .containsExactly("20,Bir,on,3,0.66717", "60,Bir,off,7,0.22239");
    }

    @Test
    void whatIsMissingIsNamed() throws IOException {
        replay("--route", "D100", "--mode", "radius").assertRefused("Its routes are E5, TEM");
        replay("--route", "E5").assertRefused("--path");
        replay("--route", "E5", "--path", track, "--lead", "NaN").assertRefused("--lead must be");
        for (String text :
                List.of("", "null", "[]", "{}", "{\"username\":\"panel-1\",\"password\":\"x\",\"key\":\"c2hvcnQ=\"}")) {
            Result.run("panels", "panel", "--credentials", write("panel.json", text))
                    .assertRefused("does not hold a device's");
        }
    }
}
