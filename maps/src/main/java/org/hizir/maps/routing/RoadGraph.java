package org.hizir.maps.routing;

import com.carrotsearch.hppc.IntArrayList;
import com.graphhopper.routing.ev.BooleanEncodedValue;
import com.graphhopper.routing.ev.EnumEncodedValue;
import com.graphhopper.routing.ev.IntEncodedValue;
import com.graphhopper.routing.ev.IntEncodedValueImpl;
import com.graphhopper.routing.ev.RoadClassLink;
import com.graphhopper.routing.ev.Roundabout;
import com.graphhopper.routing.ev.SimpleBooleanEncodedValue;
import com.graphhopper.routing.ev.TurnRestriction;
import com.graphhopper.routing.ev.VehicleAccess;
import com.graphhopper.routing.util.EncodingManager;
import com.graphhopper.storage.BaseGraph;
import com.graphhopper.storage.DAType;
import com.graphhopper.storage.GHDirectory;
import com.graphhopper.util.EdgeIterator;
import com.graphhopper.util.EdgeIteratorState;
import com.graphhopper.util.FetchMode;
import com.graphhopper.util.PointList;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.hizir.base.Point;

/**
 * GraphHopper's store of the roads, and the facts kept about each. It lives on the heap and needs no closing.
 *
 * <p>An <i>edge</i> is a stretch of road between two nodes. An <i>arc</i> is an edge driven in one direction: {@code
 * 2 * edge} as it is drawn and {@code 2 * edge + 1} against, which GraphHopper calls an edge key.
 */
final class RoadGraph {
    final BooleanEncodedValue open = VehicleAccess.create("ambulance");
    final EnumEncodedValue<com.graphhopper.routing.ev.RoadClass> highway =
            com.graphhopper.routing.ev.RoadClass.create();
    final EnumEncodedValue<Frontage> frontage = new EnumEncodedValue<>("frontage", Frontage.class);
    final BooleanEncodedValue link = RoadClassLink.create();
    final BooleanEncodedValue roundabout = Roundabout.create();

    /** A gate is an edge of no length. */
    final BooleanEncodedValue gate = new SimpleBooleanEncodedValue("gate");
    /** Whether the road is a last resort: private, a gate that is not for all, or shut in by those. */
    final BooleanEncodedValue restricted = new SimpleBooleanEncodedValue("restricted");
    /** A restriction that spans several roads is stored as copies of those roads, which only the search tells apart. */
    final BooleanEncodedValue copy = new SimpleBooleanEncodedValue("copy");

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
                .add(highway)
                .add(frontage)
                .add(gate)
                .add(restricted)
                .add(copy)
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

    PointList getLine(int arc) {
        return getArc(arc).fetchWayGeometry(FetchMode.ALL);
    }

    Point getPoint(int node) {
        return new Point(base.getNodeAccess().getLat(node), base.getNodeAccess().getLon(node));
    }

    /** An arc and its copies. */
    int[] listCopies(int arc) {
        IntArrayList arcs = new IntArrayList();
        base.forEdgeAndCopiesOfEdge(base.createEdgeExplorer(), getArc(arc), same -> arcs.add(same.getEdgeKey()));
        return arcs.toArray();
    }

    /** The roads that meet at a node, each leading away from it, without copies. */
    List<EdgeIteratorState> listArms(int node) {
        List<EdgeIteratorState> arms = new ArrayList<>();
        for (EdgeIterator arm = base.createEdgeExplorer().setBaseNode(node); arm.next(); ) {
            if (!arm.get(copy)) {
                arms.add(arm.detach(false));
            }
        }
        return arms;
    }

    /** A node also stands where a road merely changes its name or has a gate. */
    boolean isJunction(int node) {
        return listArms(node).size() > 2;
    }

    /** Whether a bollard or the like shuts the road. */
    boolean isBlocked(EdgeIteratorState road) {
        return !road.get(open) && !road.getReverse(open);
    }

    boolean isBanned(int inEdge, int node, int outEdge) {
        return base.getTurnCostStorage().get(bannedTurn, inEdge, node, outEdge);
    }

    RoadClass getRoadClass(EdgeIteratorState road) {
        return switch (road.get(highway)) {
            case MOTORWAY -> RoadClass.motorway;
            case TRUNK -> RoadClass.trunk;
            case PRIMARY -> RoadClass.primary;
            case SECONDARY -> RoadClass.secondary;
            case TERTIARY -> RoadClass.tertiary;
            case UNCLASSIFIED, ROAD -> RoadClass.minor;
            case RESIDENTIAL -> RoadClass.street;
            case SERVICE, TRACK -> RoadClass.service;
            default -> RoadClass.livingStreet;
        };
    }

    static int reverse(int arc) {
        return arc ^ 1;
    }
}
