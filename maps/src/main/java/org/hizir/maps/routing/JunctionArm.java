package org.hizir.maps.routing;

import com.graphhopper.util.EdgeIteratorState;
import com.graphhopper.util.Parameters;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.hizir.base.Point;
import org.hizir.base.Turkish;

/**
 * A road leading away from a node, as a driver sees it.
 *
 * @param name as it is read out, or empty
 * @param isDrive whether it is a mere driveway, yard or track, which nobody counts as a street
 */
record JunctionArm(
        int arc,
        double bearingDegrees,
        String name,
        String towards,
        RoadClass roadClass,
        boolean isSlipRoad,
        boolean isRoundabout,
        boolean isDrive) {

    /** A road's direction is judged over this distance, as its first metres may only round the kerb. */
    private static final double SIGHT_METERS = 20;

    /** D100 and O-4 are on the signs. A provincial road's 34-11 is known to no driver. */
    private static final Pattern SIGNPOSTED = Pattern.compile("\\p{L}.*");

    private static final Map<String, String> SHORT_FORMS = Map.of(
            "cd", "Caddesi", "cad", "Caddesi", "sk", "Sokak", "sok", "Sokak", "blv", "Bulvarı", "bulv", "Bulvarı");

    static JunctionArm of(RoadGraph graph, int arc) {
        EdgeIteratorState road = graph.getArc(arc);
        List<Point> seen = Lines.cut(graph.getLine(arc), 0, Math.min(1, SIGHT_METERS / road.getDistance()));
        String name = spellOut(road.getName().strip());
        String ref = getFirst(road, Parameters.Details.STREET_REF);
        RoadClass roadClass = graph.getRoadClass(road);
        return new JunctionArm(
                arc,
                Lines.bearing(seen.get(0), seen.get(seen.size() - 1)),
                name.isEmpty() && SIGNPOSTED.matcher(ref).matches() ? ref : name,
                getFirst(road, Parameters.Details.STREET_DESTINATION),
                roadClass,
                road.get(graph.link),
                road.get(graph.roundabout),
                roadClass == RoadClass.service && name.isEmpty());
    }

    private static String getFirst(EdgeIteratorState road, String key) {
        return road.getValue(key) instanceof String list ? list.split("[,;]", -1)[0].strip() : "";
    }

    private static String spellOut(String name) {
        int last = name.lastIndexOf(' ') + 1;
        String word = SHORT_FORMS.get(Turkish.fold(name.substring(last)).replace(".", ""));
        return word == null ? name : name.substring(0, last) + word;
    }

    boolean hasNameOf(JunctionArm other) {
        return !name.isEmpty() && name.equals(other.name);
    }

    boolean isAtLeast(RoadClass other) {
        return roadClass.compareTo(other) <= 0;
    }
}
