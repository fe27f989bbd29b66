package org.hizir.cli;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import org.hizir.base.NoAnswerException;
import org.hizir.base.table.TableReader;
import org.hizir.telemetry.Reading;
import org.hizir.telemetry.log.TrackLog;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "gps", description = "Reads a receiver's log.", subcommands = GpsCommand.Decode.class)
final class GpsCommand {
    private GpsCommand() {}

    @Command(
            name = "decode",
            description = "Prints the fixes of an NMEA or GPX log, with the dates that the receiver gave.")
    static final class Decode implements Runnable {
        @Spec
        CommandSpec spec;

        @Parameters(paramLabel = "FILE")
        Path file;

        @Option(
                names = "--date",
                paramLabel = "YYYY-MM-DD",
                description = "The UTC day on which a log without dates starts. Today by default.")
        @Nullable
        LocalDate date;

        @Mixin
        Output output = new Output();

        @Override
        public void run() {
            LocalDate day = requireNonNullElse(date, LocalDate.now(ZoneOffset.UTC));
            TrackLog.Read log = TrackLog.read(file.toString(), TableReader.readBytes(file), day);
            if (log.readings().isEmpty()) {
                throw new NoAnswerException(
                        file
                                + " holds no fix. It needs RMC, GGA or GLL sentences from a receiver that saw the sky, or a GPX track");
            }
            if (!log.dated() && date == null) {
                spec.commandLine()
                        .getErr()
                        .println("The log has no dates, so it is put on " + day + ". Give its own day with --date.");
            }
            output.print(
                    spec.commandLine().getOut(),
                    List.of("time", "lat", "lon", "speed_kmh", "course"),
                    log.readings().stream().map(Decode::toCells).toList());
        }

        private static List<@Nullable Object> toCells(Reading reading) {
            Double kmh = reading.speedKmh();
            return Arrays.asList(
                    reading.time().toString(),
                    toCell(reading.lat()),
                    toCell(reading.lon()),
                    kmh == null ? null : Math.round(kmh * 1000) / 1000.0,
                    reading.course());
        }

        private static @Nullable Double toCell(double degrees) {
            return Double.isFinite(degrees) ? MapCommand.degrees(degrees) : null;
        }
    }
}
