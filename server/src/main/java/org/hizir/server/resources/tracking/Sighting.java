package org.hizir.server.resources.tracking;

/** A fix, and how it came. */
record Sighting(Fix fix, FixSource source) {}
