package org.hizir.server.dispatch.cases;

/** Published inside the transaction, for each capability to move what it holds of the duplicate. */
public record CaseMerged(Case duplicate, long into) {}
