/**
 * Where to place ambulances before an earthquake, and how many more to call in after it. Start at {@link FleetPlanner}.
 * It solves {@link FleetModel} for a {@link Front} of plans that trade waiting against ambulances and minutes. The
 * model follows the research report behind Çağlayan and Satoğlu (2021).
 */
@NullMarked
package org.hizir.planning.ambulances;

import org.jspecify.annotations.NullMarked;
