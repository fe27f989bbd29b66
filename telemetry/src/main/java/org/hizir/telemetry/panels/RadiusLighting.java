package org.hizir.telemetry.panels;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hizir.base.Point;

/** The method of Varlı and Bingöl (2024): each fix lights the nearest unused panel that has it within its radius. */
final class RadiusLighting implements Lighting {
    private final Map<String, Double> litUntil = new LinkedHashMap<>();
    private List<PanelSpot> panels = List.of();

    @Override
    public void follow(Course course) {
        panels = course.stops().stream().map(Course.Stop::panel).toList();
    }

    @Override
    public void see(double seconds, Point place) {
        panels.stream()
                .filter(panel ->
                        !litUntil.containsKey(panel.id()) && place.metersTo(panel.point()) <= panel.radiusKm() * 1000)
                .min(Comparator.comparingDouble(panel -> place.metersTo(panel.point())))
                .ifPresent(panel -> litUntil.put(panel.id(), seconds + panel.displaySeconds()));
    }

    @Override
    public Map<String, Double> litUntil() {
        return Collections.unmodifiableMap(litUntil);
    }

    @Override
    public boolean isAstray() {
        return false;
    }
}
