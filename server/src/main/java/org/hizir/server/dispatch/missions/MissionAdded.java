package org.hizir.server.dispatch.missions;

/** Published inside the transaction. */
public record MissionAdded(long mission) {}
