package org.hizir.server.dispatch.missions;

/** What a crew reports, in the order in which it happens. */
public enum Step {
    departed,
    onScene,
    leftScene,
    atHospital,
    leftHospital,
    atStation;

    boolean isBefore(Step other) {
        return compareTo(other) < 0;
    }

    boolean canNameHospital() {
        return this == leftScene || this == atHospital || this == leftHospital;
    }
}
