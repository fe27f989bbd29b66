package org.hizir.maps.routing;

/** What an {@link Instruction} asks for. */
public enum Maneuver {
    depart,
    straight,
    slightLeft,
    left,
    sharpLeft,
    slightRight,
    right,
    sharpRight,
    keepLeft,
    keepRight,
    exitLeft,
    exitRight,
    merge,
    uTurn,
    roundabout,
    gate,
    arrive
}
