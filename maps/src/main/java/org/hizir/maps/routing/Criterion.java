package org.hizir.maps.routing;

/** What a route makes least. */
public enum Criterion {
    /** The soonest arrival under the hour's speeds and the marks. Ranking uses it. */
    time,
    distance,
    /** Exactly the figure that {@link Route#junctions()} reports. */
    junctions,
    /** The least congested: time lost to the hour's slow speeds, to ice and to slowdowns counts four times. */
    traffic
}
