package org.hizir.server.dispatch.advice;

import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.hizir.base.Point;
import org.hizir.server.dispatch.units.UnitState;

/** When and where a busy unit should come free, going by the usual length of what it has left to do. */
record ExpectedRelease(UnitState unit, Duration in, Point place) {
    private static final Duration AT_SCENE = Duration.ofMinutes(15);
    private static final Duration TO_HOSPITAL = Duration.ofMinutes(10);
    private static final Duration AT_HOSPITAL = Duration.ofMinutes(15);

    /** A unit that is overdue is not free yet. */
    private static final Duration AT_LEAST = Duration.ofMinutes(1);

    /** {@code goal} is the scene, or the hospital once the patient is aboard. */
    static ExpectedRelease estimate(UnitState unit, Optional<Point> goal, Instant now) {
        Point here = unit.position().asOriginAt(now).point();
        Point there = goal.orElse(here);
        Duration drive = Duration.ofSeconds(Math.round(DrivingTimes.straightLineSeconds(here, there)));
        Duration spent = Duration.between(unit.statusSince(), now);
        Duration left =
                switch (unit.status()) {
                    case assigned, enRoute ->
                        drive.plus(AT_SCENE).plus(TO_HOSPITAL).plus(AT_HOSPITAL);
                    case onScene -> rest(AT_SCENE, spent).plus(TO_HOSPITAL).plus(AT_HOSPITAL);
                    case transporting -> drive.plus(AT_HOSPITAL);
                    case atHospital -> rest(AT_HOSPITAL, spent);
                    case available, returning, offDuty, onTrip, brokenDown ->
                        throw new IllegalArgumentException("Not on a case");
                };
        return new ExpectedRelease(unit, left, there);
    }

    private static Duration rest(Duration usual, Duration spent) {
        return Collections.max(List.of(usual.minus(spent), AT_LEAST));
    }
}
