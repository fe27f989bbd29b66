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

    private final List<Region> regions;
    private final AreaIndex<Region> neighbourhoods;
    private final AreaIndex<Region> districts;
    private final STRtree neighbourhoodPoints = new STRtree();
    private final Map<Point, String> districtByNeighbourhoodCentre;

    Localities(List<Region> regions, Map<Point, String> districtByNeighbourhoodCentre) {
        this.regions = regions;
        this.districtByNeighbourhoodCentre = new HashMap<>(districtByNeighbourhoodCentre);
        neighbourhoods = new AreaIndex<>(listAt(Region.Level.NEIGHBOURHOOD, regions), Region::outline);
        districts = new AreaIndex<>(listAt(Region.Level.DISTRICT, regions), Region::outline);
        for (Region region : listAt(Region.Level.NEIGHBOURHOOD, regions)) {
            if (region.outline() == null) {
                neighbourhoodPoints.insert(Shapes.boxAround(region.centre(), NEIGHBOURHOOD_REACH_METERS), region);
            }
        }
    }

    static Localities of(Features features) {
        Localities localities = new Localities(features.regions(), Map.of());
        localities.learnDistricts(features.houses());
        return localities;
    }

    private static List<Region> listAt(Region.Level level, List<Region> regions) {
        return regions.stream().filter(region -> region.level() == level).toList();
    }

    List<Region> listRegions() {
        return regions;
    }

    /** The district that a neighbourhood's addresses name; empty if they do not. */
    String getLearntDistrict(Region neighbourhood) {
        return districtByNeighbourhoodCentre.getOrDefault(neighbourhood.centre(), "");
    }

    /** The neighbourhood that a point is in, or else its district. */
    Optional<Region> findRegion(Point point) {
        return findNeighbourhood(point).or(() -> districts.find(point));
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
