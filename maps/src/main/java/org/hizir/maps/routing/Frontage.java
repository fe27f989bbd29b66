package org.hizir.maps.routing;

import com.graphhopper.reader.ReaderWay;

/**
 * Whether what stands beside a road is reached from it. A place that is pinned on the road itself always is; for any
 * other, the road counts as farther away than it is.
 */
enum Frontage {
    OPEN(0, 0),
    /** Behind a gate. A public street that is about as near is the better way in. */
    PRIVATE(5, 20),
    /** A trunk road's carriageway: fenced in town, but with houses along it in the country. */
    DIVIDED(15, 100),
    BRIDGE(10, 150),
    MOTORWAY(15, 300),
    /** Houses stand right above it. */
    TUNNEL(4, 1000);

    private final double pinnedMeters;
    private final double handicapMeters;

    Frontage(double pinnedMeters, double handicapMeters) {
        this.pinnedMeters = pinnedMeters;
        this.handicapMeters = handicapMeters;
    }

    static Frontage of(ReaderWay way) {
        if (way.hasTag("tunnel") && !way.hasTag("tunnel", "no", "building_passage")) {
            return TUNNEL;
        }
        if (way.hasTag("highway", "motorway", "motorway_link") || way.hasTag("motorroad", "yes")) {
            return MOTORWAY;
        }
        if (way.hasTag("bridge") && !way.hasTag("bridge", "no")) {
            return BRIDGE;
        }
        return way.hasTag("highway", "trunk", "trunk_link") && way.hasTag("oneway", "yes", "-1") ? DIVIDED : OPEN;
    }

    double handicapMeters(double offRoadMeters) {
        return offRoadMeters <= pinnedMeters ? 0 : handicapMeters;
    }
}
