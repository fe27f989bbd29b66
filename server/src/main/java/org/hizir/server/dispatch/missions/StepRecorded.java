package org.hizir.server.dispatch.missions;

import java.time.Instant;

/**
 * Published inside the transaction, which a listener may undo by refusing.
 *
 * @param givenTime whether it came with a time, and so has happened whatever the centre says
 */
public record StepRecorded(Mission before, Mission after, Step step, Instant time, boolean givenTime) {}
