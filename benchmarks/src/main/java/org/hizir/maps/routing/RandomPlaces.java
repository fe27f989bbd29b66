package org.hizir.maps.routing;

import com.graphhopper.util.DistanceCalcEarth;
import com.graphhopper.util.FetchMode;
import com.graphhopper.util.PointList;
import java.nio.file.Path;
import java.util.Random;
import org.hizir.base.Point;

/** Seeded places beside the roads, as many in each district as it has streets. */
public final class RandomPlaces {
    private static final double GPS_ERROR_DEGREES = 10 / DistanceCalcEarth.METERS_PER_DEGREE;

    private final RoadGraph graph;
    private final Roads roads;
    private final Random random;

    public RandomPlaces(Path roadsFolder, long seed) {
        graph = RoadGraph.open(roadsFolder);
        roads = Roads.open(roadsFolder);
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
            if (roads.covers(place)) {
                return place;
            }
        }
    }
}
