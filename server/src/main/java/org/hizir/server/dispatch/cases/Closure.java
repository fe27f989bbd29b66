package org.hizir.server.dispatch.cases;

/** Why a case was closed. */
public enum Closure {
    completed,
    cancelledByCaller,
    falseAlarm,
    duplicate,
    otherTransport,
    other
}
