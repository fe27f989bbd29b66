package org.hizir.server.records.reports;

import static java.util.stream.Collectors.toMap;

import java.util.Collection;
import java.util.Map;
import org.hizir.base.Point;
import org.hizir.maps.search.Place;
import org.hizir.server.core.platform.Sql;
import org.hizir.server.geography.map.CurrentMap;
import org.springframework.stereotype.Component;

/** What is known of neighbourhoods. None of it comes from cases, so a point is never a patient's. */
@Component
final class Gazetteer {
    private final Sql sql;
    private final CurrentMap map;

    Gazetteer(Sql sql, CurrentMap map) {
        this.sql = sql;
        this.map = map;
    }

    Map<Neighbourhood, Point> findPoints(Collection<Neighbourhood> places) {
        return Neighbourhood.match(
                places,
                map.find().stream()
                        .flatMap(city -> city.places().listNeighbourhoods().stream())
                        .collect(toMap(
                                place -> new Neighbourhood(place.district(), place.name()),
                                Place::point,
                                (first, second) -> first)));
    }

    Map<Neighbourhood, Integer> findPopulations(Collection<Neighbourhood> places) {
        return Neighbourhood.match(
                places,
                sql.list("select * from populations where people > 0", Population.class).stream()
                        .collect(toMap(
                                known -> new Neighbourhood(known.district(), known.neighbourhood()),
                                Population::people)));
    }
}
