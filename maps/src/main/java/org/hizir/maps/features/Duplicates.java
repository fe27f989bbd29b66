package org.hizir.maps.features;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hizir.base.Point;
import org.hizir.base.Turkish;
import org.locationtech.jts.algorithm.locate.SimplePointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;

/** Mappers often give one thing twice, as a point and as an outline. This keeps one. */
final class Duplicates {
    private static final double SAME_HOSPITAL_METERS = 300;
    private static final double SAME_LANDMARK_METERS = 80;

    private Duplicates() {}

    static List<Region> dropRegions(List<Region> regions) {
        Map<String, List<Region>> kept = new LinkedHashMap<>();
        regions.stream()
                .sorted(Comparator.comparing(region -> region.outline() == null))
                .forEach(region -> {
                    List<Region> namesakes = kept.computeIfAbsent(
                            region.level() + Turkish.fold(region.name()), key -> new ArrayList<>());
                    Optional<Region> outlined = namesakes.stream()
                            .filter(other -> holds(other, region.centre()))
                            .findFirst();
                    if (outlined.isEmpty()) {
                        namesakes.add(region);
                    } else if (region.outline() == null) {
                        // The point was put among the houses, and the middle of the outline may be a field.
                        Region whole = outlined.get();
                        namesakes.set(
                                namesakes.indexOf(whole),
                                new Region(whole.level(), whole.name(), region.centre(), whole.outline()));
                    }
                });
        return kept.values().stream().flatMap(List::stream).toList();
    }

    private static boolean holds(Region region, Point point) {
        return region.outline() != null
                && SimplePointInAreaLocator.isContained(new Coordinate(point.lon(), point.lat()), region.outline());
    }

    static List<Landmark> dropLandmarks(List<Landmark> landmarks) {
        Map<String, List<Landmark>> kept = new LinkedHashMap<>();
        for (Landmark landmark : landmarks) {
            double meters = landmark.kind() == Landmark.Kind.HOSPITAL ? SAME_HOSPITAL_METERS : SAME_LANDMARK_METERS;
            List<Landmark> namesakes =
                    kept.computeIfAbsent(landmark.kind() + Turkish.fold(landmark.name()), key -> new ArrayList<>());
            if (namesakes.stream().noneMatch(other -> other.point().metersTo(landmark.point()) < meters)) {
                namesakes.add(landmark);
            }
        }
        return kept.values().stream().flatMap(List::stream).toList();
    }
}
