package org.hizir.server.disaster.incidents;

import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.hizir.base.Point;

/** Where an ambulance goes for a casualty. Those who lie close together share one place, and so one search of the map. */
final class PickupPlaces {
    private static final int SAME_PLACE_METERS = 100;

    private final Incident incident;
    private final Map<String, Incident.TriagePoint> points;
    private final List<Point> places = new ArrayList<>();

    PickupPlaces(Incident incident, List<Incident.TriagePoint> points) {
        this.incident = incident;
        this.points = points.stream().collect(toMap(point -> Long.toString(point.id()), point -> point));
    }

    Optional<Incident.TriagePoint> findPoint(Casualty casualty) {
        return Optional.ofNullable(casualty.placeId()).map(points::get);
    }

    /** Their triage point, else where they were assessed, else the incident's own place. */
    Point locate(Casualty casualty) {
        return findPoint(casualty)
                .map(point -> new Point(point.lat(), point.lon()))
                .orElseGet(() -> casualty.lat() == null || casualty.lon() == null
                        ? new Point(incident.lat(), incident.lon())
                        : new Point(casualty.lat(), casualty.lon()));
    }

    /** The number of the casualty's place. Empty if it would be a new one, and there are as many as may be. */
    OptionalInt share(Casualty casualty, int mostPlaces) {
        Point own = locate(casualty);
        OptionalInt shared = IntStream.range(0, places.size())
                .filter(n -> places.get(n).metersTo(own) <= SAME_PLACE_METERS)
                .findFirst();
        if (shared.isPresent() || places.size() >= mostPlaces) {
            return shared;
        }
        places.add(own);
        return OptionalInt.of(places.size() - 1);
    }

    List<Point> listPlaces() {
        return places;
    }
}
