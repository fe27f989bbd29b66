package org.hizir.planning.triage;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What one assessment comes to.
 *
 * @param deathToConfirm the signs point to death, and the casualty counts as T1 until a person confirms it
 */
public record Grading(Triage triage, boolean deathToConfirm) {

    /** The more urgent of the score and START, unless a person chose a class. Empty if nothing decides. */
    public static Optional<Grading> of(@Nullable Integer rpm, @Nullable StartAnswers start, @Nullable Triage chosen) {
        if (chosen != null) {
            return Optional.of(new Grading(chosen, false));
        }
        Optional<Triage> byStart = Optional.ofNullable(start).flatMap(StartAnswers::findClass);
        if (byStart.equals(Optional.of(Triage.T4)) || (rpm != null && rpm == 0)) {
            return Optional.of(new Grading(Triage.T1, true));
        }
        return Stream.concat(byStart.stream(), Optional.ofNullable(rpm).map(Triage::ofRpm).stream())
                .min(Comparator.naturalOrder())
                .map(triage -> new Grading(triage, false));
    }
}
