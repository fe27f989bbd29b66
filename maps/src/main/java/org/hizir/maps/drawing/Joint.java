package org.hizir.maps.drawing;

import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** A place where lines end or meet. Joints that are merged form a set, which one of them stands for. */
final class Joint {
    /** Merging stops at this size, or a curve of many short lines would shrink to a point. */
    static final double MAX_SPREAD_METERS = 5;

    /** From the worst guide to where a junction really lies, to the best. */
    enum Kind {
        END,
        ON_LINE,
        CROSSING
    }

    final Coordinate at;

    private final Kind kind;
    private final Envelope spread;
    private Joint leader = this;

    Joint(Coordinate at, Kind kind) {
        this.at = at;
        this.kind = kind;
        spread = new Envelope(at);
    }

    Joint getLeader() {
        Joint joint = this;
        while (!joint.leader.equals(joint)) {
            joint.leader = joint.leader.leader;
            joint = joint.leader;
        }
        return joint;
    }

    void mergeIfNear(Joint other) {
        Joint one = getLeader();
        Joint two = other.getLeader();
        Envelope both = new Envelope(one.spread);
        both.expandToInclude(two.spread);
        if (both.getDiameter() <= MAX_SPREAD_METERS) {
            Joint better = two.kind.compareTo(one.kind) > 0 ? two : one;
            one.leader = better;
            two.leader = better;
            better.spread.init(both);
        }
    }
}
