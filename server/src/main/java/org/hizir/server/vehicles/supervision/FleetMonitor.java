package org.hizir.server.vehicles.supervision;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.hizir.base.Point;
import org.hizir.server.core.api.Field;
import org.hizir.server.core.jobs.Job;
import org.hizir.server.core.jobs.Jobs;
import org.hizir.server.core.platform.Sql;
import org.hizir.server.core.policy.Policies;
import org.hizir.server.core.policy.Policy;
import org.hizir.server.dispatch.missions.Mission;
import org.hizir.server.dispatch.missions.MissionGoals;
import org.hizir.server.dispatch.missions.Missions;
import org.hizir.server.dispatch.missions.UnitStatus;
import org.hizir.server.dispatch.units.UnitBoard;
import org.hizir.server.dispatch.units.UnitState;
import org.hizir.server.resources.fleet.Station;
import org.hizir.server.resources.fleet.Stations;
import org.hizir.server.resources.tracking.Fix;
import org.hizir.server.resources.tracking.Fixes;
import org.springframework.stereotype.Component;

/** Looks over the fleet every few seconds, raising the alarms whose cause it finds and clearing those whose cause has passed. */
@Component
final class FleetMonitor {
    private static final Duration LONGEST_PAUSE = Duration.ofSeconds(20);

    /** A national fleet takes a while to look over. Pausing this many times as long leaves the core to other work. */
    private static final int PAUSE_PER_WORK = 20;

    private final Sql sql;
    private final UnitBoard board;
    private final Stations stations;
    private final Missions missions;
    private final MissionGoals goals;
    private final Fixes fixes;
    private final PlannedLegs legs;
    private final VehicleAlarms alarms;
    private final Policies policies;
    private final Clock clock;
    private long nextNanos = System.nanoTime();

    FleetMonitor(
            Sql sql,
            UnitBoard board,
            Stations stations,
            Missions missions,
            MissionGoals goals,
            Fixes fixes,
            PlannedLegs legs,
            VehicleAlarms alarms,
            Policies policies,
            Clock clock,
            Jobs jobs) {
        this.sql = sql;
        this.board = board;
        this.stations = stations;
        this.missions = missions;
        this.goals = goals;
        this.fixes = fixes;
        this.legs = legs;
        this.alarms = alarms;
        this.policies = policies;
        this.clock = clock;
        jobs.assign(Job.vehicleAlarms, this::lookOverIfRested);
    }

    private void lookOverIfRested() {
        long start = System.nanoTime();
        if (start - nextNanos >= 0) {
            lookOver();
            nextNanos = start + Math.min(PAUSE_PER_WORK * (System.nanoTime() - start), LONGEST_PAUSE.toNanos());
        }
    }

    private void lookOver() {
        Policy policy = policies.get();
        Map<String, List<VehicleAlarm>> holding = alarms.listHolding().stream().collect(groupingBy(VehicleAlarm::unit));
        for (Situation situation : listSituations()) {
            for (VehicleAlarm.AlarmKind kind : VehicleAlarm.AlarmKind.values()) {
                Optional<VehicleAlarm> alarm = holding
                        .getOrDefault(situation.unit().details().id(), List.of())
                        .stream()
                        .filter(held -> held.kind() == kind)
                        .findFirst();
                situation.shows(kind, policy).ifPresent(wrong -> {
                    if (wrong && alarm.isEmpty()) {
                        alarms.raise(situation.unit(), kind, situation.now());
                    } else if (!wrong) {
                        alarm.ifPresent(alarms::pass);
                    }
                });
            }
        }
    }

    private List<Situation> listSituations() {
        Instant now = clock.instant();
        List<UnitState> units = board.list();
        Map<String, Point> homes = stations.list().stream().collect(toMap(Station::id, Station::point));
        Function<UnitState, Point> homeOf =
                unit -> requireNonNull(homes.get(unit.details().station()));
        Map<Long, Mission> open = missions.listOpen().stream().collect(toMap(Mission::id, Function.identity()));
        List<String> out = units.stream()
                .filter(unit -> unit.status() == UnitStatus.enRoute
                        || unit.position().point().metersTo(homeOf.apply(unit)) > Situation.JITTER_METERS)
                .map(unit -> unit.details().id())
                .toList();
        Map<String, List<Fix>> recent =
                fixes.sample(out, now.minus(Situation.RECENT), now.plus(Field.CLOCK_TOLERANCE), Situation.SAMPLE_STEP);
        Set<String> withDevice = Set.copyOf(sql.list(
                "select unit from users where unit is not null and not disabled union select unit from radios",
                row -> row.text("unit")));
        String marks = legs.describeMarks();
        return units.stream()
                .map(unit -> {
                    String id = unit.details().id();
                    Optional<Mission> mission =
                            Optional.ofNullable(unit.mission()).map(open::get);
                    Optional<Point> goal = mission.filter(
                                    on -> on.status() == UnitStatus.enRoute || on.status() == UnitStatus.transporting)
                            .flatMap(goals::find);
                    // A route from an old fix is not the one that the crew is on.
                    List<Point> route = goal.filter(known -> !unit.stale())
                            .map(to -> legs.get(mission.orElseThrow(), to, marks))
                            .orElse(List.of());
                    boolean awaitsReceipt = withDevice.contains(id)
                            && mission.filter(on -> on.acknowledgedAt() == null).isPresent();
                    return new Situation(
                            unit,
                            homeOf.apply(unit),
                            recent.getOrDefault(id, List.of()),
                            goal,
                            route,
                            awaitsReceipt,
                            now);
                })
                .toList();
    }
}
