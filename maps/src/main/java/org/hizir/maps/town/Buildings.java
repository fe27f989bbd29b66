package org.hizir.maps.town;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.linearref.LengthIndexedLine;
import org.locationtech.jts.math.Vector2D;

/** Lines the streets with numbered houses: odd on one side and even on the other, and fewer towards the edge of town. */
final class Buildings {
    private static final double SETBACK_METERS = 3.5;
    private static final double RETRY_METERS = 6;
    private static final int HOUSES_PER_PHARMACY = 60;

    private record Side(String street, boolean left) {}

    private final Terrain terrain;
    private final Ground ground;
    private final Names names;
    private final Random random;
    private final OsmWriter osm;
    private final Map<Side, Integer> lastNumbers = new HashMap<>();
    private int mainRoadHouses;

    Buildings(Terrain terrain, Ground ground, Names names, Random random, OsmWriter osm) {
        this.terrain = terrain;
        this.ground = ground;
        this.names = names;
        this.random = random;
        this.osm = osm;
    }

    void write(List<Network.Link> links) {
        for (Network.Link link : links) {
            if (link.street().rank() != Street.Rank.TRUNK) {
                line(link, true);
                line(link, false);
            }
        }
    }

    private void line(Network.Link link, boolean left) {
        LengthIndexedLine kerb = new LengthIndexedLine(link.line());
        double length = link.line().getLength();
        double remoteness = terrain.remoteness(Plane.middleOf(link.line()));
        double vacancy = Math.max(0, remoteness - 0.55) * 0.9;
        for (double meters = RETRY_METERS; ; ) {
            double width = random.nextDouble(17, 33);
            double depth = random.nextDouble(13, 20);
            if (meters + width > length) {
                return;
            }
            Vector2D from = new Vector2D(kerb.extractPoint(meters));
            Vector2D to = new Vector2D(kerb.extractPoint(meters + width));
            Vector2D along = to.subtract(from).normalize();
            double offset = link.street().rank().halfWidthMeters + SETBACK_METERS + depth / 2;
            Vector2D centre = from.average(to)
                    .add(along.rotateByQuarterCircle(left ? 1 : -1).multiply(offset));
            Polygon walls = Plane.rectangle(centre, along, width, depth);
            if (ground.isFree(walls) && terrain.isBuiltUp(centre)) {
                if (random.nextDouble() >= vacancy) {
                    build(walls, link.street(), left);
                }
                meters += width + 3 + 8 * remoteness;
            } else {
                meters += RETRY_METERS;
            }
        }
    }

    private void build(Polygon walls, Street street, boolean left) {
        ground.take(walls);
        int number = lastNumbers.merge(new Side(street.name(), left), left ? 1 : 2, (last, first) -> last + 2);
        boolean pharmacy = street.rank() != Street.Rank.RESIDENTIAL && ++mainRoadHouses % HOUSES_PER_PHARMACY == 0;
        osm.addArea(
                walls,
                "building",
                "yes",
                "addr:street",
                street.name(),
                "addr:housenumber",
                Integer.toString(number),
                "amenity",
                pharmacy ? "pharmacy" : "",
                "name",
                pharmacy ? names.nextPharmacy() : "");
    }
}
