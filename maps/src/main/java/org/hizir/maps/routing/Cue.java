package org.hizir.maps.routing;

/**
 * What an instruction must say, before it is put in a language.
 */
sealed interface Cue {
    enum Side {
        left,
        right,
        ahead,
        behind;

        static Side of(double turnDegrees) {
            double degrees = Math.abs(turnDegrees);
            return degrees < 25 ? ahead : degrees > 155 ? behind : turnDegrees < 0 ? left : right;
        }
    }

    Maneuver maneuver();

    default String street() {
        return "";
    }

    /** {@code compass} counts eighths of a circle, clockwise from north. */
    record Depart(String street, int compass, boolean turnsRound) implements Cue {
        @Override
        public Maneuver maneuver() {
            return Maneuver.depart;
        }
    }

    /**
     * A turn to the left or right.
     *
     * @param ordinal which street on that side it is, from 1; or 0 if counting would not help
     * @param isAtEnd whether the road ends here
     * @param stays whether the street keeps its name
     */
    record Corner(Maneuver maneuver, String street, int ordinal, boolean isAtEnd, boolean stays) implements Cue {}

    /** A fork or a slip road. {@code towards} is what its sign says, or empty. */
    record Branch(Maneuver maneuver, String street, String towards, boolean stays) implements Cue {}

    /** Going straight on, merging, turning round, or a gate. */
    record Plain(Maneuver maneuver, String street) implements Cue {}

    /** {@code exit} counts from 1, and is 0 if the route ends on the roundabout. */
    record Roundabout(String street, int exit) implements Cue {
        @Override
        public Maneuver maneuver() {
            return Maneuver.roundabout;
        }
    }

    record Arrive(Side side, double metersLeft) implements Cue {
        @Override
        public Maneuver maneuver() {
            return Maneuver.arrive;
        }
    }
}
