package org.hizir.telemetry.panels;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.hizir.base.Point;

/**
 * The road ahead of a vehicle, and the panels that may light for it.
 *
 * @param strayMeters how far from the road a fix may be and still count as on it
 */
public record Course(Roadway road, List<Stop> stops, double strayMeters) {
    public record Stop(PanelSpot panel, double alongMeters) {}

    private static final double ROADSIDE_METERS = 30;
    private static final double MAPPED_STRAY_METERS = 60;

    /** A corridor may be drawn with a point every kilometre, which cuts its bends. */
    public static final double SKETCH_METERS = 250;

    /** A route from the map. Of any number of panels, it takes those at its side that face its traffic. */
    public static Course ofRoute(List<Point> line, Collection<PanelSpot> panels) {
        return of(new Roadway(line), panels, ROADSIDE_METERS, MAPPED_STRAY_METERS);
    }

    /** A corridor, with the panels that are listed for it. Its line may be missing. */
    public static Course ofCorridor(List<Point> line, Collection<PanelSpot> panels) {
        Roadway road = new Roadway(line);
        return road.isEmpty()
                ? new Course(
                        road, panels.stream().map(panel -> new Stop(panel, 0)).toList(), SKETCH_METERS)
                : of(road, panels, SKETCH_METERS, SKETCH_METERS);
    }

    private static Course of(Roadway road, Collection<PanelSpot> panels, double besideMeters, double strayMeters) {
        List<Stop> stops = new ArrayList<>();
        for (PanelSpot panel : panels) {
            road.findPass(panel.point(), panel.bearing(), besideMeters)
                    .ifPresent(foot -> stops.add(new Stop(panel, foot.alongMeters())));
        }
        return new Course(road, stops, strayMeters);
    }
}
