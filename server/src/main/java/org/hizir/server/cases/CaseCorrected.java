package org.hizir.server.cases;

/** Published inside the transaction. */
public record CaseCorrected(Case corrected) {}
