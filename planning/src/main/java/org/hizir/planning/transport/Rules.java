package org.hizir.planning.transport;

/** How the next casualty and their hospital are chosen. */
public record Rules(Order order, HospitalRule hospitalRule, boolean carryT3) {
    public enum Order {
        firstCome,
        /** The lowest score to be expected by now, and of those whoever was assessed first. */
        mostUrgent,
        /** Short trips and little time left, passing over whoever is not expected to arrive alive. */
        saveMost
    }

    public enum HospitalRule {
        /** Beds are not known, and a crew learns at the door that there is none. */
        nearest,
        /** The nearest if it has room, and else the one with room that has taken fewest. */
        capacity,
        nearestWithRoom
    }

    /** The rules of a live incident, which always goes to the nearest hospital with room. */
    public static Rules live(Order order, boolean carryT3) {
        return new Rules(order, HospitalRule.nearestWithRoom, carryT3);
    }
}
