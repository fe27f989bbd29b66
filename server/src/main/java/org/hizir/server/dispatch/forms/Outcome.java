package org.hizir.server.dispatch.forms;

/** What a mission came to for one patient: the fifteen of the 112 case form. */
public enum Outcome {
    treatedOnScene,
    toHospital,
    betweenHospitals,
    forExamination,
    toHome,
    refusedTransport,
    cancelled,
    otherVehicle,
    deadLeftOnScene,
    deadToMorgue,
    otherAmbulance,
    falseAlarm,
    waitedOnScene,
    damageOnly,
    other
}
