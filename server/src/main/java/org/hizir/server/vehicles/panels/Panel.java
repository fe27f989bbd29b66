package org.hizir.server.vehicles.panels;

import java.util.List;
import org.hizir.base.Point;
import org.hizir.server.core.api.Field;
import org.hizir.telemetry.panels.PanelSpot;
import org.jspecify.annotations.Nullable;

/**
 * A sign at the roadside.
 *
 * @param bearing where the traffic that sees it is heading, in degrees from north. Without it, the panel faces its
 *     corridor's traffic, or else both ways
 * @param routes the corridors that it belongs to
 * @param radiusKm for the radius method, as is {@code displaySeconds}
 */
public record Panel(
        String id,
        double lat,
        double lon,
        @Nullable Double bearing,
        List<String> routes,
        double radiusKm,
        double displaySeconds) {
    public Panel {
        id = Field.id("id", id);
        Field.place(lat, lon);
        Field.within("bearing", bearing, 0, 360);
        routes = Field.optionalList("routes", routes).stream()
                .map(route -> Corridor.requireName("routes", route))
                .distinct()
                .toList();
        Field.within("radiusKm", radiusKm, 0, 50);
        Field.within("displaySeconds", displaySeconds, 1, 3600);
    }

    public static Panel of(PanelSpot spot, List<String> routes) {
        return new Panel(
                spot.id(),
                spot.point().lat(),
                spot.point().lon(),
                spot.bearing(),
                routes,
                spot.radiusKm(),
                spot.displaySeconds());
    }

    Panel on(List<String> otherRoutes) {
        return new Panel(id, lat, lon, bearing, otherRoutes, radiusKm, displaySeconds);
    }

    Point point() {
        return new Point(lat, lon);
    }
}
