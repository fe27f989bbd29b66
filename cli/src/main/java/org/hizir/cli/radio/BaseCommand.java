package org.hizir.cli.radio;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.Callable;
import org.hizir.cli.relay.CentreLink;
import org.hizir.telemetry.radio.link.Link;
import org.hizir.telemetry.radio.polling.Poller;
import org.hizir.telemetry.radio.polling.PollingPace;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "base",
        description = "Links a radio to the centre: polls the vehicles, and takes missions and texts to them.",
        footer = "%nVariables:%n  " + BaseCommand.TOKEN + "  a token of an account with the role radio")
final class BaseCommand implements Callable<Void> {
    static final String TOKEN = "HIZIR_RADIO_TOKEN";
    private static final int HOUR_SECONDS = 3600;

    @Spec
    CommandSpec spec;

    @Option(names = "--centre", required = true, paramLabel = "URL", description = "The centre's address.")
    URI centre;

    @Option(
            names = "--data",
            required = true,
            paramLabel = "DIR",
            description = "Keeps what was heard until the centre has it.")
    Path data;

    @Option(names = "--mission-interval", paramLabel = "S", description = "Between polls of a vehicle on a mission.")
    int missionSeconds = 15;

    @Option(names = "--idle-interval", paramLabel = "S", description = "Between polls of any other.")
    int idleSeconds = 120;

    @Option(
            names = "--timeout",
            paramLabel = "MS",
            description = "How long a quiet channel is given to bring an answer.")
    int timeoutMillis = 1000;

    @Option(names = "--retries", paramLabel = "N", description = "Further tries after a time-out.")
    int retries = 2;

    @Option(
            names = "--speech-share",
            paramLabel = "PERCENT",
            description = "The part of the time that polling leaves free.")
    int speechPercent = 50;

    @Mixin
    LinkOptions radio = new LinkOptions();

    @Override
    public Void call() throws InterruptedException {
        PollingPace pace = new PollingPace(
                Duration.ofSeconds(RadioCommand.requireWithin("--mission-interval", missionSeconds, 1, HOUR_SECONDS)),
                Duration.ofSeconds(RadioCommand.requireWithin("--idle-interval", idleSeconds, 1, HOUR_SECONDS)),
                Duration.ofMillis(RadioCommand.requireWithin("--timeout", timeoutMillis, 200, 10_000)),
                RadioCommand.requireWithin("--retries", retries, 0, 10),
                RadioCommand.requireWithin("--speech-share", speechPercent, 0, 95) / 100.0);
        Uplink uplink = new Uplink(
                new CentreLink(centre, TOKEN, "radio"), data, spec.commandLine().getErr());
        Link link = radio.open();
        uplink.start();
        Poller poller = new Poller(pace, uplink::keep);
        try {
            while (true) {
                poller.assign(uplink.getWork());
                link.serve(poller, () -> System.nanoTime() / 1_000_000);
            }
        } catch (IOException e) {
            throw RadioCommand.lostRadio(e);
        }
    }
}
