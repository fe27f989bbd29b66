package org.hizir.cli.radio;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.util.concurrent.Callable;
import java.util.function.LongSupplier;
import org.hizir.cli.relay.StateFolder;
import org.hizir.telemetry.radio.link.Link;
import org.hizir.telemetry.radio.polling.Responder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "vehicle",
        description = "The vehicle's end: answers polls, shows missions and texts, and takes the crew's keys.")
final class VehicleCommand implements Callable<Void> {
    @Spec
    CommandSpec spec;

    @Option(
            names = "--id",
            required = true,
            paramLabel = "N",
            description = "The radio id that the centre gave this unit.")
    int id;

    @Option(
            names = "--gps",
            required = true,
            paramLabel = "SOURCE",
            description = "NMEA from a serial port, a pipe, or a file, which is followed as it grows.")
    Path gps;

    @Option(names = "--gps-baud", paramLabel = "N", description = "The speed of the receiver's serial port.")
    int gpsBaud = 4800;

    @Option(
            names = "--data",
            required = true,
            paramLabel = "DIR",
            description = "Keeps the mission, what is unsent, and each day's NMEA log.")
    Path data;

    @Option(
            names = "--language",
            paramLabel = "LANGUAGE",
            description = "Of the crew's screen: ${COMPLETION-CANDIDATES}.")
    CabScreen.Language language = CabScreen.Language.tr;

    @Mixin
    LinkOptions radio = new LinkOptions();

    @Override
    public Void call() throws InterruptedException {
        RadioCommand.requireWithin("--id", id, 1, Integer.MAX_VALUE);
        RadioCommand.requireWithin("--gps-baud", gpsBaud, 300, 1_000_000);
        // The wall clock of a small computer may be set at any moment, which must not age what is waiting to be sent.
        long startMillis = System.currentTimeMillis() - System.nanoTime() / 1_000_000;
        LongSupplier clockMillis = () -> startMillis + System.nanoTime() / 1_000_000;

        CabScreen screen = new CabScreen(spec.commandLine().getOut(), language, new StateFolder(data));
        Responder responder = new Responder(id, screen.recall(), screen, new SecureRandom());
        GpsFeed feed = new GpsFeed(
                gps, gpsBaud, data, responder::locate, spec.commandLine().getErr());
        Link link = radio.open();
        screen.showAll(responder.cab());
        RadioCommand.inBackground("gps", feed::run);
        RadioCommand.inBackground(
                "keys",
                () -> new BufferedReader(new InputStreamReader(System.in, UTF_8))
                        .lines()
                        .forEach(line -> screen.obey(line, responder, clockMillis.getAsLong())));
        try {
            while (true) {
                link.serve(responder, clockMillis);
            }
        } catch (IOException e) {
            throw RadioCommand.lostRadio(e);
        }
    }
}
