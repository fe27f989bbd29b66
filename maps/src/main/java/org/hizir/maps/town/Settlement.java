package org.hizir.maps.town;

import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.math.Vector2D;

/** One town or village of a {@link Province}: an uneven grid of streets, with a few house numbers and landmarks. */
final class Settlement {
    private static final double BLOCK_METERS = 65;
    private static final int BLOCKS_BETWEEN_AVENUES = 7;
    private static final double SEGMENTS_PER_JUNCTION = 1.9;

    enum Size {
        VILLAGE(14, 1),
        TOWNSHIP(28, 2),
        TOWN(46, 3);

        private final int junctionsAcross;
        private final int neighbourhoodsAcross;

        Size(int junctionsAcross, int neighbourhoodsAcross) {
            this.junctionsAcross = junctionsAcross;
            this.neighbourhoodsAcross = neighbourhoodsAcross;
        }
    }

    record Junction(int node, Vector2D at) {}

    /** Where the country roads leave. */
    record Gates(Junction west, Junction east, Junction south, Junction north) {}

    private final OsmWriter osm;
    private final Random random;
    private final Envelope land;
    private final Size size;
    private final Names names;
    private final int across;
    private final Junction[][] rows;
    private int segments;

    Settlement(OsmWriter osm, Random random, Envelope land, Size size, int maxSegments) {
        this.osm = osm;
        this.random = random;
        this.land = land;
        this.size = size;
        names = Names.inAnyOrder(random);
        int affordable = (int) Math.ceil(Math.sqrt(maxSegments / SEGMENTS_PER_JUNCTION));
        across = Math.max(3, Math.min(affordable, size.junctionsAcross + random.nextInt(-3, 4)));
        double turn = random.nextDouble(-0.2, 0.2);
        rows = new Junction[across][across];
        for (int row = 0; row < across; row++) {
            for (int column = 0; column < across; column++) {
                Vector2D at =
                        new Vector2D(jitter(column), jitter(row)).rotate(turn).add(new Vector2D(land.centre()));
                rows[row][column] = new Junction(osm.addNode(at.toCoordinate()), at);
            }
        }
    }

    private double jitter(int place) {
        return (place - across / 2.0 + random.nextDouble(-0.15, 0.15)) * BLOCK_METERS;
    }

    Gates getGates() {
        int middle = across / 2;
        return new Gates(rows[middle][0], rows[middle][across - 1], rows[0][middle], rows[across - 1][middle]);
    }

    /** Returns how many road segments it wrote. */
    int write(String name) {
        for (int i = 0; i < across; i++) {
            int column = i;
            writeLine(List.of(rows[i]), i, false);
            writeLine(Arrays.stream(rows).map(row -> row[column]).toList(), i, true);
        }
        int parts = size.neighbourhoodsAcross;
        IntStream.range(0, parts * parts)
                .forEach(i -> writeNeighbourhood(parts == 1 ? name : names.nextNeighbourhood(), i % parts, i / parts));
        if (size == Size.TOWN) {
            osm.addNode(land.centre(), "place", "town", "name", name);
            osm.addNode(beside(land.centre()), "amenity", "hospital", "name", name + " Devlet Hastanesi");
        }
        return segments;
    }

    /** Only streets that run north have gaps or one direction, so every junction can be reached from every other. */
    private void writeLine(List<Junction> line, int place, boolean runsNorth) {
        int fromMiddle = place - across / 2;
        if (fromMiddle % BLOCKS_BETWEEN_AVENUES == 0) {
            String main = size == Size.VILLAGE ? "secondary" : "primary";
            writeStreet(line, fromMiddle == 0 ? main : "tertiary", names.nextAvenue(), false);
            return;
        }
        for (int start = 0; start < across - 1; ) {
            int end = Math.min(across - 1, start + random.nextInt(2, 8));
            String name = names.nextStreet(size != Size.VILLAGE && random.nextInt(3) == 0);
            writeStreet(line.subList(start, end + 1), "residential", name, runsNorth && random.nextInt(6) == 0);
            start = runsNorth && random.nextInt(3) == 0 ? end + 1 : end;
        }
    }

    private void writeStreet(List<Junction> junctions, String highway, String name, boolean oneway) {
        IntArrayList nodes = IntArrayList.from(junctions.get(0).node);
        for (int i = 1; i < junctions.size(); i++) {
            Vector2D middle = junctions.get(i - 1).at.average(junctions.get(i).at);
            if (random.nextInt(3) == 0) {
                nodes.add(osm.addNode(
                        middle.add(Plane.polar(random.nextDouble(Math.PI), 5)).toCoordinate()));
            }
            if (random.nextInt(6) == 0) {
                String number = String.valueOf(4 * i + random.nextInt(4));
                osm.addNode(beside(middle.toCoordinate()), "addr:street", name, "addr:housenumber", number);
            }
            nodes.add(junctions.get(i).node);
            segments++;
        }
        osm.addRoad(nodes.toArray(), "highway", highway, "name", name, "oneway", oneway ? "yes" : "");
    }

    private void writeNeighbourhood(String name, int column, int row) {
        double side = land.getWidth() / size.neighbourhoodsAcross;
        double west = land.getMinX() + column * side;
        double south = land.getMinY() + row * side;
        Envelope area = new Envelope(west, west + side, south, south + side);
        osm.addBoundary(List.of(osm.addWay(Plane.outline(area))), false, name + " Mahallesi");
        int step = across / (2 * size.neighbourhoodsAcross);
        Coordinate heart = rows[(2 * row + 1) * step][(2 * column + 1) * step].at.toCoordinate();
        osm.addNode(heart, "place", "neighbourhood", "name", name);
        osm.addNode(beside(heart), "amenity", "place_of_worship", "name", name + " Camii");
        osm.addNode(beside(beside(beside(heart))), "amenity", "school", "name", name + " İlkokulu");
    }

    private static Coordinate beside(Coordinate at) {
        return new Coordinate(at.x + 14, at.y + 14);
    }
}
