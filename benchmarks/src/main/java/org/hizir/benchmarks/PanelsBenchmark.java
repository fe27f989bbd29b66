package org.hizir.benchmarks;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.hizir.base.Point;
import org.hizir.telemetry.mqtt.BrokerAddress;
import org.hizir.telemetry.mqtt.DeviceCredentials;
import org.hizir.telemetry.mqtt.DeviceLink;
import org.hizir.telemetry.mqtt.Face;
import org.hizir.telemetry.mqtt.PanelDevice;
import org.hizir.telemetry.mqtt.Payload;
import org.hizir.telemetry.panels.Course;
import org.hizir.telemetry.panels.Lighting;
import org.hizir.telemetry.panels.PanelSpot;
import org.hizir.telemetry.panels.Switching;
import tools.jackson.databind.json.JsonMapper;

/**
 * From a fix leaving an ambulance to its command reaching a panel, through the built product, with every device on a
 * connection of its own. The same rule, played here, tells which fix each command is due to.
 */
public final class PanelsBenchmark {
    private static final int PANELS = 1000;
    private static final int CORRIDORS = 300;
    private static final int FIXES = 80;
    private static final int LEAD_SECONDS = 20;
    private static final double METERS_PER_FIX = 20;
    private static final long SECOND = 1_000_000_000L;

    private final ScheduledExecutorService worker = Executors.newSingleThreadScheduledExecutor();
    private final List<PanelSpot> panels = new ArrayList<>();
    /** When each panel first turned to a face in this round, by panel and face. */
    private final Map<String, Long> shownNanos = new ConcurrentHashMap<>();

    private final RunningCentre centre;
    private final BrokerAddress broker;
    private int units;

    private PanelsBenchmark(RunningCentre centre, int port) {
        this.centre = centre;
        broker = BrokerAddress.parse("The broker", "mqtt://127.0.0.1:" + port);
    }

    public static void main(String[] args) throws IOException, InterruptedException {
        int port = RunningCentre.findFreePort();
        try (var centre = new RunningCentre(Files.createTempDirectory("panels").resolve("data"), 1024, port)) {
            PanelsBenchmark benchmark = new PanelsBenchmark(centre, port);
            benchmark.raisePanels();
            benchmark.drive("Warm-up, 100 ambulances", 100);
            benchmark.drive("300 ambulances", CORRIDORS);
            benchmark.drive("Baseline: 30 ambulances", 30);
        }
        System.exit(0);
    }

    private static Point place(int corridor, double meters) {
        return new Point(40 + Math.toDegrees(meters / Point.EARTH_RADIUS_METERS), 29 + corridor * 0.01);
    }

    private static List<Point> line(int corridor) {
        return List.of(place(corridor, 0), place(corridor, 2000));
    }

    private void raisePanels() throws InterruptedException {
        Random random = new Random(1);
        StringBuilder table = new StringBuilder("id,lat,lon,routes\n");
        for (int n = 0; n < PANELS; n++) {
            // Halfway between two fixes, so that rounding cannot move a command to another.
            Point point = place(n % CORRIDORS, (25.5 + random.nextInt(48)) * METERS_PER_FIX + 4);
            panels.add(new PanelSpot("P" + n, point, null, 1.5, 130));
            table.append("P" + n + "," + point.lat() + "," + point.lon() + ",C" + n % CORRIDORS + "\n");
        }
        centre.post(
                "/imports/corridors",
                IntStream.range(0, CORRIDORS)
                        .boxed()
                        .flatMap(n -> line(n).stream().map(end -> "C" + n + "," + end.lat() + "," + end.lon()))
                        .collect(joining("\n", "name,lat,lon\n", "\n")));
        centre.post("/imports/panels", table.toString());
        centre.post("/imports/stations", "id,name,lat,lon\nS,Merkez,40,29\n");
        centre.send(
                "PUT",
                "/panel-settings",
                "{\"mode\":\"predictive\",\"warnings\":true,\"leadSeconds\":" + LEAD_SECONDS + "}");
        List<DeviceCredentials> issued =
                panels.stream().map(panel -> issue("panel/" + panel.id())).toList();
        CountDownLatch connected = new CountDownLatch(PANELS);
        for (int n = 0; n < PANELS; n++) {
            var unused = new PanelDevice(
                    broker,
                    issued.get(n),
                    watch(panels.get(n)),
                    trouble -> {
                        if (trouble.isEmpty()) {
                            connected.countDown();
                        }
                    },
                    worker,
                    System::nanoTime);
        }
        connected.await();
    }

