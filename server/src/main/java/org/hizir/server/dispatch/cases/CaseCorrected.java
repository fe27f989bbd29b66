package org.hizir.server.dispatch.cases;

/** Published when a case's details change, inside that transaction. */
public record CaseCorrected(Case corrected) {}
