package org.hizir.planning.triage;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A casualty's class, the most urgent first. */
public enum Triage {
    T1(1),
    T2(5),
    T3(9),
    /** Dead. Only a person can say so. */
    T4(0);

    public static final List<Triage> LIVING = List.of(T1, T2, T3);
    public static final int SCORES_PER_CLASS = 4;
    public static final int HIGHEST_RPM = 12;
    public static final int MINUTES_PER_POINT = 120;

    private final int lowestRpm;

    Triage(int lowestRpm) {
        this.lowestRpm = lowestRpm;
    }

    /** A score of 0 is T1 until a person confirms the death. */
    public static Triage ofRpm(int rpm) {
        return rpm >= T3.lowestRpm ? T3 : rpm >= T2.lowestRpm ? T2 : T1;
    }

    public int lowestRpm() {
        return lowestRpm;
    }

    /** The score that stands for a casualty of this class in a queue: their own, unless another sign outweighed it. */
    public int fit(@Nullable Integer rpm) {
        int highest = lowestRpm + SCORES_PER_CLASS - 1;
        return rpm == null ? highest : Math.max(lowestRpm, Math.min(rpm, highest));
    }

    /** The score to expect after so long. It stops at 1, as an estimate declares nobody dead. */
    public static int estimateRpm(int rpm, double minutesSince, double minutesPerPoint) {
        return Math.max(1, rpm - (int) (minutesSince / minutesPerPoint));
    }
}
