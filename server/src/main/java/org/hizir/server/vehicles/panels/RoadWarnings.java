package org.hizir.server.vehicles.panels;

import static java.util.Objects.requireNonNullElseGet;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hizir.base.BadInputException;
import org.hizir.base.NoAnswerException;
import org.hizir.base.Point;
import org.hizir.maps.routing.Criterion;
import org.hizir.maps.routing.Maneuver;
import org.hizir.maps.routing.Mark;
import org.hizir.maps.routing.Origin;
import org.hizir.maps.routing.Roads;
import org.hizir.maps.routing.Route;
import org.hizir.server.dispatch.cases.Case;
import org.hizir.server.dispatch.cases.Cases;
import org.hizir.server.dispatch.cases.Reason;
import org.hizir.server.geography.map.CurrentMap;
import org.hizir.server.geography.roads.LiveRoads;
import org.hizir.server.geography.roads.RoadMark;
import org.hizir.telemetry.mqtt.Face;
import org.hizir.telemetry.panels.PanelSpot;
import org.springframework.stereotype.Component;

/** Finds the panels whose drivers are heading straight for an open traffic accident or a closed road. */
@Component
final class RoadWarnings {
    private record Sight(PanelSpot panel, Point trouble) {}

    private static final double REACH_METERS = 1500;
    private static final double BESIDE_METERS = 50;
    private static final double AHEAD_DEGREES = 60;
    private static final Set<Maneuver> STRAIGHT_ON = EnumSet.of(
            Maneuver.depart, Maneuver.straight, Maneuver.keepLeft, Maneuver.keepRight, Maneuver.merge, Maneuver.arrive);

    private final Cases cases;
    private final LiveRoads roads;
    private final CurrentMap map;
    private Map<Sight, Boolean> judged = new HashMap<>();

    RoadWarnings(Cases cases, LiveRoads roads, CurrentMap map) {
        this.cases = cases;
        this.roads = roads;
        this.map = map;
    }

    /** Not thread-safe. */
    List<PanelDemand> list(Collection<PanelSpot> panels) {
        Map<Point, Face> troubles = new HashMap<>();
        for (RoadMark mark : roads.listMarksInForce()) {
            if (mark.details().kind() == Mark.Kind.closure) {
                List<Point> line = mark.details().geometry().listPoints();
                troubles.put(line.get(0), Face.closure);
                if (mark.details().bothWays()) {
                    troubles.put(line.get(line.size() - 1), Face.closure);
                }
            }
        }
        cases.listOpen().stream()
                .map(Case::details)
                .filter(details -> details.reason() == Reason.trafficAccident)
                .forEach(details -> details.findPlace().ifPresent(place -> troubles.put(place, Face.accident)));

        List<PanelDemand> demands = new ArrayList<>();
        Map<Sight, Boolean> next = new HashMap<>();
        map.find()
                .ifPresent(city -> troubles.forEach((trouble, face) -> panels.stream()
                        .map(panel -> new Sight(panel, trouble))
                        .filter(RoadWarnings::isInFront)
                        .forEach(sight -> {
                            boolean ahead =
                                    requireNonNullElseGet(judged.get(sight), () -> isStraightOn(city.roads(), sight));
                            next.put(sight, ahead);
                            if (ahead) {
                                demands.add(PanelDemand.ofNotice(sight.panel().id(), face));
                            }
                        })));
        judged = next;
        return demands;
    }

    private static boolean isInFront(Sight sight) {
        Point place = sight.panel().point();
        Double bearing = sight.panel().bearing();
        return bearing != null
                && Math.toRadians(Math.abs(place.lat() - sight.trouble().lat())) * Point.EARTH_RADIUS_METERS
                        <= REACH_METERS
                && place.metersTo(sight.trouble()) <= REACH_METERS
                && Math.abs(Math.IEEEremainder(place.bearingTo(sight.trouble()) - bearing, 360)) <= AHEAD_DEGREES;
    }

    /** Judges on the roads as they usually are, since a driver does not know of the closure. */
    private static boolean isStraightOn(Roads usual, Sight sight) {
        try {
            Route way = usual.route(
                    new Origin(sight.panel().point(), sight.panel().bearing()), sight.trouble(), Criterion.distance);
            return way.metersLeft() <= BESIDE_METERS
                    && way.distanceMeters() <= REACH_METERS
                    && way.instructions().stream().allMatch(step -> STRAIGHT_ON.contains(step.maneuver()));
        } catch (NoAnswerException | BadInputException offTheRoads) {
            return false;
        }
    }
}
