package org.hizir.maps.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.hizir.base.Point;
import org.hizir.maps.features.Features;
import org.hizir.maps.features.House;
import org.hizir.maps.features.OtherName;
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

    static final double MAX_DOOR_METERS = 200;

    /** @param stretchesByOtherName each name covers only the ways that bear it */
    record Street(
            String name,
            Road.Kind kind,
            boolean underground,
            List<Stretch> stretches,
            Map<OtherName, List<Stretch>> stretchesByOtherName) {}

    record Stretch(Locality locality, StreetCourse course) {}

    private final Localities localities;
    private final Map<String, String> keys = new HashMap<>();
    private final Map<String, STRtree> housesByStreet = new HashMap<>();

    private Streets(List<House> houses, Localities localities) {
        this.localities = localities;
        for (House house : houses) {
            housesByStreet
                    .computeIfAbsent(getKey(house.street()), key -> new STRtree())
                    .insert(Shapes.boxAround(house.point(), MAX_DOOR_METERS), house);
        }
    }

    /** Hands over one street at a time, so that a province's are never all in memory. */
    static void forEach(Features features, Localities localities, Consumer<Street> consumer) {
        Streets streets = new Streets(features.houses(), localities);
        features.roads().stream()
                .filter(road -> !streets.getKey(getName(road)).isEmpty())
                .collect(Collectors.groupingBy(
                        road -> streets.getKey(getName(road)), LinkedHashMap::new, Collectors.toList()))
                .values()
                .forEach(namesakes -> Clusters.of(namesakes, road -> road.line().getEnvelopeInternal(), MAX_GAP_METERS)
                        .forEach(ways -> consumer.accept(streets.toStreet(ways))));
    }

    private String getKey(String name) {
        return keys.computeIfAbsent(name, Words::key);
    }

    /** A country road often has only a number. */
    private static String getName(Road road) {
        return road.name().isEmpty() && !road.otherNames().isEmpty()
                ? road.otherNames().get(0).name()
                : road.name();
    }

    private Street toStreet(List<Road> ways) {
        String name = chooseSpelling(ways);
        Map<OtherName, List<Road>> waysByOtherName = new LinkedHashMap<>();
        Set<String> nameKeys = new LinkedHashSet<>(List.of(getKey(name)));
        for (Road way : ways) {
            for (OtherName other : way.otherNames()) {
                if (!getKey(other.name()).isEmpty() && !getKey(other.name()).equals(getKey(name))) {
                    waysByOtherName
                            .computeIfAbsent(other, key -> new ArrayList<>())
                            .add(way);
                    nameKeys.add(getKey(other.name()));
                }
            }
        }
        Map<OtherName, List<Stretch>> stretchesByOtherName = new LinkedHashMap<>();
        waysByOtherName.forEach((other, bearers) -> stretchesByOtherName.put(other, divide(bearers, nameKeys)));
        return new Street(
                name,
                Collections.min(ways, Comparator.comparing(Road::kind)).kind(),
                ways.stream().allMatch(way -> way.traits().contains(Road.Trait.TUNNEL)),
                divide(ways, nameKeys),
                stretchesByOtherName);
    }

    private List<Stretch> divide(List<Road> ways, Set<String> nameKeys) {
        Map<Locality, StreetCourse> courses = new LinkedHashMap<>();
        for (Road road : ways) {
            for (int i = 1; i < road.line().getNumPoints(); i++) {
                addSegment(Shapes.pointAt(road.line(), i - 1), Shapes.pointAt(road.line(), i), courses);
            }
        }
        double longest = courses.values().stream()
                .mapToDouble(StreetCourse::lengthMeters)
                .max()
                .orElse(0);
        List<Stretch> stretches = courses.entrySet().stream()
                .filter(part -> part.getValue().lengthMeters() >= Math.min(longest, MIN_STRETCH_METERS))
                .map(part -> new Stretch(part.getKey(), part.getValue()))
                .toList();
        addDoors(stretches, nameKeys);
        return stretches;
    }

    /** The spelling that most of the street's length has. */
    private static String chooseSpelling(List<Road> street) {
        Map<String, Double> lengths = new TreeMap<>();
        street.forEach(road -> lengths.merge(getName(road), road.line().getLength(), Double::sum));
        return Collections.max(lengths.entrySet(), Map.Entry.comparingByValue()).getKey();
    }

    private void addSegment(Point start, Point end, Map<Locality, StreetCourse> courses) {
        int steps = (int) Math.ceil(start.metersTo(end) / STEP_METERS);
        Point from = start;
        for (int step = 1; step <= steps; step++) {
            Point to = step == steps ? end : start.towards(end, (double) step / steps);
            for (Locality side : listSides(from, to)) {
                List<List<Point>> lines = courses.computeIfAbsent(
                                side, key -> new StreetCourse(new ArrayList<>(), new ArrayList<>()))
                        .lines();
                List<Point> last = lines.isEmpty() ? null : lines.get(lines.size() - 1);
                if (last != null && last.get(last.size() - 1).equals(from)) {
                    if (step > 1) {
                        // Only the map's own points are kept: where two streets share one, they meet.
                        last.remove(last.size() - 1);
                    }
                    last.add(to);
                } else {
                    lines.add(new ArrayList<>(List.of(from, to)));
                }
            }
            from = to;
        }
    }

    private List<Locality> listSides(Point from, Point to) {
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

    /** A house may give its street by any of its names. It goes to the stretch in its own neighbourhood if it can. */
    private void addDoors(List<Stretch> stretches, Set<String> nameKeys) {
        Map<House, List<Stretch>> nearByHouse = new LinkedHashMap<>();
        for (Stretch stretch : stretches) {
            for (String key : nameKeys) {
                STRtree houses = housesByStreet.get(key);
                List<?> near = houses == null
                        ? List.of()
                        : houses.query(stretch.course().bounds());
                near.stream()
                        .map(House.class::cast)
                        .filter(house -> stretch.course().metersTo(house.point()) <= MAX_DOOR_METERS)
                        .forEach(house -> nearByHouse
                                .computeIfAbsent(house, any -> new ArrayList<>())
                                .add(stretch));
            }
        }
        nearByHouse.forEach((house, near) -> {
            Point door = house.point();
            Comparator<Stretch> ownFirst =
                    Comparator.comparing(stretch -> !stretch.locality().equals(localities.get(door)));
            Collections.min(
                            near,
                            ownFirst.thenComparingDouble(
                                    stretch -> stretch.course().metersTo(door)))
                    .course()
                    .doors()
                    .add(new StreetCourse.Door(house.number(), door));
        });
    }
}
