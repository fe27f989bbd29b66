package org.hizir.maps.routing;

import com.graphhopper.reader.ReaderRelation;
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
import com.graphhopper.util.PointList;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.DoubleConsumer;
import javax.xml.stream.XMLStreamException;
import org.hizir.base.BadInputException;
import org.hizir.base.Point;

/** Reads the roads that an ambulance may drive from an OpenStreetMap file. */
final class RoadImport {
    private final RoadGraph graph;

    /** Any edges after these are copies, made for restrictions. */
    private int edgesOfWays;

    private RoadImport(RoadGraph graph) {
        this.graph = graph;
    }

    /** Expects a file that is known to be whole, as GraphHopper takes some cuts for the end of the file. */
    static void read(Path osmFile, RoadGraph graph, Path workFolder, DoubleConsumer tidying) throws IOException {
        Path tidy = workFolder.resolve("tidy.osm");
        try {
            if (isPbf(osmFile)) {
                new RoadImport(graph).read(osmFile, true);
            } else {
                TidyXml.rewrite(osmFile, tidy, tidying);
                new RoadImport(graph).read(tidy, false);
            }
        } catch (XMLStreamException e) {
            throw new IOException(e);
        } finally {
            Files.deleteIfExists(tidy);
        }
    }

    private static boolean isPbf(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return in.read() == 0;
        }
    }

    private void read(Path file, boolean inBlocks) throws IOException {
        CountingReader reader = new CountingReader();
        try {
            reader.setFile(file.toFile()).readGraph();
        } catch (RuntimeException e) {
            // GraphHopper has no exception of its own for a file without roads.
            if (String.valueOf(e.getMessage()).contains("must not be empty")) {
                throw noRoads();
            }
            throw new BadInputException(
                    "its roads cannot be read (" + findCause(e)
                            + "). Use an extract as it was published, or convert this one to .osm",
                    e);
        }
        if (inBlocks && reader.endsOnFullBlock()) {
            throw new BadInputException("it ends on a full block, so it is very likely cut off."
                    + " Download it again or, if you know that it is whole, convert it to .osm");
        }
        for (int edge = edgesOfWays; edge < graph.base.getEdges(); edge++) {
            graph.copy.setBool(false, edge, graph.base.getEdgeAccess(), true);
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
        CarAccessParser access = new AmbulanceAccess(graph);
        OSMParsers drivable = new OSMParsers() {
            @Override
            public boolean acceptWay(ReaderWay way) {
                return access.getAccess(way).isWay();
            }
        };
        return drivable.addWayTagParser(new OSMRoundaboutParser(graph.roundabout))
                .addWayTagParser(access)
                .addWayTagParser(new OSMRoadClassParser(graph.highway))
                .addWayTagParser(new OSMRoadClassLinkParser(graph.link))
                .addWayTagParser(this::storeShape)
                .addRestrictionTagParser(new RestrictionTagParser(AmbulanceAccess.VEHICLE, graph.bannedTurn));
    }

    private void storeShape(int edge, EdgeIntAccess flags, ReaderWay way, IntsRef relationFlags) {
        edgesOfWays = edge + 1;
        graph.frontage.setEnum(false, edge, flags, Frontage.of(way));
        PointList line = way.getTag("point_list", PointList.EMPTY);
        graph.endBearing.setInt(false, edge, flags, bearing(line, line.size() - 2, line.size() - 1));
        graph.endBearing.setInt(true, edge, flags, bearing(line, 1, 0));
    }

    private static int bearing(PointList line, int fromIndex, int toIndex) {
        Point from = Lines.getPoint(line, fromIndex);
        Point to = Lines.getPoint(line, toIndex);
        return from.equals(to) ? 0 : (int) from.bearingTo(to) + 1;
    }

    /** PBF has no end mark, so a full last block is the only sign of a file that was cut between two blocks. */
    private final class CountingReader extends OSMReader {
        /** The usual writers begin a new block after this many elements. */
        private static final int FULL_BLOCK = 8_000;

        private static final int PASSES = 2;

        private long waysInAllPasses;
        private long relations;

        CountingReader() {
            super(graph.base, parsers(), new OSMReaderConfig());
        }

        @Override
        protected boolean acceptWay(ReaderWay way) {
            waysInAllPasses++;
            return super.acceptWay(way);
        }

        @Override
        protected void preprocessRelations(ReaderRelation relation) {
            relations++;
            super.preprocessRelations(relation);
        }

        boolean endsOnFullBlock() {
            return (relations > 0 ? relations : waysInAllPasses / PASSES) % FULL_BLOCK == 0;
        }
    }
}
