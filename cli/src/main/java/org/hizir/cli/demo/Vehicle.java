package org.hizir.cli.demo;

import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.hizir.base.Point;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** A simulated ambulance and its tracker. */
final class Vehicle {
    /** What a route depends on, besides its ends: its criterion, and the marks in force. */
    record Guidance(String by, String marks) {}

    private static final Duration PARKED_FIX_EVERY = Duration.ofSeconds(30);
    private static final double KNOTS_PER_METER_PER_SECOND = 3.6 / 1.852;

    private final Api api;
    private final String trackerKey;
    private Drive.Motion motion;
    private Drive drive;
    private Guidance guidance = new Guidance("time", "");
    private Drive.@Nullable Motion reported;
    private Instant nextFix = Instant.MIN;

    Vehicle(Api api, String trackerKey, Point station, Instant now) {
        this.api = api;
        this.trackerKey = trackerKey;
        motion = new Drive.Motion(station, 0, 0);
        drive = new Drive(station, station, Optional.empty(), now);
    }

    Point place() {
        return motion.place();
    }

    /** Drives on towards the goal, by a new route if the goal or the roads have changed. Returns whether it is there. */
    boolean driveTo(Point goal, Guidance latest, Instant now) {
        if (!drive.goal().equals(goal) || (!latest.equals(guidance) && !drive.hasArrived(now))) {
            guidance = latest;
            drive = new Drive(place(), goal, findRoute(goal), now);
        }
        motion = drive.motionAt(now);
        return drive.hasArrived(now);
    }

    void halt(Instant now) {
        motion = new Drive.Motion(place(), 0, motion.bearing());
        drive = new Drive(place(), place(), Optional.empty(), now);
    }

    void sendFix(Instant now) {
        if (!motion.equals(reported) || now.isAfter(nextFix)) {
            nextFix = now.plus(PARKED_FIX_EVERY);
            reported = motion;
            api.track(
                    trackerKey, place(), now, motion.metersPerSecond() * KNOTS_PER_METER_PER_SECOND, motion.bearing());
        }
    }

    private Optional<JsonNode> findRoute(Point goal) {
        try {
            String heading = motion.metersPerSecond() > 0 ? "&heading=" + Math.round(motion.bearing()) : "";
            return Optional.of(api.get("/map/route?from=" + Api.inUrl(place()) + "&to=" + Api.inUrl(goal) + "&by="
                    + guidance.by() + heading));
        } catch (Api.Refused noRoute) {
            return Optional.empty();
        }
    }
}
