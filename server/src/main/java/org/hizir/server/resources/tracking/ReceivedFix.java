package org.hizir.server.resources.tracking;

/** A fix, and how it came. */
record ReceivedFix(Fix fix, FixSource source) {}
