package org.hizir.maps.routing;

import java.math.BigDecimal;

/** Puts cues into one language, as sentences that can be read over the radio. */
abstract class Wording {
    /** Anything nearer is done at once. */
    static final double AT_ONCE_METERS = 15;

    /** A place that is nearer its road than this is on it. */
    static final double ON_ROAD_METERS = 4;

    /** A place that is farther than this from the end of the route is worth a word on how far. */
    static final double WALK_METERS = 25;

    /** {@code meters} is the drive to the cue from the one before. */
    final String say(Cue cue, double meters) {
        if (cue instanceof Cue.Depart depart) {
            return depart(depart);
        }
        if (cue instanceof Cue.Arrive arrive) {
            return arrive(arrive, meters);
        }
        String action;
        if (cue instanceof Cue.Corner corner) {
            action = turn(corner);
        } else if (cue instanceof Cue.Branch branch) {
            action = branch(branch);
        } else if (cue instanceof Cue.Roundabout roundabout) {
            action = goRound(roundabout);
        } else {
            action = goOn((Cue.Plain) cue);
        }
        return after(meters) + action;
    }

    abstract String depart(Cue.Depart cue);

    abstract String arrive(Cue.Arrive cue, double meters);

    /** The start of a sentence, which the actions below complete. */
    abstract String after(double meters);

    abstract String turn(Cue.Corner cue);

    abstract String branch(Cue.Branch cue);

    abstract String goRound(Cue.Roundabout cue);

    abstract String goOn(Cue.Plain cue);

    static boolean isLeft(Cue cue) {
        return switch (cue.maneuver()) {
            case slightLeft, left, sharpLeft, keepLeft, exitLeft -> true;
            default -> false;
        };
    }

    /** Rounds a distance as coarsely as a driver can judge it. */
    static long round(double meters) {
        int step = meters < 100 ? 10 : meters < 500 ? 50 : meters < 10_000 ? 100 : 1_000;
        return Math.round(meters / step) * step;
    }

    static String toKilometres(long meters) {
        return BigDecimal.valueOf(meters, 3).stripTrailingZeros().toPlainString();
    }
}
