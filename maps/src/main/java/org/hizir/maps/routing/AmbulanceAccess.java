package org.hizir.maps.routing;

import com.graphhopper.reader.ReaderElement;
import com.graphhopper.reader.ReaderNode;
import com.graphhopper.reader.ReaderWay;
import com.graphhopper.routing.ev.EdgeIntAccess;
import com.graphhopper.routing.util.WayAccess;
import com.graphhopper.routing.util.parsers.CarAccessParser;
import com.graphhopper.util.PMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * An ambulance drives where a car may, and on the roads that are kept for emergency vehicles. As a last resort it
 * passes gates and drives on private roads.
 */
final class AmbulanceAccess extends CarAccessParser {
    /** The access tags that speak of an ambulance. The first one that a road has decides. */
    static final List<String> VEHICLE = List.of("emergency", "motorcar", "motor_vehicle", "vehicle", "access");

    private static final Set<String> PRIVATE =
            Set.of("private", "permit", "restricted", "military", "service", "delivery", "agricultural", "forestry");
    private static final Set<String> GATES =
            Set.of("gate", "lift_gate", "swing_gate", "sliding_gate", "sliding_beam", "chain");

    private final RoadGraph graph;

    AmbulanceAccess(RoadGraph graph) {
        super(graph.open, graph.roundabout, new PMap(), VEHICLE);
        this.graph = graph;
        restrictedValues.remove("emergency");
        allowedValues.add("emergency");
        restrictedValues.removeAll(PRIVATE);
    }

    @Override
    public WayAccess getAccess(ReaderWay way) {
        boolean isFireLane = way.hasTag("highway", "service") && way.hasTag("service", "emergency_access");
        return isFireLane ? WayAccess.WAY : super.getAccess(way);
    }

    @Override
    public void handleWayTags(int edge, EdgeIntAccess flags, ReaderWay way) {
        graph.restricted.setBool(false, edge, flags, PRIVATE.contains(way.getFirstValue(VEHICLE)));
        super.handleWayTags(edge, flags, way);
    }

    @Override
    protected boolean isOneway(ReaderWay way) {
        return super.isOneway(way) && !way.hasTag("oneway:emergency", "no");
    }

    @Override
    protected void handleBarrierEdge(int edge, EdgeIntAccess flags, Map<String, Object> tags) {
        ReaderNode barrier = new ReaderNode(0, 0, 0, tags);
        if (opens(barrier)) {
            graph.gate.setBool(false, edge, flags, true);
            if (barrier.hasTag("locked", "yes") || !allowedValues.contains(barrier.getFirstValue(VEHICLE))) {
                graph.restricted.setBool(false, edge, flags, true);
            }
        } else {
            super.handleBarrierEdge(edge, flags, tags);
        }
    }

    private static boolean opens(ReaderElement barrier) {
        return !barrier.hasTag("emergency", "no")
                && (barrier.hasTag("barrier", GATES) || barrier.hasTag("bollard", "removable", "rising", "foldable"));
    }
}
