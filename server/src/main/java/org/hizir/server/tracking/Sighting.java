package org.hizir.server.tracking;

/** A fix, and how it came. */
record Sighting(Fix fix, FixSource source) {}
