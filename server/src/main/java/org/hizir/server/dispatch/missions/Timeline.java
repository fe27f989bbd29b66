package org.hizir.server.dispatch.missions;

import com.fasterxml.jackson.annotation.JsonValue;
import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import org.hizir.server.core.api.Field;
import org.hizir.server.core.api.ProblemCode;
import org.hizir.server.core.api.Refusal;
import org.jspecify.annotations.Nullable;

/** When a mission was assigned and each of its steps happened, and the rules for adding a step. */
@Schema(implementation = Timeline.Times.class)
public record Timeline(Instant assigned, NavigableMap<Step, Instant> steps) {
    record Times(
            Instant assigned,
            @Nullable Instant departed,
            @Nullable Instant onScene,
            @Nullable Instant leftScene,
            @Nullable Instant atHospital,
            @Nullable Instant leftHospital,
            @Nullable Instant atStation) {
        Map<Step, Instant> steps() {
            List<@Nullable Instant> times =
                    Arrays.asList(departed, onScene, leftScene, atHospital, leftHospital, atStation);
            Map<Step, Instant> given = new EnumMap<>(Step.class);
            Iterator<@Nullable Instant> each = times.iterator();
            for (Step step : Step.values()) {
                Optional.ofNullable(each.next()).ifPresent(time -> given.put(step, time));
            }
            return given;
        }
    }

    @JsonValue
    Times times() {
        return new Times(
                assigned,
                steps.get(Step.departed),
                steps.get(Step.onScene),
                steps.get(Step.leftScene),
                steps.get(Step.atHospital),
                steps.get(Step.leftHospital),
                steps.get(Step.atStation));
    }

    Optional<Step> findLastStep() {
        return steps.isEmpty() ? Optional.empty() : Optional.of(steps.lastKey());
    }

    public Instant getLastTime() {
        return steps.isEmpty() ? assigned : steps.lastEntry().getValue();
    }

    /** Whether the step would fill a gap, and not move the mission on. */
    public boolean isLate(Step step) {
        return steps.higherKey(step) != null;
    }

    /** Whether anything shows that the crew got to the patient. */
    boolean reachedScene() {
        return !steps.subMap(Step.onScene, Step.atStation).isEmpty();
    }

    /**
     * The time to record for a step, or a refusal. The first step may precede the assignment, as a unit is sometimes sent
     * by radio and entered afterwards; none may precede the call.
     */
    Instant place(Step step, @Nullable Instant given, Instant called, Instant now) {
        Instant recorded = steps.get(step);
        if (recorded != null) {
            throw new Refusal(
                    ProblemCode.stepRecorded,
                    step + " was already recorded, for " + recorded,
                    Map.of("time", recorded.toString()));
        }
        if (given == null) {
            if (isLate(step)) {
                throw new Refusal(
                        ProblemCode.stepBackwards,
                        "The mission is past " + step + ". To fill that gap, give the step's time");
            }
            // The last step may have come from a device whose clock is ahead.
            return now.isBefore(getLastTime()) ? getLastTime() : now;
        }
        Instant time = Field.happenedAt(given, now);
        Map.Entry<Step, Instant> previous = steps.lowerEntry(step);
        Map.Entry<Step, Instant> next = steps.higherEntry(step);
        if (time.isBefore(previous == null ? called : previous.getValue())) {
            throw misfit(
                    step,
                    "before "
                            + (previous == null
                                    ? "the call, at " + called
                                    : previous.getKey() + ", at " + previous.getValue()));
        }
        if (next != null && time.isAfter(next.getValue())) {
            throw misfit(step, "after " + next.getKey() + ", at " + next.getValue());
        }
        return time;
    }

    private static Refusal misfit(Step step, String when) {
        return new Refusal(ProblemCode.stepTimeMisfit, step + " cannot have happened " + when);
    }
}
