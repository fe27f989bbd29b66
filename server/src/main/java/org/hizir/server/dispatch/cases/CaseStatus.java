package org.hizir.server.dispatch.cases;

public enum CaseStatus {
    /** In the queue: it needs a unit. */
    waiting,
    active,
    closed
}
