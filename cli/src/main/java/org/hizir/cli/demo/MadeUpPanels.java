package org.hizir.cli.demo;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import org.hizir.base.Point;
import org.hizir.maps.search.Place;
import org.hizir.telemetry.mqtt.BrokerAddress;
import org.hizir.telemetry.mqtt.DeviceCredentials;
import org.hizir.telemetry.mqtt.PanelDevice;
import org.hizir.telemetry.mqtt.Payload;
import tools.jackson.databind.json.JsonMapper;

/** Panels along the ways that the demo's ambulances take most. Each is a real client of the broker, with no screen. */
final class MadeUpPanels implements AutoCloseable {
    private record Site(Point point, double bearing) {
        boolean crowds(Site other, double meters) {
            return point.metersTo(other.point) < meters
                    && Math.abs(Math.IEEEremainder(bearing - other.bearing, 360)) < 60;
        }
    }

    private static final int PANELS = 30;
    private static final int TRIPS = 24;
    private static final double APART_METERS = 600;
    private static final double STRAIGHT_METERS = 60;

    private final ScheduledExecutorService worker = Executors.newSingleThreadScheduledExecutor();
    private final List<PanelDevice> devices = new ArrayList<>();

    void putUp(Api api, BrokerAddress broker, Territory territory) {
        Map<Site, Integer> uses = new LinkedHashMap<>();
        for (int trip = 0; trip < TRIPS; trip++) {
            Point scene =
                    territory.scenes().get(trip % territory.scenes().size()).point();
            countUses(api, findNearest(territory.stations(), scene), scene, uses);
            countUses(api, scene, findNearest(territory.hospitals(), scene), uses);
        }
        List<Site> sites = new ArrayList<>();
        uses.entrySet().stream()
                .sorted(Map.Entry.<Site, Integer>comparingByValue().reversed())
                .map(Map.Entry::getKey)
                .forEach(site -> {
                    if (sites.size() < PANELS && sites.stream().noneMatch(taken -> taken.crowds(site, APART_METERS))) {
                        sites.add(site);
                    }
                });
        for (Site site : sites) {
            String id = "P" + (101 + devices.size());
            api.post(
                    "/panels",
                    Map.of(
                            "id",
                            id,
                            "lat",
                            site.point().lat(),
                            "lon",
                            site.point().lon(),
                            "bearing",
                            Math.round(site.bearing())));
            var credentials =
                    JsonMapper.shared().treeToValue(api.put("/devices/panel/" + id, Map.of()), DeviceCredentials.class);
            devices.add(new PanelDevice(
                    broker,
                    credentials,
                    face -> new Payload.PanelStatus(face, null),
                    trouble -> {},
                    worker,
                    System::nanoTime));
        }
    }

    private static Point findNearest(List<Place> places, Point scene) {
        return places.stream()
                .map(Place::point)
                .min(Comparator.comparingDouble(scene::metersTo))
                .orElse(scene);
    }

    private static void countUses(Api api, Point from, Point to, Map<Site, Integer> uses) {
        try {
            List<Point> line = Api.lineOf(api.get("/map/route?from=" + Api.inUrl(from) + "&to=" + Api.inUrl(to)));
            for (int i = 1; i < line.size(); i++) {
                Point start = line.get(i - 1);
                Point end = line.get(i);
                if (start.metersTo(end) > STRAIGHT_METERS && start.metersTo(from) > APART_METERS / 2) {
                    uses.merge(new Site(start.towards(end, 0.5), start.bearingTo(end)), 1, Integer::sum);
                }
            }
        } catch (Api.Refused noRoute) {
            // A trip that has no route gets no panels. Those along the other trips are enough for the demo.
        }
    }

    @Override
    public void close() {
        devices.forEach(PanelDevice::close);
        worker.shutdownNow();
    }
}
