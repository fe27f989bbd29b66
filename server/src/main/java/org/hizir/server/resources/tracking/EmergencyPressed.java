package org.hizir.server.resources.tracking;

import java.time.Instant;

/** Published when a crew presses its emergency switch, on whichever device. */
public record EmergencyPressed(String unit, Instant time) {}
