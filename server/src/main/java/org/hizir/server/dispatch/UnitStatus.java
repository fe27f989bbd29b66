package org.hizir.server.dispatch;

enum UnitStatus {
    available,
    assigned,
    enRoute,
    onScene,
    transporting,
    atHospital,
    /** Driving back with nobody aboard. */
    returning,
    offDuty,
    brokenDown;

    boolean isFree() {
        return this == available || this == returning;
    }

    boolean isGoingToOrAtScene() {
        return this == assigned || this == enRoute || this == onScene;
    }

    boolean hasPatientAboard() {
        return this == transporting || this == atHospital;
    }

    boolean isOnCase() {
        return isGoingToOrAtScene() || hasPatientAboard();
    }
}
