package org.hizir.planning.transport;

/**
 * Driving times in minutes, infinite where no road leads. A place is where an ambulance sets out, a point is where
 * casualties wait.
 *
 * @param toPoint by place and point
 * @param toHospital by point and hospital
 * @param field which hospitals are field hospitals, and so not for T1
 * @param handlingMinutes what each trip takes beside driving
 * @param minutesPerPoint in which a casualty's score falls by one
 */
@SuppressWarnings("ArrayRecordComponent") // Read in the simulation's innermost loop, and never compared.
public record Terrain(
        double[][] toPoint, double[][] toHospital, boolean[] field, double handlingMinutes, double minutesPerPoint) {}
