package org.hizir.maps.town;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.math.Vector2D;
import org.locationtech.jts.operation.distance.IndexedFacetDistance;

/** Fills each quarter between the main roads with a grid of its own, in the manner of its age. */
final class SideStreets {
    /**
     * @param bendMeters how far the grid is pushed out of true, in swells {@code bendLengthMeters} long
     * @param gaps the share of cross streets that is missing
     */
    record Style(
            double rowMeters,
            double columnMeters,
            double bendMeters,
            double bendLengthMeters,
            double gaps,
            boolean oneway,
            boolean numbered) {}

    private static final Style OLD = new Style(56, 68, 19, 270, 0.3, true, false);
    private static final Style CENTRAL = new Style(68, 105, 30, 800, 0.17, true, false);
    private static final Style PLANNED = new Style(72, 125, 26, 1_300, 0.16, false, true);
    private static final Style HILLSIDE = new Style(76, 125, 62, 820, 0.3, false, false);

    private final Terrain terrain;
    private final List<Street> mainRoads;
    private final Names names;
    private final Random random;

    SideStreets(Terrain terrain, List<Street> mainRoads, Names names, Random random) {
        this.terrain = terrain;
        this.mainRoads = mainRoads;
        this.names = names;
        this.random = random;
    }

    List<Street> list() {
        List<Geometry> edges =
                new ArrayList<>(mainRoads.stream().map(Street::line).toList());
        edges.add(terrain.within(Terrain.LIMIT).getBoundary());
        edges.add(terrain.valley.buffer(-Plane.OVERSHOOT_METERS / 2).getBoundary());
        // Side streets do not open onto the ring road.
        IndexedFacetDistance joinable = new IndexedFacetDistance(Plane.GEOMETRY.buildGeometry(mainRoads.stream()
                .filter(road -> road.rank() != Street.Rank.TRUNK)
                .map(Street::line)
                .toList()));
        List<Polygon> quarters = new ArrayList<>(Plane.cutIntoFaces(edges));
        quarters.removeIf(
                quarter -> quarter.getArea() < 15_000 || terrain.valley.intersects(quarter.getInteriorPoint()));
        // The old streets come first, and so get names before these run out.
        quarters.sort(
                Comparator.comparingDouble(quarter -> Plane.middleOf(quarter).distance(Terrain.SQUARE)));
        Predicate<Vector2D> buildable = Sites.keptClear(terrain, 0).negate().and(terrain::isBuiltUp);
        List<Street> streets = new ArrayList<>();
        for (Polygon quarter : quarters) {
            streets.addAll(new Grid(quarter, chooseStyle(quarter), buildable, joinable, random).list(names));
        }
        return streets;
    }

    private Style chooseStyle(Polygon quarter) {
        double meters = Plane.middleOf(quarter).distance(Terrain.SQUARE);
        if (meters < Terrain.OLD_TOWN_METERS) {
            return OLD;
        }
        if (meters < 1_050) {
            return CENTRAL;
        }
        return random.nextBoolean() ? PLANNED : HILLSIDE;
    }
}
