package org.hizir.maps.routing;

import java.util.List;

final class EnglishWording extends Wording {
    private static final List<String> COMPASS =
            List.of("north", "north-east", "east", "south-east", "south", "south-west", "west", "north-west");
    private static final List<String> ORDINALS =
            List.of("first", "second", "third", "fourth", "fifth", "sixth", "seventh", "eighth");

    @Override
    String depart(Cue.Depart cue) {
        return (cue.turnsRound() ? "Turn round and head " : "Head ")
                + COMPASS.get(cue.compass())
                + name(" on ", cue.street());
    }

    @Override
    String arrive(Cue.Arrive cue, double meters) {
        boolean isThere = meters < AT_ONCE_METERS;
        if (cue.metersLeft() < ON_ROAD_METERS) {
            return isThere ? "You have arrived" : after(meters) + "you will arrive";
        }
        String side =
                switch (cue.side()) {
                    case left -> "on your left";
                    case right -> "on your right";
                    case ahead -> "ahead of you";
                    case behind -> "behind you";
                };
        if (cue.metersLeft() < WALK_METERS) {
            return (isThere ? "The" : after(meters) + "the") + " destination is " + side;
        }
        return (isThere ? "Stop here" : after(meters) + "stop") + "; the destination is " + side + ", "
                + distance(cue.metersLeft()) + " away";
    }

    @Override
    String after(double meters) {
        return meters < AT_ONCE_METERS ? "Just after that, " : "In " + distance(meters) + ", ";
    }

    @Override
    String turn(Cue.Corner cue) {
        String side = isLeft(cue) ? "left" : "right";
        String way =
                switch (cue.maneuver()) {
                    case slightLeft, slightRight -> "bear " + side;
                    case sharpLeft, sharpRight -> "turn sharp " + side;
                    default ->
                        cue.ordinal() > 0 ? "take the " + ORDINALS.get(cue.ordinal() - 1) + " " + side : "turn " + side;
                };
        return way
                + (cue.isAtEnd() ? " at the end of the road" : "")
                + name(cue.stays() ? " to stay on " : ", into ", cue.street());
    }

    @Override
    String branch(Cue.Branch cue) {
        String side = isLeft(cue) ? "left" : "right";
        boolean isFork = cue.maneuver() == Maneuver.keepLeft || cue.maneuver() == Maneuver.keepRight;
        String aim = cue.towards().isEmpty()
                ? name(cue.stays() ? " to stay on " : ", into ", cue.street())
                : ", towards " + cue.towards();
        return (isFork ? "keep " + side + " at the fork" : "take the slip road on the " + side) + aim;
    }

    @Override
    String goRound(Cue.Roundabout cue) {
        if (cue.exit() == 0) {
            return "enter the roundabout";
        }
        String exit =
                cue.exit() <= ORDINALS.size() ? "the " + ORDINALS.get(cue.exit() - 1) + " exit" : "exit " + cue.exit();
        return "take " + exit + " at the roundabout" + name(", into ", cue.street());
    }

    @Override
    String goOn(Cue.Plain cue) {
        return switch (cue.maneuver()) {
            case uTurn -> "make a U-turn";
            case gate -> "go through the gate; have it opened if it is shut";
            case merge -> "join " + (cue.street().isEmpty() ? "the main road" : cue.street());
            default -> "go straight on" + name(", into ", cue.street());
        };
    }

    private static String name(String lead, String street) {
        return street.isEmpty() ? "" : lead + street;
    }

    private static String distance(double meters) {
        long rounded = round(meters);
        return rounded < 1_000
                ? rounded + " metres"
                : toKilometres(rounded) + (rounded == 1_000 ? " kilometre" : " kilometres");
    }
}
