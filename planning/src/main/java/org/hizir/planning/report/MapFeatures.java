package org.hizir.planning.report;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.summingDouble;
import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.hizir.base.BadInputException;
import org.hizir.planning.ambulances.Front;
import org.hizir.planning.region.Place;
import org.hizir.planning.region.Region;
import org.hizir.planning.region.Scenario;
import org.hizir.planning.run.Result;
import org.hizir.planning.sites.SitePlan;

/** A result on the map: the region's places with what the plan says of each, and the lines between them. */
final class MapFeatures {
    record Spot(Place place, String kind, boolean used, Map<String, Object> facts) {}

    record Link(Place from, Place to, Map<String, Object> facts) {}

    final List<Spot> spots = new ArrayList<>();
    final List<Link> links = new ArrayList<>();
    private final Map<String, Place> places;
    private final Map<String, Map<String, Object>> facts = new HashMap<>();

    /** Of a front, it shows the plan with this number, from 1. */
    MapFeatures(Region region, Results results, int plan) {
        places = region.listPlaces().stream().collect(toMap(Place::id, place -> place));
        if (results.sites() != null) {
            add(
                    results.sites(),
                    region.scenarios().stream()
                            .collect(toMap(
                                    Scenario::id,
                                    scenario -> scenario.probability().doubleValue())));
        }
        if (results.ambulances() != null) {
            List<Front.FleetPlan> points = results.ambulances().points();
            if (plan < 1 || plan > points.size()) {
                throw new BadInputException("There is no plan " + plan + ". They go from 1 to " + points.size());
            }
            add(points.get(plan - 1));
        }
        for (Place place : region.listPlaces()) {
            Map<String, Object> own = facts.getOrDefault(place.id(), Map.of());
            spots.add(new Spot(place, place.kind(), !(place instanceof Place.Site) || own.containsKey("opened"), own));
        }
    }

    private void add(SitePlan plan, Map<String, Double> probabilities) {
        plan.opened().forEach(site -> note(site, "opened", true));
        plan.areas().forEach(fate -> note(fate.area(), "expectedUnplaced", Result.round(fate.unplaced(), 1)));
        plan.assignments().stream()
                .collect(groupingBy(
                        row -> List.of(row.area(), row.facility()),
                        LinkedHashMap::new,
                        summingDouble(row -> row.count() * probabilities.getOrDefault(row.scenario(), 0.0))))
                .forEach((ends, count) ->
                        link(ends.get(0), ends.get(1), Map.of("expectedCasualties", Result.round(count, 1))));
    }

    private void add(Front.FleetPlan plan) {
        for (Front.Posting posting : plan.stations()) {
            note(posting.station(), "ambulances", posting.ambulances());
            posting.areas().forEach(area -> link(area, posting.station(), Map.of()));
        }
    }

    private void note(String id, String fact, Object value) {
        facts.computeIfAbsent(id, first -> new TreeMap<>()).put(fact, value);
    }

    private void link(String from, String to, Map<String, Object> about) {
        links.add(new Link(requireNonNull(places.get(from)), requireNonNull(places.get(to)), about));
    }

    Map<String, Object> toGeoJson() {
        return Map.of(
                "type",
                "FeatureCollection",
                "features",
                Stream.concat(
                                spots.stream()
                                        .map(spot -> feature(
                                                "Point",
                                                lonLat(spot.place),
                                                Map.of(
                                                        "id",
                                                        spot.place.id(),
                                                        "name",
                                                        spot.place.name(),
                                                        "kind",
                                                        spot.kind),
                                                spot.facts)),
                                links.stream()
                                        .map(link -> feature(
                                                "LineString",
                                                List.of(lonLat(link.from), lonLat(link.to)),
                                                Map.of("from", link.from.id(), "to", link.to.id()),
                                                link.facts)))
                        .toList());
    }

    private static Map<String, Object> feature(
            String type, Object coordinates, Map<String, Object> names, Map<String, Object> more) {
        Map<String, Object> properties = new TreeMap<>(names);
        properties.putAll(more);
        return Map.of(
                "type",
                "Feature",
                "geometry",
                Map.of("type", type, "coordinates", coordinates),
                "properties",
                properties);
    }

    private static List<Double> lonLat(Place place) {
        return List.of(place.lon(), place.lat());
    }
}
