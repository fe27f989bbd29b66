package org.hizir.planning.sites;

import org.hizir.planning.triage.Triage;
import org.jspecify.annotations.Nullable;

/** The casualties of one area and class in one scenario. The class is null without triage. */
public record Group(int area, @Nullable Triage triage, int count, double perKm, double penalty, double limitKm) {
    Group withCount(int other) {
        return new Group(area, triage, other, perKm, penalty, limitKm);
    }

    public boolean mayGo(boolean toHospital, double km) {
        return (toHospital || triage != Triage.T1) && km <= limitKm + 1e-9;
    }
}
