package org.hizir.server.dispatch.advice;

import static java.util.Objects.requireNonNull;

import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hizir.maps.routing.Arrival;
import org.hizir.maps.routing.Origin;
import org.hizir.server.core.api.Page;
import org.hizir.server.core.api.Paging;
import org.hizir.server.dispatch.cases.Case;
import org.hizir.server.dispatch.cases.Cases;
import org.hizir.server.dispatch.cases.Reason;
import org.hizir.server.dispatch.missions.MissionGoals;
import org.hizir.server.dispatch.missions.Missions;
import org.hizir.server.dispatch.units.UnitBoard;
import org.hizir.server.dispatch.units.UnitState;
import org.hizir.server.geography.map.CurrentMap;
import org.hizir.server.geography.roads.LiveRoads;
import org.hizir.server.resources.fleet.UnitKind;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Works out which units could go to a case, and how soon each would arrive. */
@Component
public final class UnitAdviser {
    private static final int ALTERNATIVES = 5;

    /** The units worth considering for one case, before their times are known. */
    private record Options(
            List<UnitState> fitting, List<UnitState> otherKinds, List<UnitState> divertible, List<UnitState> busy) {}

    private final Cases cases;
    private final UnitBoard board;
    private final Missions missions;
    private final MissionGoals goals;
    private final CurrentMap map;
    private final LiveRoads roads;
    private final Clock clock;

    UnitAdviser(
            Cases cases,
            UnitBoard board,
            Missions missions,
            MissionGoals goals,
            CurrentMap map,
            LiveRoads roads,
            Clock clock) {
        this.roads = roads;
        this.cases = cases;
        this.board = board;
        this.missions = missions;
        this.goals = goals;
        this.map = map;
        this.clock = clock;
    }

    public Candidates advise(long caseId, Paging paging) {
        Case target = cases.get(caseId);
        Options options = listOptions(target);
        int skip =
                (int) Math.max(0, Math.min(paging.numberOr(0), options.fitting().size()));
        return target.details()
                .findPlace()
                .map(place -> DrivingTimes.use(map, roads, place, times -> advise(options, times, paging, skip)))
                .orElseGet(() -> advise(options, null, paging, skip));
    }

    private Options listOptions(Case target) {
        Set<UnitKind> kinds = fittingKinds(target.details().reason());
        Set<Long> lesserCases = cases.listOpen().stream()
                .filter(other ->
                        target.details().priority().isWorseThan(other.details().priority()))
                .map(Case::id)
                .collect(Collectors.toSet());
        Options options = new Options(new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        for (UnitState unit : board.list()) {
            boolean fits = kinds.contains(unit.details().kind());
            if (unit.status().isFree()) {
                (fits ? options.fitting() : options.otherKinds()).add(unit);
            } else if (fits && unit.status().isOnCase() && !Objects.equals(unit.caseId(), target.id())) {
                options.busy().add(unit);
                if (unit.status().isGoingToOrAtScene() && lesserCases.contains(unit.caseId())) {
                    options.divertible().add(unit);
                }
            }
        }
        return options;
    }

    private static Set<UnitKind> fittingKinds(Reason reason) {
        return switch (reason) {
            case transfer -> EnumSet.of(UnitKind.transport, UnitKind.emergency);
            case standby, protocol -> EnumSet.of(UnitKind.emergency, UnitKind.centre);
            case disaster -> EnumSet.allOf(UnitKind.class);
            default -> EnumSet.of(UnitKind.emergency);
        };
    }

    /** {@code times} is null for a case with no place. */
    private Candidates advise(Options options, @Nullable DrivingTimes times, Paging paging, int skip) {
        List<Candidate> ranked = rank(options.fitting(), times, skip + paging.rowsToFetch());
        Page<Candidate> page = paging.page(ranked.stream().skip(skip).toList(), last -> skip + paging.size());
        return new Candidates(
                times == null ? RankingMethod.noPlace : times.method(),
                page.items(),
                page.next(),
                // Only a search that ran out of roads has shown who cannot be reached.
                times != null && page.next() == null ? listUnreachable(options.fitting(), ranked, times) : List.of(),
                rank(options.otherKinds(), times, ALTERNATIVES),
                rank(options.divertible(), times, ALTERNATIVES),
                ranked.isEmpty() ? listSoonFree(options.busy(), times) : List.of());
    }

    private List<Candidate> rank(List<UnitState> units, @Nullable DrivingTimes times, int limit) {
        return times == null
                ? units.stream()
                        .limit(limit)
                        .map(unit -> Candidate.of(unit, null, null))
                        .toList()
                : toCandidates(units, times.rank(originsOf(units), limit));
    }

    private List<Candidate> listUnreachable(List<UnitState> units, List<Candidate> reached, DrivingTimes times) {
        Set<String> ids = reached.stream().map(Candidate::unit).collect(Collectors.toSet());
        List<UnitState> rest = units.stream()
                .filter(unit -> !ids.contains(unit.details().id()))
                .toList();
        return toCandidates(rest, times.rankByStraightLine(originsOf(rest), rest.size()));
    }

    private List<Candidate> listSoonFree(List<UnitState> busy, @Nullable DrivingTimes times) {
        Instant now = clock.instant();
        List<ExpectedRelease> soonest = busy.stream()
                .map(unit ->
                        ExpectedRelease.estimate(unit, goals.find(missions.get(requireNonNull(unit.mission()))), now))
                .sorted(Comparator.comparing(ExpectedRelease::in))
                .limit(ALTERNATIVES)
                .toList();
        List<Origin> origins = soonest.stream()
                .map(release -> new Origin(release.place(), null))
                .toList();
        Map<Integer, Arrival> arrivals = times == null
                ? Map.of()
                : times.rank(origins, ALTERNATIVES).stream()
                        .collect(Collectors.toMap(Arrival::origin, arrival -> arrival));
        return IntStream.range(0, soonest.size())
                .mapToObj(i -> Candidate.of(
                        soonest.get(i).unit(), arrivals.get(i), soonest.get(i).in()))
                .toList();
    }

    private List<Origin> originsOf(List<UnitState> units) {
        Instant now = clock.instant();
        return units.stream().map(unit -> unit.position().asOriginAt(now)).toList();
    }

    private static List<Candidate> toCandidates(List<UnitState> units, List<Arrival> arrivals) {
        return arrivals.stream()
                .map(arrival -> Candidate.of(units.get(arrival.origin()), arrival, null))
                .toList();
    }
}
