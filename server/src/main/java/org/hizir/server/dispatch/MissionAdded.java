package org.hizir.server.dispatch;

/** Published inside the transaction. */
public record MissionAdded(long mission) {}
