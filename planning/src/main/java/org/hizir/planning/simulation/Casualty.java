package org.hizir.planning.simulation;

/** Someone who reaches an area's triage point at this minute, with this score. */
public record Casualty(double minute, int area, int rpm) {}
