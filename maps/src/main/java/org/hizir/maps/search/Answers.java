package org.hizir.maps.search;

import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.hizir.maps.search.Word.Role;

/** Turns a match into a place, using the words that are left over: a door's number, or "yanı". */
final class Answers {
    private static final double DOOR_BONUS = 0.2;
    private static final double NEAR_DOOR_BONUS = 0.1;
    /** A street explains a spare number by half, as a door that the map may lack. */
    private static final double SPARE_NUMBER_SHARE = 0.5;
    /** One who says "Fatih Mah. Lale Sok." is not asking for all of Fatih, nor for a shop called Lale. */
    private static final double NO_STREET_COST = 0.3;

    private static final double RELATION_BONUS = 0.2;
    private static final int RELATION_METERS = 50;

    private Answers() {}

    /**
     * @param score what the match has earned so far
     * @param spent the typed words that are explained, by it or by the match that it is paired with
     */
    static Answer of(WeightedQuestion question, Match match, double score, int spent, boolean corrected) {
        Entry entry = match.entry();
        Spot spot = new Spot(entry.kind(), entry.names().shown(), entry.point(), entry.radiusMeters());
        double bonus = entry.isStreet() || (question.positionsOf(Role.STREET) & ~spent) == 0 ? 0 : -NO_STREET_COST;
        Optional<Integer> door = question.findDoor(spent);
        Optional<Integer> relation = question.findRelation(spent);
        if (entry.isStreet() && door.isPresent()) {
            boolean follows = Integer.lowestOneBit(match.nameWords()) < 1 << door.get();
            spot = Doors.find(
                            spot.name(),
                            match.candidate().readCourse(),
                            question.numbers().getDoor(door.get()))
                    .orElse(spot);
            bonus = question.weightOf(1 << door.get()) * SPARE_NUMBER_SHARE * (follows ? 1 : 0.5)
                    + getBonus(spot.kind());
        } else if (!entry.isStreet() && !entry.isArea() && relation.isPresent()) {
            String word = Objects.requireNonNull(
                            Keywords.find(question.wordAt(relation.get()).text()))
                    .display();
            spot = new Spot(
                    spot.kind(), spot.name() + " " + word, spot.point(), spot.accuracyMeters() + RELATION_METERS);
            bonus += RELATION_BONUS;
        }
        return new Answer(entry.toPlace(spot, entry.locality(), corrected), score + bonus, Set.of(entry.thing()));
    }

    private static double getBonus(Place.Kind kind) {
        return switch (kind) {
            case house -> DOOR_BONUS;
            case nearHouse -> NEAR_DOOR_BONUS;
            default -> 0;
        };
    }
}
