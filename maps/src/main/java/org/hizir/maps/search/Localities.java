package org.hizir.maps.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.hizir.base.Point;
import org.hizir.maps.features.AreaIndex;
import org.hizir.maps.features.Features;
import org.hizir.maps.features.House;
import org.hizir.maps.features.Region;
import org.hizir.maps.features.Shapes;
import org.locationtech.jts.index.strtree.STRtree;

/** Tells which neighbourhood and district a point is in. */
final class Localities {
    private static final double NEIGHBOURHOOD_REACH_METERS = 1_500;
    private static final int MIN_DISTRICT_VOTES = 3;

    private final AreaIndex<Region> neighbourhoods;
    private final AreaIndex<Region> districts;
    private final STRtree neighbourhoodPoints = new STRtree();
    private final Map<Point, String> districtByNeighbourhoodCentre = new HashMap<>();

    Localities(Features features) {
        neighbourhoods = new AreaIndex<>(listAt(Region.Level.NEIGHBOURHOOD, features), Region::outline);
        districts = new AreaIndex<>(listAt(Region.Level.DISTRICT, features), Region::outline);
        for (Region region : listAt(Region.Level.NEIGHBOURHOOD, features)) {
            if (region.outline() == null) {
                neighbourhoodPoints.insert(Shapes.boxAround(region.centre(), NEIGHBOURHOOD_REACH_METERS), region);
            }
        }
        learnDistricts(features.houses());
    }

    private static List<Region> listAt(Region.Level level, Features features) {
        return features.regions().stream()
                .filter(region -> region.level() == level)
                .toList();
    }

    /** A small extract seldom holds its district's whole boundary, but the addresses in it name the district. */
    private void learnDistricts(List<House> houses) {
        Map<Point, List<String>> votes = new HashMap<>();
        for (House house : houses) {
            if (!house.district().isEmpty()) {
                findNeighbourhood(house.point())
                        .ifPresent(region -> votes.computeIfAbsent(region.centre(), centre -> new ArrayList<>())
                                .add(house.district()));
            }
        }
        votes.forEach((centre, names) -> names.stream()
                .collect(Collectors.groupingBy(name -> name, Collectors.counting()))
                .forEach((name, count) -> {
                    if (count >= MIN_DISTRICT_VOTES && 2 * count > names.size()) {
                        districtByNeighbourhoodCentre.put(centre, name);
                    }
                }));
    }

    Locality get(Point point) {
        Optional<Region> neighbourhood = findNeighbourhood(point);
        // A neighbourhood lies in one district, even where the two outlines were drawn a little apart.
        Point decisive = neighbourhood
                .filter(region -> region.outline() != null)
                .map(Region::centre)
                .orElse(point);
        Optional<String> district = districts
                .find(decisive)
                .map(Region::name)
                .or(() -> neighbourhood.map(region -> districtByNeighbourhoodCentre.get(region.centre())));
        return new Locality(neighbourhood.map(Region::name).orElse(""), district.orElse(""));
    }

    private Optional<Region> findNeighbourhood(Point point) {
        return neighbourhoods.find(point).or(() -> {
            List<?> near = neighbourhoodPoints.query(Shapes.boxAround(point, 0));
            return near.stream()
                    .map(Region.class::cast)
                    .min(Comparator.comparingDouble(region -> region.centre().metersTo(point)));
        });
    }
}
