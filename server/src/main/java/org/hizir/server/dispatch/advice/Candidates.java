package org.hizir.server.dispatch.advice;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The advice for a case. A person decides.
 *
 * @param items free units of a fitting kind, soonest first
 * @param unreachable such units that no road connects, with straight-line figures; given with the last page
 * @param otherKinds the soonest free units of other kinds
 * @param divertible the soonest units that are on a lesser case with nobody aboard
 * @param soonFree when no fitting unit is free and can get there: those that will be free soonest
 */
public record Candidates(
        RankingMethod method,
        List<Candidate> items,
        @Nullable String next,
        List<Candidate> unreachable,
        List<Candidate> otherKinds,
        List<Candidate> divertible,
        List<Candidate> soonFree) {}
