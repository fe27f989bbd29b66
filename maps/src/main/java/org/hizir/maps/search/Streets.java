package org.hizir.maps.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.hizir.base.Point;
import org.hizir.maps.features.Features;
import org.hizir.maps.features.House;
import org.hizir.maps.features.Road;
import org.hizir.maps.features.Shapes;
import org.locationtech.jts.index.strtree.STRtree;

/** Turns the many ways of a street into one stretch for each neighbourhood that it passes through or borders. */
final class Streets {
    private static final double STEP_METERS = 50;
    /** How far to each side of the centre line the houses stand. A street on a boundary belongs to both sides. */
    private static final double FRONTAGE_METERS = 12;
    /** A street that reaches less than this into a neighbourhood has no address in it. */
    private static final double MIN_STRETCH_METERS = 30;
    /** Ways of one name with a wider gap between them are different streets. */
    private static final double MAX_GAP_METERS = 300;

    private static final double MAX_DOOR_METERS = 200;

    record Stretch(String name, Road.Kind kind, Locality locality, Course course) {}

    private Streets() {}

    /** Hands over one name's stretches at a time, so that a province's are never all in memory. */
    static void forEachStretch(Features features, Localities localities, Consumer<Stretch> consumer) {
        Map<String, String> keys = new HashMap<>();
        Function<String, String> keyOf = name -> keys.computeIfAbsent(name, Words::key);
        Map<String, List<House>> housesByStreet =
                features.houses().stream().collect(Collectors.groupingBy(house -> keyOf.apply(house.street())));
        features.roads().stream()
                .filter(road -> !keyOf.apply(road.name()).isEmpty())
                .collect(Collectors.groupingBy(
                        road -> keyOf.apply(road.name()), LinkedHashMap::new, Collectors.toList()))
                .forEach((key, namesakes) -> {
                    List<Stretch> stretches = new ArrayList<>();
                    Clusters.of(namesakes, road -> road.line().getEnvelopeInternal(), MAX_GAP_METERS)
                            .forEach(street -> stretches.addAll(divide(street, localities)));
                    addDoors(housesByStreet.getOrDefault(key, List.of()), stretches, localities);
                    stretches.forEach(consumer);
                });
    }

    private static List<Stretch> divide(List<Road> street, Localities localities) {
        Map<Locality, Course> courses = new LinkedHashMap<>();
        for (Road road : street) {
            for (int i = 1; i < road.line().getNumPoints(); i++) {
                addSegment(Shapes.pointAt(road.line(), i - 1), Shapes.pointAt(road.line(), i), localities, courses);
            }
        }
        Road.Kind kind =
                Collections.min(street, Comparator.comparing(Road::kind)).kind();
        String name = chooseSpelling(street);
        double longest = courses.values().stream()
                .mapToDouble(Course::lengthMeters)
                .max()
                .orElse(0);
        return courses.entrySet().stream()
                .filter(part -> part.getValue().lengthMeters() >= Math.min(longest, MIN_STRETCH_METERS))
                .map(part -> new Stretch(name, kind, part.getKey(), part.getValue()))
                .toList();
    }

    /** The spelling that most of the street's length has. */
    private static String chooseSpelling(List<Road> street) {
        Map<String, Double> lengths = new TreeMap<>();
        street.forEach(road -> lengths.merge(road.name(), road.line().getLength(), Double::sum));
        return Collections.max(lengths.entrySet(), Map.Entry.comparingByValue()).getKey();
    }

    private static void addSegment(Point start, Point end, Localities localities, Map<Locality, Course> courses) {
        int steps = (int) Math.ceil(start.metersTo(end) / STEP_METERS);
        Point from = start;
        for (int step = 1; step <= steps; step++) {
            Point to = step == steps ? end : start.towards(end, (double) step / steps);
            for (Locality side : listSides(from, to, localities)) {
                List<List<Point>> lines = courses.computeIfAbsent(
                                side, key -> new Course(new ArrayList<>(), new ArrayList<>()))
                        .lines();
                List<Point> last = lines.isEmpty() ? null : lines.get(lines.size() - 1);
                if (last != null && last.get(last.size() - 1).equals(from)) {
                    last.add(to);
                } else {
                    lines.add(new ArrayList<>(List.of(from, to)));
                }
            }
            from = to;
        }
    }

    private static List<Locality> listSides(Point from, Point to, Localities localities) {
        Point middle = from.towards(to, 0.5);
        double narrowing = Math.cos(Math.toRadians(middle.lat()));
        double east = (to.lon() - from.lon()) * narrowing;
        double north = to.lat() - from.lat();
        double scale = FRONTAGE_METERS / Shapes.METERS_PER_DEGREE / Math.sqrt(east * east + north * north);
        double lat = east * scale;
        double lon = -north * scale / narrowing;
        Locality left = localities.get(new Point(middle.lat() + lat, middle.lon() + lon));
        Locality right = localities.get(new Point(middle.lat() - lat, middle.lon() - lon));
        // The side of a shore road that lies in no neighbourhood is the sea.
        if (left.equals(right) || right.neighbourhood().isEmpty()) {
            return List.of(left);
        }
        return left.neighbourhood().isEmpty() ? List.of(right) : List.of(left, right);
    }

    private static void addDoors(List<House> houses, List<Stretch> stretches, Localities localities) {
        STRtree index = new STRtree();
        stretches.forEach(stretch -> index.insert(stretch.course().bounds(), stretch));
        for (House house : houses) {
            Point door = house.point();
            Locality own = localities.get(door);
            ToDoubleFunction<Stretch> meters =
                    stretch -> stretch.course().nearestTo(door).metersTo(door);
            List<?> near = index.query(Shapes.boxAround(door, MAX_DOOR_METERS));
            near.stream()
                    .map(Stretch.class::cast)
                    .min(Comparator.<Stretch, Boolean>comparing(
                                    stretch -> !stretch.locality().equals(own))
                            .thenComparingDouble(meters))
                    .ifPresent(stretch -> stretch.course().doors().add(new Course.Door(house.number(), door)));
        }
    }
}
