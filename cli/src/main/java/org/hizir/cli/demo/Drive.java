package org.hizir.cli.demo;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hizir.base.Point;
import tools.jackson.databind.JsonNode;

/** A vehicle's way along a route, at the route's own speeds. */
final class Drive {
    /** Where the vehicle is, and how it is moving. */
    record Motion(Point place, double metersPerSecond, double bearing) {}

    private record Mark(Point place, double seconds) {}

    private static final double OFF_ROAD_METERS_PER_SECOND = 8;

    private final Point goal;
    private final Instant start;
    private final List<Mark> marks = new ArrayList<>();

    /** Where the centre knows no route, the vehicle goes across country. */
    Drive(Point from, Point goal, Optional<JsonNode> route, Instant start) {
        this.goal = goal;
        this.start = start;
        marks.add(new Mark(from, 0));
        route.ifPresentOrElse(this::follow, () -> goStraightTo(goal));
    }

    private void follow(JsonNode route) {
        List<Point> line = Api.lineOf(route);
        goStraightTo(line.get(0));
        double onRoad = last().seconds();
        for (int i = 1; i < line.size(); i++) {
            marks.add(new Mark(
                    line.get(i), onRoad + route.get("secondsAlong").get(i).asDouble()));
        }
    }

    private void goStraightTo(Point place) {
        marks.add(new Mark(place, last().seconds() + last().place().metersTo(place) / OFF_ROAD_METERS_PER_SECOND));
    }

    Point goal() {
        return goal;
    }

    boolean hasArrived(Instant now) {
        return secondsAt(now) >= last().seconds();
    }

    Motion motionAt(Instant now) {
        double seconds = secondsAt(now);
        for (int i = 1; i < marks.size(); i++) {
            Mark from = marks.get(i - 1);
            Mark to = marks.get(i);
            if (seconds < to.seconds()) {
                double span = to.seconds() - from.seconds();
                return new Motion(
                        from.place().towards(to.place(), (seconds - from.seconds()) / span),
                        from.place().metersTo(to.place()) / span,
                        from.place().bearingTo(to.place()));
            }
        }
        return new Motion(last().place(), 0, 0);
    }

    private double secondsAt(Instant now) {
        return Duration.between(start, now).toMillis() / 1000.0;
    }

    private Mark last() {
        return marks.get(marks.size() - 1);
    }
}
