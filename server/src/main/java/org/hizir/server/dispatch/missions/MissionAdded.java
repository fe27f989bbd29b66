package org.hizir.server.dispatch.missions;

/** Published when a mission is added, inside that transaction. */
public record MissionAdded(long mission) {}
