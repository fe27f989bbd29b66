package org.hizir.planning.triage;

import java.util.List;
import java.util.Objects;
import org.hizir.base.BadInputException;
import org.jspecify.annotations.Nullable;

/**
 * The points, from 0 to 4, for breaths and beats a minute. With those for the motor response they make the RPM score.
 *
 * @param verified whether the centre has held the table against Sacco and others (2005)
 */
public record RpmCoding(List<RpmBand> breaths, List<RpmBand> pulse, boolean verified) {
    public static final int MOST_POINTS = 4;

    /** Written without Sacco and others (2005) at hand, and reviewed by no clinician. */
    public static final RpmCoding UNVERIFIED = new RpmCoding(
            List.of(new RpmBand(0, 0), new RpmBand(1, 1), new RpmBand(10, 4), new RpmBand(25, 3), new RpmBand(36, 2)),
            List.of(new RpmBand(0, 0), new RpmBand(1, 1), new RpmBand(41, 2), new RpmBand(61, 4), new RpmBand(121, 3)),
            false);

    /** The points for the rates from {@code from} up to the next band's. */
    public record RpmBand(int from, int points) {}

    /** The motor response's points are its place in this list. */
    public enum Motor {
        none,
        flexesOrExtends,
        withdraws,
        localises,
        obeys
    }

    public RpmCoding {
        breaths = check("breaths", breaths);
        pulse = check("pulse", pulse);
    }

    public int score(int breathsPerMinute, int beatsPerMinute, Motor motor) {
        return look(breaths, breathsPerMinute)
                + look(pulse, beatsPerMinute)
                + List.of(Motor.values()).indexOf(motor);
    }

    private static int look(List<RpmBand> bands, int rate) {
        return bands.stream()
                .filter(band -> band.from() <= rate)
                .reduce((lower, higher) -> higher)
                .orElseThrow()
                .points();
    }

    private static List<RpmBand> check(String name, @Nullable List<RpmBand> bands) {
        if (bands == null
                || bands.isEmpty()
                || bands.stream().anyMatch(Objects::isNull)
                || bands.get(0).from() != 0) {
            throw new BadInputException("The bands of " + name + " must start from 0");
        }
        for (int n = 0; n < bands.size(); n++) {
            RpmBand band = bands.get(n);
            if ((n > 0 && band.from() <= bands.get(n - 1).from()) || band.points() < 0 || band.points() > MOST_POINTS) {
                throw new BadInputException("The bands of " + name + " must rise, and give 0 to 4 points each");
            }
        }
        return List.copyOf(bands);
    }
}
