package org.hizir.maps.routing;

import com.graphhopper.reader.ReaderWay;
import com.graphhopper.reader.osm.OSMReader;
import com.graphhopper.reader.osm.RestrictionTagParser;
import com.graphhopper.routing.OSMReaderConfig;
import com.graphhopper.routing.ev.EdgeIntAccess;
import com.graphhopper.routing.util.OSMParsers;
import com.graphhopper.routing.util.parsers.CarAccessParser;
import com.graphhopper.routing.util.parsers.OSMRoadClassLinkParser;
import com.graphhopper.routing.util.parsers.OSMRoadClassParser;
import com.graphhopper.routing.util.parsers.OSMRoundaboutParser;
import com.graphhopper.storage.IntsRef;
import com.graphhopper.util.PMap;
import com.graphhopper.util.PointList;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.hizir.base.BadInputException;
import org.hizir.base.Point;

/** Reads the roads that an ambulance may drive from an OpenStreetMap file. */
final class RoadImport {
    /** The access tags that speak of an ambulance. The first one that a road has decides. */
    private static final List<String> VEHICLE = List.of("emergency", "motorcar", "motor_vehicle", "vehicle", "access");

    private final RoadGraph graph;

    private RoadImport(RoadGraph graph) {
        this.graph = graph;
    }

    static void read(Path osmFile, RoadGraph graph) {
        OSMReader reader = new OSMReader(graph.base, new RoadImport(graph).parsers(), new OSMReaderConfig());
        try {
            reader.setFile(osmFile.toFile()).readGraph();
        } catch (IOException | RuntimeException e) {
            // GraphHopper has no exception of its own for a file without roads.
            if (String.valueOf(e.getMessage()).contains("must not be empty")) {
                throw noRoads();
            }
            throw new BadInputException(
                    "its roads cannot be read (" + findCause(e) + "). Use an extract as OpenStreetMap publishes it", e);
        }
    }

    static BadInputException noRoads() {
        return new BadInputException("it has no roads that a vehicle can drive. Use a whole extract with its highways");
    }

    private static String findCause(Throwable failure) {
        Throwable cause = failure.getCause();
        return cause == null ? String.valueOf(failure.getMessage()).replace('\n', ' ') : findCause(cause);
    }

    private OSMParsers parsers() {
        CarAccessParser access = new CarAccessParser(graph.open, graph.roundabout, new PMap(), VEHICLE) {
            {
                restrictedValues.remove("emergency");
                allowedValues.add("emergency");
            }
        };
        OSMParsers drivable = new OSMParsers() {
            @Override
            public boolean acceptWay(ReaderWay way) {
                return access.getAccess(way).isWay();
            }
        };
        return drivable.addWayTagParser(new OSMRoundaboutParser(graph.roundabout))
                .addWayTagParser(access)
                .addWayTagParser(new OSMRoadClassParser(graph.roadClass))
                .addWayTagParser(new OSMRoadClassLinkParser(graph.link))
                .addWayTagParser(this::storeBearings)
                .addRestrictionTagParser(new RestrictionTagParser(VEHICLE, graph.bannedTurn));
    }

    private void storeBearings(int edge, EdgeIntAccess flags, ReaderWay way, IntsRef relationFlags) {
        PointList line = way.getTag("point_list", PointList.EMPTY);
        graph.endBearing.setInt(false, edge, flags, bearing(line, line.size() - 2, line.size() - 1));
        graph.endBearing.setInt(true, edge, flags, bearing(line, 1, 0));
    }

    private static int bearing(PointList line, int fromIndex, int toIndex) {
        Point from = Lines.getPoint(line, fromIndex);
        Point to = Lines.getPoint(line, toIndex);
        return from.equals(to) ? 0 : (int) from.bearingTo(to) + 1;
    }
}
