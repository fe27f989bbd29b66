package org.hizir.maps.routing;

import com.graphhopper.routing.ev.BooleanEncodedValue;
import com.graphhopper.routing.ev.EnumEncodedValue;
import com.graphhopper.routing.ev.IntEncodedValue;
import com.graphhopper.routing.ev.IntEncodedValueImpl;
import com.graphhopper.routing.ev.RoadClass;
import com.graphhopper.routing.ev.RoadClassLink;
import com.graphhopper.routing.ev.Roundabout;
import com.graphhopper.routing.ev.SimpleBooleanEncodedValue;
import com.graphhopper.routing.ev.TurnRestriction;
import com.graphhopper.routing.ev.VehicleAccess;
import com.graphhopper.routing.util.EncodingManager;
import com.graphhopper.storage.BaseGraph;
import com.graphhopper.storage.DAType;
import com.graphhopper.storage.GHDirectory;
import com.graphhopper.util.EdgeIteratorState;
import java.nio.file.Path;

/**
 * GraphHopper's store of the roads, and the facts kept about each. It lives on the heap and needs no closing.
 *
 * <p>An <i>edge</i> is a stretch of road between two nodes. An <i>arc</i> is an edge driven in one direction: {@code
 * 2 * edge} as it is drawn and {@code 2 * edge + 1} against, which GraphHopper calls an edge key.
 */
final class RoadGraph {
    final BooleanEncodedValue open = VehicleAccess.create("ambulance");
    final EnumEncodedValue<RoadClass> roadClass = RoadClass.create();
    final BooleanEncodedValue link = RoadClassLink.create();
    final BooleanEncodedValue roundabout = Roundabout.create();
    /** The bearing at the end of an arc, from 1 to 360 degrees, or 0 if it has no length, as at a gate. */
    final IntEncodedValue endBearing = new IntEncodedValueImpl("end_bearing", 9, true);

    /** Whether the road can be driven to from a network, so that a route may end on it. */
    final BooleanEncodedValue reachable = new SimpleBooleanEncodedValue("reachable");
    /** Whether the road leads to a network, so that a route may start on it. */
    final BooleanEncodedValue leavable = new SimpleBooleanEncodedValue("leavable");

    final BooleanEncodedValue bannedTurn = TurnRestriction.create("ambulance");
    final BaseGraph base;

    private RoadGraph(Path folder) {
        EncodingManager encoding = EncodingManager.start()
                .add(open)
                .add(roadClass)
                .add(link)
                .add(roundabout)
                .add(endBearing)
                .add(reachable)
                .add(leavable)
                .addTurnCostEncodedValue(bannedTurn)
                .build();
        base = new BaseGraph.Builder(encoding)
                .setDir(new GHDirectory(folder.toString(), DAType.RAM_STORE).create())
                .withTurnCosts(true)
                .build();
    }

    static RoadGraph create(Path folder) {
        RoadGraph graph = new RoadGraph(folder);
        graph.base.create(0);
        return graph;
    }

    static RoadGraph open(Path folder) {
        RoadGraph graph = new RoadGraph(folder);
        if (!graph.base.loadExisting()) {
            throw new IllegalStateException("There are no roads in " + folder);
        }
        return graph;
    }

    int countArcs() {
        return 2 * base.getEdges();
    }

    EdgeIteratorState getArc(int arc) {
        return base.getEdgeIteratorStateForKey(arc);
    }

    static int reverse(int arc) {
        return arc ^ 1;
    }
}
