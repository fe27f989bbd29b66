package org.hizir.maps.town;

import java.nio.file.Path;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.hizir.base.BadInputException;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.math.Vector2D;

/**
 * A made-up province of any size, for measuring. It is a board of squares with one settlement each, and sixteen squares
 * make a district. It is written settlement by settlement, so it needs next to no memory.
 */
public final class Province {
    public static final int MIN_SEGMENTS = 100;
    public static final int MAX_SEGMENTS = 2_000_000;

    private static final double SQUARE_METERS = 4_000;
    private static final int DISTRICT_SIDE = 4;
    private static final int USUAL_DISTRICT_SEGMENTS = 12_000;
    private static final int COUNTRY_ROAD_BENDS = 12;

    private record Square(int column, int row) {}

    private final OsmWriter osm;
    private final Random random;
    private final Deque<String> districtNames;
    private final Map<Square, Settlement.Gates> gates = new HashMap<>();
    private int segmentsLeft;

    private Province(OsmWriter osm, long seed, int segments) {
        this.osm = osm;
        random = new Random(seed);
        districtNames = Names.shuffleVillages(random);
        segmentsLeft = segments;
    }

    /** Writes about this many road segments as ordinary OSM XML, which says that it is made up. */
    public static void write(long seed, int segments, Path osmFile) {
        if (segments < MIN_SEGMENTS || segments > MAX_SEGMENTS) {
            throw new BadInputException(
                    "A generated map has " + MIN_SEGMENTS + " to " + MAX_SEGMENTS + " segments, not " + segments);
        }
        OsmWriter.write(osmFile, osm -> new Province(osm, seed, segments).writeDistricts());
    }

    private void writeDistricts() {
        int across = (int) Math.ceil(Math.sqrt((double) segmentsLeft / USUAL_DISTRICT_SEGMENTS));
        for (int i = 0; segmentsLeft > 0; i++) {
            writeDistrict(new Square(i % across * DISTRICT_SIDE, i / across * DISTRICT_SIDE));
        }
    }

    private void writeDistrict(Square corner) {
        String name = districtNames.remove();
        Deque<String> villages = Names.shuffleVillages(random);
        Envelope district = new Envelope();
        for (int i = 0; i < DISTRICT_SIDE * DISTRICT_SIDE && segmentsLeft > 0; i++) {
            Square square = new Square(corner.column + i % DISTRICT_SIDE, corner.row + i / DISTRICT_SIDE);
            Envelope land = new Envelope(
                    square.column * SQUARE_METERS,
                    (square.column + 1) * SQUARE_METERS,
                    square.row * SQUARE_METERS,
                    (square.row + 1) * SQUARE_METERS);
            district.expandToInclude(land);
            Settlement.Size size =
                    i == 0 ? Settlement.Size.TOWN : i % 5 == 0 ? Settlement.Size.TOWNSHIP : Settlement.Size.VILLAGE;
            Settlement settlement = new Settlement(osm, random, land, size, segmentsLeft);
            segmentsLeft -= settlement.write(i == 0 ? name : villages.remove());
            link(square, settlement.getGates());
        }
        osm.addBoundary(List.of(osm.addWay(Plane.outline(district))), true, name);
    }

    /** Main roads join the districts' towns, and some of the lanes between villages are missing. */
    private void link(Square square, Settlement.Gates own) {
        gates.put(square, own);
        Settlement.Gates west = gates.get(new Square(square.column - 1, square.row));
        if (west != null) {
            writeCountryRoad(west.east(), own.west(), square.row % DISTRICT_SIDE == 0);
        }
        Settlement.Gates south = gates.get(new Square(square.column, square.row - 1));
        boolean main = square.column % DISTRICT_SIDE == 0;
        if (south != null && (main || random.nextBoolean())) {
            writeCountryRoad(south.north(), own.south(), main);
        }
    }

    private void writeCountryRoad(Settlement.Junction from, Settlement.Junction to, boolean main) {
        Vector2D way = to.at().subtract(from.at());
        Vector2D swing = way.rotateByQuarterCircle(1).multiply(random.nextDouble(-0.06, 0.06));
        int[] nodes = new int[COUNTRY_ROAD_BENDS + 2];
        nodes[0] = from.node();
        nodes[nodes.length - 1] = to.node();
        for (int i = 1; i <= COUNTRY_ROAD_BENDS; i++) {
            double share = i / (COUNTRY_ROAD_BENDS + 1.0);
            Vector2D at = from.at().add(way.multiply(share)).add(swing.multiply(Math.sin(2 * Math.PI * share)));
            nodes[i] = osm.addNode(at.toCoordinate());
        }
        osm.addRoad(nodes, "highway", main ? "trunk" : "tertiary");
        segmentsLeft--;
    }
}
