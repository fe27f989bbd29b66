package org.hizir.server.dispatch.admissions;

import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.hizir.maps.routing.Origin;
import org.hizir.server.core.policy.Policies;
import org.hizir.server.dispatch.advice.MissionRouter;
import org.hizir.server.dispatch.cases.Cases;
import org.hizir.server.dispatch.missions.Mission;
import org.hizir.server.dispatch.missions.Missions;
import org.hizir.server.dispatch.missions.UnitStatus;
import org.hizir.server.resources.hospitals.Capacities;
import org.hizir.server.resources.hospitals.HospitalState;
import org.springframework.stereotype.Component;

/** Finds the most suitable hospital for a mission's patient, which need not be the nearest. */
@Component
final class HospitalAdviser {
    private static final int PROPOSALS = 5;

    /** A city has hundreds of hospitals, and each costs a route. */
    private static final int MOST_ROUTED = 30;

    /** Nothing drives faster over a straight line, so this bounds the time of a hospital that has not been routed to. */
    private static final double FASTEST_METERS_PER_SECOND = 150 / 3.6;

    private final Capacities capacities;
    private final Missions missions;
    private final Cases cases;
    private final MissionRouter router;
    private final Policies policies;
    private final Clock clock;

    HospitalAdviser(
            Capacities capacities,
            Missions missions,
            Cases cases,
            MissionRouter router,
            Policies policies,
            Clock clock) {
        this.capacities = capacities;
        this.missions = missions;
        this.cases = cases;
        this.router = router;
        this.policies = policies;
        this.clock = clock;
    }

    List<Proposal> propose(Mission mission, Proposal.Needs needs) {
        Origin from = cases.get(mission.caseId())
                .details()
                .findPlace()
                .filter(scene -> mission.status().isGoingToOrAtScene())
                .map(scene -> new Origin(scene, null))
                .orElseGet(() -> router.originOf(mission));
        List<String> bound = missions.listOpen().stream()
                .filter(other -> other.id() != mission.id() && other.status() == UnitStatus.transporting)
                .map(other -> String.valueOf(other.hospital()))
                .toList();
        Instant staleBefore = clock.instant().minusSeconds(policies.get().staleBedsSeconds());
        BiFunction<HospitalState, Long, Proposal> judge = (state, seconds) -> Proposal.of(
                state, needs, Collections.frequency(bound, state.hospital().id()), seconds, staleBefore);
        Function<HospitalState, Proposal> atBest = state -> judge.apply(
                state, Math.round(from.point().metersTo(state.hospital().point()) / FASTEST_METERS_PER_SECOND));

        List<Proposal> best = new ArrayList<>();
        for (HospitalState state : capacities.list().stream()
                .filter(state -> state.takesPatients() && !state.field())
                .sorted(Comparator.comparing(atBest, Proposal.BEST_FIRST))
                .limit(MOST_ROUTED)
                .toList()) {
            if (best.size() >= PROPOSALS
                    && Proposal.BEST_FIRST.compare(atBest.apply(state), best.get(PROPOSALS - 1)) >= 0) {
                break;
            }
            best.add(judge.apply(state, router.getSeconds(from, state.hospital().point())));
            best.sort(Proposal.BEST_FIRST);
        }
        return best.subList(0, Math.min(best.size(), PROPOSALS));
    }
}