    private PanelDevice.Display watch(PanelSpot panel) {
        AtomicBoolean lit = new AtomicBoolean();
        return face -> {
            boolean on = face != Face.dark;
            if (lit.getAndSet(on) != on) {
                shownNanos.putIfAbsent(panel.id() + on, System.nanoTime());
            }
            return new Payload.PanelStatus(face, null);
        };
    }

    private DeviceCredentials issue(String device) {
        return JsonMapper.shared().readValue(centre.send("PUT", "/devices/" + device, "{}"), DeviceCredentials.class);
    }

    /** New units, one on each of the first corridors. */
    private List<DeviceLink> startAmbulances(int count) throws InterruptedException {
        int first = units;
        units += count;
        centre.post(
                "/imports/units",
                IntStream.range(first, units)
                        .mapToObj(n -> n + ",Ekip " + n + ",S,tracker-" + n)
                        .collect(joining("\n", "id,name,station,tracker_key\n", "\n")));
        Set<Integer> onRoute = ConcurrentHashMap.newKeySet();
        List<DeviceLink> links = IntStream.range(0, count)
                .mapToObj(n -> new DeviceLink(
                        broker, issue("ambulance/" + (first + n)), answer -> onRoute.add(n), trouble -> {}))
                .toList();
        links.forEach(DeviceLink::open);
        while (onRoute.size() < count) {
            IntStream.range(0, count)
                    .filter(n -> !onRoute.contains(n))
                    .forEach(n -> links.get(n).send(new Payload.SetRoute("C" + n)));
            Thread.sleep(3000);
        }
        return links;
    }

    private void drive(String name, int ambulances) throws InterruptedException {
        List<DeviceLink> links = startAmbulances(ambulances);
        shownNanos.clear();
        long[][] sentNanos = new long[ambulances][FIXES];
        Instant start = Instant.now();
        long startNanos = System.nanoTime();
        for (int fix = 0; fix < FIXES; fix++) {
            for (int n = 0; n < ambulances; n++) {
                long due = fix * SECOND + n * SECOND / ambulances;
                LockSupport.parkNanos(startNanos + due - System.nanoTime());
                Point point = place(n, fix * METERS_PER_FIX);
                sentNanos[n][fix] = System.nanoTime();
                links.get(n)
                        .send(new Payload.SendAmbulanceLocation(
                                start.plusMillis(due / 1_000_000), point.lat(), point.lon(), 72.0, 0.0));
            }
        }
        Thread.sleep(2000);
        report(name, sentNanos);
        links.forEach(link -> link.send(new Payload.SetRoute(null)));
    }

    private void report(String name, long[][] sentNanos) {
        List<Long> millis = new ArrayList<>();
        int missed = 0;
        for (int n = 0; n < sentNanos.length; n++) {
            for (Switching due : predict(n)) {
                Long shown = shownNanos.get(due.panel() + due.on());
                if (shown == null || shown < sentNanos[n][due.fix() - 1]) {
                    missed++;
                } else {
                    millis.add((shown - sentNanos[n][due.fix() - 1]) / 1_000_000);
                }
            }
        }
        Timings.print(name + ", " + missed + " missed", millis);
    }

    private List<Switching> predict(int corridor) {
        Lighting lighting = Lighting.Mode.predictive.start(LEAD_SECONDS);
        lighting.follow(Course.ofCorridor(
                line(corridor),
                IntStream.iterate(corridor, n -> n < PANELS, n -> n + CORRIDORS)
                        .mapToObj(panels::get)
                        .toList()));
        return Switching.replay(
                lighting,
                IntStream.range(0, FIXES)
                        .mapToObj(fix -> place(corridor, fix * METERS_PER_FIX))
                        .toList(),
                1);
    }
}
