package org.hizir.server.dispatch.missions;

public enum UnitStatus {
    available,
    assigned,
    enRoute,
    onScene,
    transporting,
    atHospital,
    /** Driving back with nobody aboard. */
    returning,
    offDuty,
    onTrip,
    brokenDown;

    public boolean isFree() {
        return this == available || this == returning;
    }

    public boolean isGoingToOrAtScene() {
        return this == assigned || this == enRoute || this == onScene;
    }

    public boolean hasPatientAboard() {
        return this == transporting || this == atHospital;
    }

    public boolean isOnCase() {
        return isGoingToOrAtScene() || hasPatientAboard();
    }
}
