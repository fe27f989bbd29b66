package org.hizir.server.fleet;

public enum Duty {
    onDuty,
    offDuty,
    brokenDown
}
