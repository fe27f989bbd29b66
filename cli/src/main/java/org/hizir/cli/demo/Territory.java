package org.hizir.cli.demo;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.hizir.base.BadInputException;
import org.hizir.base.Point;
import org.hizir.maps.CityMap;
import org.hizir.maps.MapSummary;
import org.hizir.maps.search.Place;
import org.jspecify.annotations.Nullable;

/**
 * Where the demo plays: the map's own stations and hospitals, or made-up ones where it has too few.
 *
 * @param scenes addresses that calls can come from
 */
public record Territory(List<Place> stations, List<Place> hospitals, List<Place> scenes, int units) {
    private static final int SCENES = 300;
    private static final int TRIES_PER_SCENE = 100;
    private static final int SEGMENTS_PER_STATION = 2000;
    private static final int FEWEST_STATIONS = 4;
    private static final int MOST_STATIONS = 40;
    private static final int FEWEST_HOSPITALS = 2;

    public static Territory survey(CityMap map, @Nullable Integer units, Random random) {
        List<Place> scenes = pickScenes(map, random);
        int wanted =
                Math.max(FEWEST_STATIONS, Math.min(map.summary().roadSegments() / SEGMENTS_PER_STATION, MOST_STATIONS));
        List<Place> stations = fillUp(
                onRoads(map, map.places().listAmbulanceStations()), wanted, scenes, "%d Nolu İstasyon (uydurma)");
        List<Place> hospitals = fillUp(
                onRoads(map, map.places().listHospitals()), FEWEST_HOSPITALS, scenes, "%d Nolu Hastane (uydurma)");
        return new Territory(
                stations,
                hospitals,
                scenes,
                requireNonNullElse(units, Math.min(2 * stations.size(), 2 * MOST_STATIONS)));
    }

    /** Each scene has one made-up number, so that a caller's history fits the address. */
    static String phoneOf(int scene) {
        return String.format(Locale.ROOT, "0555000%04d", scene);
    }

    private static List<Place> onRoads(CityMap map, List<Place> places) {
        return places.stream()
                .filter(place -> map.roads().covers(place.point()))
                .toList();
    }

    private static List<Place> pickScenes(CityMap map, Random random) {
        MapSummary box = map.summary();
        List<Place> scenes = Stream.generate(() -> new Point(
                        box.south() + random.nextDouble() * (box.north() - box.south()),
                        box.west() + random.nextDouble() * (box.east() - box.west())))
                .limit(SCENES * TRIES_PER_SCENE)
                .flatMap(point -> findScene(map, point).stream())
                .limit(SCENES)
                .toList();
        if (scenes.isEmpty()) {
            throw new BadInputException(
                    "The map has too few named streets for a demo's callers to ring from. Try an extract of a town");
        }
        return scenes;
    }

    /** Only points close to an address count, or the edge of town would get the calls of all the fields around it. */
    private static Optional<Place> findScene(CityMap map, Point point) {
        return map.roads().covers(point)
                ? map.places().findNearest(point).filter(place -> place.point().metersTo(point) < 100)
                : Optional.empty();
    }

    /** Adds places until there are enough, each where it shortens the way to the scenes most. */
    private static List<Place> fillUp(List<Place> real, int wanted, List<Place> scenes, String nameFormat) {
        List<Place> places = new ArrayList<>(real);
        while (places.size() < wanted) {
            Place site = Collections.min(
                    scenes, Comparator.comparingDouble(candidate -> totalMeters(scenes, places, candidate)));
            String name = String.format(Locale.ROOT, nameFormat, places.size() + 1);
            places.add(site.named(name));
        }
        return places;
    }

    private static double totalMeters(List<Place> scenes, List<Place> chosen, Place candidate) {
        return scenes.stream()
                .mapToDouble(scene -> Stream.concat(chosen.stream(), Stream.of(candidate))
                        .mapToDouble(site -> site.point().metersTo(scene.point()))
                        .min()
                        .orElseThrow())
                .sum();
    }
}
