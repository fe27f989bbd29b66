package org.hizir.server.vehicles.supervision;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.hizir.base.Point;
import org.hizir.server.dispatch.missions.Mission;
import org.hizir.server.dispatch.missions.MissionGoals;
import org.hizir.server.dispatch.missions.Step;
import org.hizir.server.resources.tracking.Fix;
import org.hizir.server.resources.tracking.Fixes;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Holds what crews say against where their vehicles were. */
@Component
public final class StepChecks {
    /** A step is told a little early or late, and an ambulance parks where it can. */
    private static final Duration LEEWAY = Duration.ofMinutes(2);

    private static final double CONTRADICTING_METERS = 400;
    private static final double ARRIVED_METERS = 100;
    private static final Duration LOOK_BACK = Duration.ofMinutes(15);
    private static final int MOST_FIXES = 5000;

    public enum Finding {
        confirmed,
        contradicted,
        /** There is no fix from that time, or no place to hold it against. */
        unknown
    }

    /** {@code meters} is how near the vehicle came to the place or, for a departure, how far it had got. */
    public record StepCheck(
            Step step, Finding finding, @Nullable Long meters) {}

    /** The step that a unit seems to have reached without saying so, and when. */
    record SuggestedArrival(long mission, String unit, Step step, Instant time) {}

    private final Fixes fixes;
    private final MissionGoals goals;
    private final Clock clock;

    StepChecks(Fixes fixes, MissionGoals goals, Clock clock) {
        this.fixes = fixes;
        this.goals = goals;
        this.clock = clock;
    }

    public List<StepCheck> check(Mission mission) {
        return mission.times().steps().entrySet().stream()
                .map(step -> check(mission, step.getKey(), step.getValue()))
                .toList();
    }

    private StepCheck check(Mission mission, Step step, Instant time) {
        List<Fix> around = fixes.listBetween(mission.unit(), time.minus(LEEWAY), time.plus(LEEWAY), MOST_FIXES);
        // With a gap on either side, the vehicle may have been there unseen.
        boolean surrounded = !around.isEmpty()
                && !around.get(0).time().isAfter(time)
                && !around.get(around.size() - 1).time().isBefore(time);
        if (step == Step.departed) {
            return checkDeparture(mission, around, time, surrounded);
        }
        return goals.findPlaceOf(mission, step)
                .flatMap(place ->
                        around.stream().map(fix -> fix.point().metersTo(place)).min(Comparator.naturalOrder()))
                .map(meters -> new StepCheck(
                        step,
                        meters <= CONTRADICTING_METERS
                                ? Finding.confirmed
                                : surrounded ? Finding.contradicted : Finding.unknown,
                        Math.round(meters)))
                .orElse(new StepCheck(step, Finding.unknown, null));
    }

    private StepCheck checkDeparture(Mission mission, List<Fix> around, Instant time, boolean surrounded) {
        if (!surrounded) {
            return new StepCheck(Step.departed, Finding.unknown, null);
        }
        Point start = around.get(0).point();
        double meters = around.stream()
                .mapToDouble(fix -> fix.point().metersTo(start))
                .max()
                .orElseThrow();
        boolean nextDoor = goals.findPlaceOf(mission, Step.onScene)
                .filter(scene -> scene.metersTo(start) <= CONTRADICTING_METERS)
                .isPresent();
        boolean watchedLongEnough = around.get(around.size() - 1)
                .time()
                .isAfter(time.plus(LEEWAY.multipliedBy(3).dividedBy(4)));
        Finding finding = meters > Situation.JITTER_METERS || nextDoor
                ? Finding.confirmed
                : watchedLongEnough ? Finding.contradicted : Finding.unknown;
        return new StepCheck(Step.departed, finding, Math.round(meters));
    }

    /** Suggests an arrival once two fixes in a row are at the goal, as a single one may be of a vehicle driving past. */
    Optional<SuggestedArrival> suggest(Mission mission) {
        Step step =
                switch (mission.status()) {
                    case assigned, enRoute -> Step.onScene;
                    case transporting -> Step.atHospital;
                    case returning -> Step.atStation;
                    default -> null;
                };
        Optional<Point> goal = step == null ? Optional.empty() : goals.findPlaceOf(mission, step);
        Predicate<Fix> there = fix -> fix.point().metersTo(goal.orElseThrow()) <= ARRIVED_METERS;
        if (step == null
                || goal.isEmpty()
                || fixes.findNewest(mission.unit()).filter(there).isEmpty()) {
            return Optional.empty();
        }
        Instant now = clock.instant();
        List<Fix> recent = fixes.listBetween(
                mission.unit(),
                Collections.max(List.of(mission.times().getLastTime(), now.minus(LOOK_BACK))),
                now.plus(LEEWAY),
                MOST_FIXES);
        int first = recent.size();
        while (first > 0 && there.test(recent.get(first - 1))) {
            first--;
        }
        return recent.size() - first < 2
                ? Optional.empty()
                : Optional.of(new SuggestedArrival(
                        mission.id(), mission.unit(), step, recent.get(first).time()));
    }
}
