package org.hizir.server.geography;

import java.util.List;
import org.hizir.base.NoAnswerException;
import org.hizir.base.Point;
import org.hizir.maps.CityMap;
import org.hizir.maps.routing.Origin;
import org.hizir.maps.routing.Route;
import org.hizir.server.api.Code;
import org.hizir.server.api.Refusal;

/** A route as the API gives it. {@code secondsAlong} is the driving time to each point of the line. */
public record RouteView(
        double distanceMeters, double durationSeconds, int junctions, LineString geometry, List<Double> secondsAlong) {
    /** GeoJSON, so each coordinate is longitude, latitude. */
    public record LineString(String type, List<List<Double>> coordinates) {}

    public static RouteView between(CityMap map, Origin from, Point to) {
        try {
            Route route = map.roads().route(from, to);
            List<List<Double>> coordinates = route.line().stream()
                    .map(point -> List.of(point.lon(), point.lat()))
                    .toList();
            return new RouteView(
                    route.distanceMeters(),
                    route.durationSeconds(),
                    route.junctions(),
                    new LineString("LineString", coordinates),
                    route.secondsAlong());
        } catch (NoAnswerException e) {
            throw new Refusal(Code.noRoute, String.valueOf(e.getMessage()));
        }
    }
}
