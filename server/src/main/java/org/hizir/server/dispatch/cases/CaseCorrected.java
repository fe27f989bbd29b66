package org.hizir.server.dispatch.cases;

/** Published inside the transaction. */
public record CaseCorrected(Case corrected) {}
