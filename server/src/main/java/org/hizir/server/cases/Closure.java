package org.hizir.server.cases;

/** Why a case was closed. */
public enum Closure {
    completed,
    cancelledByCaller,
    falseAlarm,
    duplicate,
    otherTransport,
    other
}
