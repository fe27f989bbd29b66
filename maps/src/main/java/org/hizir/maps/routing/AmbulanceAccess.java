package org.hizir.maps.routing;

import com.graphhopper.reader.ReaderWay;
import com.graphhopper.routing.util.WayAccess;
import com.graphhopper.routing.util.parsers.CarAccessParser;
import com.graphhopper.util.PMap;
import java.util.List;

/** An ambulance drives where a car may, and on the roads that are kept for emergency vehicles. */
final class AmbulanceAccess extends CarAccessParser {
    /** The access tags that speak of an ambulance. The first one that a road has decides. */
    static final List<String> VEHICLE = List.of("emergency", "motorcar", "motor_vehicle", "vehicle", "access");

    AmbulanceAccess(RoadGraph graph) {
        super(graph.open, graph.roundabout, new PMap(), VEHICLE);
        restrictedValues.remove("emergency");
        allowedValues.add("emergency");
    }

    @Override
    public WayAccess getAccess(ReaderWay way) {
        boolean isFireLane = way.hasTag("highway", "service") && way.hasTag("service", "emergency_access");
        return isFireLane ? WayAccess.WAY : super.getAccess(way);
    }
}
