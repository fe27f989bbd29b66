package org.hizir.cli.tags;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.Callable;
import org.hizir.base.BadInputException;
import org.hizir.cli.relay.CentreLink;
import org.hizir.cli.relay.StateLog;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "tags",
        description = "Passes what a fixed RFID reader reads over LLRP on to the centre.",
        footer = "%nVariables:%n  " + TagsCommand.TOKEN + "  a token of an account with the role reader")
public final class TagsCommand implements Callable<Void> {
    static final String TOKEN = "HIZIR_READER_TOKEN";
    private static final Duration RETRY = Duration.ofSeconds(2);
    /** A reader reports a tag many times a second for as long as it is in reach. */
    private static final Duration REPEAT = Duration.ofSeconds(30);

    static final class Location {
        @Option(names = "--point", paramLabel = "ID", description = "The triage point at which it stands.")
        @Nullable
        Long point;

        @Option(names = "--unit", paramLabel = "ID", description = "The ambulance that it is in.")
        @Nullable
        String unit;

        @Option(names = "--hospital", paramLabel = "ID", description = "The hospital at whose door it stands.")
        @Nullable
        String hospital;

        @Option(names = "--morgue", paramLabel = "NAME", description = "The morgue at which it stands.")
        @Nullable
        String morgue;
    }

    record Scan(
            String tag,
            Instant time,
            @Nullable Long point,
            @Nullable String unit,
            @Nullable String hospital,
            @Nullable String morgue) {}

    @Spec
    CommandSpec spec;

    @Option(names = "--reader", required = true, paramLabel = "HOST", description = "The reader's address.")
    String host;

    @Option(names = "--reader-port", paramLabel = "N", description = "Its LLRP port.")
    int port = 5084;

    @Option(names = "--centre", required = true, paramLabel = "URL", description = "The centre's address.")
    URI centre;

    @Option(
            names = "--data",
            required = true,
            paramLabel = "DIR",
            description = "Keeps what was read until the centre has it.")
    Path data;

    @CommandLine.ArgGroup(multiplicity = "1")
    Location at = new Location();

    private final Map<String, Instant> passedOn = new HashMap<>();

    @Override
    public Void call() throws InterruptedException {
        if (port < 1 || port > 65_535) {
            throw new BadInputException("--reader-port must be from 1 to 65535, not " + port);
        }
        var log = new StateLog(spec.commandLine().getErr());
        ScanSpool spool = new ScanSpool(
                new CentreLink(centre, TOKEN, "reader"),
                data,
                spec.commandLine().getErr());
        spool.start();
        while (true) {
            try {
                LlrpReader.listen(
                        host, port, tag -> take(tag, spool), () -> log.report("Reading tags at " + host + "."));
            } catch (IOException e) {
                log.report("The reader at " + host + " is lost (" + e + "). Trying again.");
            }
            Thread.sleep(RETRY.toMillis());
        }
    }

    private void take(String tag, ScanSpool spool) {
        Instant now = Instant.now();
        passedOn.values().removeIf(time -> Duration.between(time, now).abs().compareTo(REPEAT) > 0);
        if (passedOn.putIfAbsent(tag, now) == null) {
            spool.keep(new Scan(tag, now, at.point, at.unit, at.hospital, at.morgue));
        }
    }
}
