package org.hizir.server.vehicles.panels;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hizir.server.vehicles.broker.Device;
import org.hizir.telemetry.panels.Course;
import org.hizir.telemetry.panels.PanelSpot;
import org.hizir.telemetry.panels.Roadway;
import org.jspecify.annotations.Nullable;

/**
 * The registers at one moment, arranged for lighting.
 *
 * @param spots every panel by id, facing its corridor's traffic if it names no direction of its own
 * @param usernames of the panels that have credentials, by panel
 */
record PanelLayout(
        PanelSettings settings,
        Map<String, PanelSpot> spots,
        Map<String, Course> corridors,
        Map<String, String> usernames) {
    static PanelLayout of(PanelSettings settings, List<Panel> panels, List<Corridor> corridors, List<Device> devices) {
        Map<String, Roadway> roads =
                corridors.stream().collect(toMap(Corridor::name, corridor -> new Roadway(corridor.line())));
        Map<String, PanelSpot> spots = new HashMap<>();
        for (Panel panel : panels) {
            spots.put(
                    panel.id(),
                    new PanelSpot(
                            panel.id(),
                            panel.point(),
                            findBearing(panel, roads),
                            panel.radiusKm(),
                            panel.displaySeconds()));
        }
        Map<String, Course> courses = new LinkedHashMap<>();
        for (Corridor corridor : corridors) {
            courses.put(
                    corridor.name(),
                    Course.ofCorridor(
                            corridor.line(),
                            panels.stream()
                                    .filter(panel -> panel.routes().contains(corridor.name()))
                                    .map(panel -> requireNonNull(spots.get(panel.id())))
                                    .toList()));
        }
        return new PanelLayout(
                settings,
                spots,
                courses,
                devices.stream()
                        .filter(device -> device.kind() == Device.DeviceKind.panel)
                        .collect(toMap(Device::owner, Device::username)));
    }

    private static @Nullable Double findBearing(Panel panel, Map<String, Roadway> roads) {
        return panel.bearing() != null
                ? panel.bearing()
                : panel.routes().stream()
                        .flatMap(route -> Optional.ofNullable(roads.get(route))
                                .flatMap(road -> road.findPass(panel.point(), null, Course.SKETCH_METERS))
                                .stream())
                        .min(Comparator.comparingDouble(Roadway.Foot::awayMeters))
                        .map(Roadway.Foot::bearing)
                        .orElse(null);
    }
}
