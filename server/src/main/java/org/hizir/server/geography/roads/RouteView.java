package org.hizir.server.geography.roads;

import java.util.List;
import org.hizir.maps.routing.Criterion;
import org.hizir.maps.routing.Instruction;
import org.hizir.maps.routing.Route;

/**
 * A route as the API gives it.
 *
 * @param metersLeft from its end to the place
 * @param secondsAlong the driving time to each point of the line
 * @param met the marks that lie on it
 * @param avoided the marks on the usual way, which it goes round
 */
public record RouteView(
        Criterion by,
        double distanceMeters,
        double durationSeconds,
        int junctions,
        double metersLeft,
        GeoJson.LineString geometry,
        List<Double> secondsAlong,
        List<Instruction> instructions,
        List<RoadMark> met,
        List<RoadMark> avoided) {
    static RouteView of(Criterion by, Route route, List<RoadMark> met, List<RoadMark> avoided) {
        return new RouteView(
                by,
                route.distanceMeters(),
                route.durationSeconds(),
                route.junctions(),
                route.metersLeft(),
                GeoJson.LineString.of(route.line()),
                route.secondsAlong(),
                route.instructions(),
                met,
                avoided);
    }
}
