package org.hizir.maps.routing;

import com.graphhopper.util.DistanceCalcEarth;
import com.graphhopper.util.FetchMode;
import com.graphhopper.util.PointList;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.hizir.base.Point;

/** Seeded places beside the roads, as many in each district as it has streets. */
public final class RandomPlaces {
    private static final double GPS_ERROR_DEGREES = 10 / DistanceCalcEarth.METERS_PER_DEGREE;

    private final RoadGraph graph;
    private final Snapper snapper;
    private final Random random;

    public RandomPlaces(Path roadsFolder, long seed) {
        RoadNetwork network = new RoadNetwork(RoadGraph.open(roadsFolder));
        graph = network.graph;
        snapper = new Snapper(graph, network.index, network.under(Traffic.FREE));
        random = new Random(seed);
    }

    public Point next() {
        while (true) {
            PointList road = graph.getArc(random.nextInt(graph.countArcs())).fetchWayGeometry(FetchMode.ALL);
            int corner = random.nextInt(road.size() - 1);
            Point onRoad = Lines.getPoint(road, corner).towards(Lines.getPoint(road, corner + 1), random.nextDouble());
            Point place = new Point(
                    onRoad.lat() + random.nextGaussian() * GPS_ERROR_DEGREES,
                    onRoad.lon() + random.nextGaussian() * GPS_ERROR_DEGREES);
            if (snapper.findFinish(place).isPresent() && !startsAtGate(place)) {
                return place;
            }
        }
    }

    /** GraphHopper cannot price a gate or a private road that is a route's very first step, so no baseline fits. */
    private boolean startsAtGate(Point place) {
        List<Spot> spots = snapper.findStart(new Origin(place, null))
                .map(snapper::listSpots)
                .orElse(List.of());
        return spots.stream()
                .anyMatch(spot -> Turn.setOff(graph, spot, Starts.isOnPublicRoad(graph, spots)) != Turn.NONE);
    }
}
