package org.hizir.cli.panels;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.hizir.base.BadInputException;
import org.hizir.base.NoAnswerException;
import org.hizir.base.Point;
import org.hizir.cli.RunningServices;
import org.hizir.cli.radio.GpsFeed;
import org.hizir.telemetry.Reading;
import org.hizir.telemetry.mqtt.DeviceLink;
import org.hizir.telemetry.mqtt.Payload.SendAmbulanceLocation;
import org.hizir.telemetry.panels.Roadway;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "ambulance",
        description =
                "A vehicle's end: asks for the routes, picks one, and sends a track or a receiver's fixes. Fire and police vehicles use it too.")
final class AmbulanceCommand implements Runnable {
    private static final int FAREWELL_SECONDS = 3;
    private static final double TOP_KMH = 250;

    @Spec
    CommandSpec spec;

    @Mixin
    DeviceOptions device = new DeviceOptions();

    @Option(
            names = "--route",
            paramLabel = "NAME",
            description =
                    "The corridor to take. Without it, the driver is asked; no answer means the mission's own route.")
    @Nullable
    String route;

    @Option(names = "--track", paramLabel = "FILE", description = "Points to send, as columns lat,lon.")
    @Nullable
    Path track;

    @Option(names = "--interval", paramLabel = "S", description = "The seconds between a track's fixes.")
    double intervalSeconds = 1;

    @Option(
            names = "--speed",
            paramLabel = "KMH",
            description = "Drives along the track at this speed, in place of sending its points as they are.")
    @Nullable
    Double speedKmh;

    @Option(
            names = "--gps",
            paramLabel = "SOURCE",
            description = "NMEA from a serial port, a pipe, or a file, which is followed as it grows.")
    @Nullable
    Path gps;

    @Option(names = "--gps-baud", paramLabel = "N", description = "The speed of the receiver's serial port.")
    int gpsBaud = 4800;

    @Option(names = "--wait", paramLabel = "S", description = "How long to wait for the centre's answer.")
    int waitSeconds = 30;

    private final RouteChooser chooser = new RouteChooser();

    @Override
    public void run() {
        if ((track == null) == (gps == null)) {
            throw new BadInputException("Give either --track or --gps");
        }
        PanelsCommand.requirePositive("--interval", intervalSeconds, 3600);
        PanelsCommand.requirePositive("--gps-baud", gpsBaud, 1_000_000);
        PrintWriter err = spec.commandLine().getErr();
        List<Point> points = track == null ? List.of() : readTrack(track);
        try (RunningServices services = new RunningServices()) {
            DeviceLink link = services.start(
                    () -> new DeviceLink(device.address(), device.read(false), chooser::hear, DeviceOptions.tell(err)),
                    DeviceLink::close);
            GpsFeed feed = gps == null
                    ? null
                    : new GpsFeed(gps, gpsBaud, null, fix -> link.send(SendAmbulanceLocation.of(fix)), err);
            link.open();
            String chosen = pick(chooser.findRoutes(link, waitSeconds).orElseThrow(() -> unanswered(link)));
            if (!chooser.choose(link, chosen, waitSeconds)) {
                throw unanswered(link);
            }
            services.start(() -> link, open -> chooser.choose(open, null, FAREWELL_SECONDS));
            spec.commandLine()
                    .getOut()
                    .println(chosen == null ? "Following the mission's own route" : "Taking " + chosen);
            if (feed != null) {
                feed.run();
            }
            drive(points, link);
        }
    }

    private List<Point> readTrack(Path file) {
        List<Point> points = PanelsCommand.readPoints(file);
        if (speedKmh != null) {
            PanelsCommand.requirePositive("--speed", speedKmh, (int) TOP_KMH);
            return new Roadway(points)
                    .listEvery(Math.max(0.1, speedKmh / Reading.KMH_PER_METER_PER_SECOND * intervalSeconds));
        }
        if (IntStream.range(1, points.size())
                .anyMatch(i ->
                        points.get(i - 1).metersTo(points.get(i)) / intervalSeconds * Reading.KMH_PER_METER_PER_SECOND
                                > TOP_KMH)) {
            spec.commandLine()
                    .getErr()
                    .println(
                            "At this --interval the track has impossible leaps, which the centre sets aside. Give a longer one, or --speed.");
        }
        return points;
    }

    private @Nullable String pick(List<String> routes) {
        PrintWriter out = spec.commandLine().getOut();
        out.println("Routes: " + (routes.isEmpty() ? "none" : String.join(", ", routes)));
        String wanted = route != null || routes.isEmpty() ? route : askDriver();
        if (wanted != null && !routes.contains(wanted)) {
            throw new BadInputException(
                    "The centre has no route '" + wanted + "'. Its routes are: " + String.join(", ", routes));
        }
        return wanted;
    }

    @SuppressWarnings("SystemConsoleNull") // Console.isTerminal needs Java 22.
    private @Nullable String askDriver() {
        if (System.console() == null) {
            return null;
        }
        String answer = System.console().readLine("Which one? Enter alone takes the mission's own route: ");
        return answer == null || answer.isBlank() ? null : answer.strip();
    }

    private void drive(List<Point> points, DeviceLink link) {
        long startNanos = System.nanoTime();
        int sent = 0;
        for (int i = 0; i < points.size(); i++) {
            long dueNanos = startNanos + (long) (i * intervalSeconds * 1e9);
            while (dueNanos - System.nanoTime() > 0) {
                LockSupport.parkNanos(dueNanos - System.nanoTime());
            }
            Point point = points.get(i);
            Double course = i > 0 && !point.equals(points.get(i - 1))
                    ? points.get(i - 1).bearingTo(point)
                    : null;
            sent += link.findTrouble().isEmpty() ? 1 : 0;
            link.send(new SendAmbulanceLocation(Instant.now(), point.lat(), point.lon(), speedKmh, course));
        }
        spec.commandLine().getOut().println("Sent " + sent + " of " + points.size() + " fixes");
    }

    private static NoAnswerException unanswered(DeviceLink link) {
        return new NoAnswerException(
                link.findTrouble()
                        .orElse(
                                "The broker is there, but the centre does not answer. Check that it runs, that these credentials are its latest, and that both clocks are right"));
    }
}
