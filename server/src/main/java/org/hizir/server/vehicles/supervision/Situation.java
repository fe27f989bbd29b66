package org.hizir.server.vehicles.supervision;

import java.awt.geom.Line2D;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.hizir.base.Point;
import org.hizir.server.core.policy.Policy;
import org.hizir.server.dispatch.missions.UnitStatus;
import org.hizir.server.dispatch.units.UnitState;
import org.hizir.server.resources.tracking.Fix;

/**
 * What is known of one unit at one moment, and what that shows to be wrong. It touches no database.
 *
 * @param recent its fixes of the last few minutes, about ten seconds apart and oldest first; none for one that is parked
 * @param goal where its mission is heading
 * @param route the way that it was shown to there, if there is one
 * @param awaitsReceipt whether it has a mission that its crew has a device to acknowledge with, and has not
 */
record Situation(
        UnitState unit,
        Point station,
        List<Fix> recent,
        Optional<Point> goal,
        List<Point> route,
        boolean awaitsReceipt,
        Instant now) {
    static final Duration RECENT = Duration.ofMinutes(3);
    static final Duration SAMPLE_STEP = Duration.ofSeconds(10);

    /** Farther than a parked receiver wanders between tall buildings. */
    static final double JITTER_METERS = 150;

    /** One wild fix proves nothing, so this many in a row must agree. */
    private static final int WITNESSES = 3;

    private static final Duration TO_GET_MOVING = Duration.ofSeconds(90);
    private static final Duration TO_DRIVE_HOME = Duration.ofMinutes(45);
    private static final double OFF_ROUTE_METERS = 300;

    /** Empty while the fixes do not tell, as in a tunnel: the alarm then stays as it is. */
    Optional<Boolean> shows(VehicleAlarm.AlarmKind kind, Policy policy) {
        UnitStatus status = unit.status();
        boolean idle = status == UnitStatus.available || status == UnitStatus.offDuty;
        boolean urgent = status.isOnCase();
        return switch (kind) {
            case emergency -> Optional.empty();
            case unacknowledged ->
                Optional.of(awaitsReceipt
                        && status == UnitStatus.assigned
                        && hasLasted(Duration.ofSeconds(policy.acknowledgementSeconds())));
            case silent ->
                Optional.of(
                        isSilent(Duration.ofSeconds(urgent ? policy.silenceSeconds() : policy.idleSilenceSeconds())));
            case notMoving -> status == UnitStatus.enRoute ? hasNotMoved() : Optional.of(false);
            case movingWithoutMission -> idle && !isAt(station) ? isRoaming() : Optional.of(false);
            case speeding ->
                isAt(station)
                        ? Optional.of(false)
                        : ofLast(fix -> fix.speedKmh() != null
                                && fix.speedKmh() > (urgent ? policy.urgentSpeedLimitKmh() : policy.speedLimitKmh()));
            case outsideZone ->
                idle && !isAt(station)
                        ? ofLast(fix -> fix.point().metersTo(station) > policy.zoneKm() * 1000.0 && !isDrivingHome())
                        : Optional.of(false);
            case offRoute ->
                route.isEmpty() ? Optional.of(false) : ofLast(fix -> metersFromRoute(fix.point()) > OFF_ROUTE_METERS);
        };
    }

    /** A unit that has never sent a fix has no tracker, and one out of service may have it switched off. */
    private boolean isSilent(Duration limit) {
        Instant last = unit.position().time();
        return last != null
                && unit.status() != UnitStatus.offDuty
                && unit.status() != UnitStatus.brokenDown
                && now.isAfter(last.plus(limit));
    }

    /** Judged in the minutes after its departure. A later stop is traffic, and does not make it untrue. */
    private Optional<Boolean> hasNotMoved() {
        if (recent.isEmpty() || !hasLasted(TO_GET_MOVING)) {
            return Optional.empty();
        }
        Point first = recent.get(0).point();
        boolean moved =
                ofLast(fix -> fix.point().metersTo(first) > JITTER_METERS).orElse(false)
                        || goal.filter(this::isAt).isPresent();
        boolean heardSince =
                recent.get(recent.size() - 1).time().isAfter(unit.statusSince().plus(TO_GET_MOVING));
        return moved
                ? Optional.of(false)
                : heardSince && !hasLasted(RECENT) && isAt(first) ? Optional.of(true) : Optional.empty();
    }

    private Optional<Boolean> isRoaming() {
        if (recent.size() <= WITNESSES) {
            return Optional.empty();
        }
        // Compared with the first two fixes, as the first alone may be a wild one.
        List<Fix> first = recent.subList(0, 2);
        return ofLast(fix -> first.stream().allMatch(start -> start.point().metersTo(fix.point()) > 2 * JITTER_METERS)
                && !isDrivingHome());
    }

    /** After a cancelled mission a unit is free wherever it is, and drives back without one. The way may bend. */
    private boolean isDrivingHome() {
        return unit.status() == UnitStatus.available
                && !hasLasted(TO_DRIVE_HOME)
                && !recent.isEmpty()
                && recent.get(0).point().metersTo(station) > 2 * JITTER_METERS;
    }

    /** True or false only if the last few fixes all say so. */
    private Optional<Boolean> ofLast(Predicate<Fix> test) {
        if (recent.size() < WITNESSES) {
            return Optional.empty();
        }
        long agreeing = recent.subList(recent.size() - WITNESSES, recent.size()).stream()
                .filter(test)
                .count();
        return agreeing == 0 || agreeing == WITNESSES ? Optional.of(agreeing > 0) : Optional.empty();
    }

    private boolean isAt(Point place) {
        return unit.position().point().metersTo(place) <= JITTER_METERS;
    }

    private boolean hasLasted(Duration span) {
        return now.isAfter(unit.statusSince().plus(span));
    }

    private double metersFromRoute(Point point) {
        double east = Math.cos(Math.toRadians(point.lat()));
        double degrees = IntStream.range(1, route.size())
                .mapToDouble(i -> Line2D.ptSegDist(
                        route.get(i - 1).lon() * east,
                        route.get(i - 1).lat(),
                        route.get(i).lon() * east,
                        route.get(i).lat(),
                        point.lon() * east,
                        point.lat()))
                .min()
                .orElse(0);
        return Math.toRadians(degrees) * Point.EARTH_RADIUS_METERS;
    }
}
