package org.hizir.server.disaster.incidents;

import static java.util.stream.Collectors.toSet;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hizir.base.Point;
import org.hizir.maps.routing.Origin;
import org.hizir.planning.transport.Allocator;
import org.hizir.planning.transport.Beds;
import org.hizir.planning.transport.Rules;
import org.hizir.planning.transport.Terrain;
import org.hizir.planning.triage.Triage;
import org.hizir.server.dispatch.advice.DrivingTable;
import org.hizir.server.dispatch.units.UnitBoard;
import org.hizir.server.dispatch.units.UnitState;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Puts a live incident to the same {@link Allocator} that the simulation tests. */
@Component
final class TransportPlanner {
    /** Each place and hospital costs a search of the map. Places are taken by urgency, and hospitals by nearness. */
    private static final int FEWEST_PLACES = 60;

    private static final int MOST_HOSPITALS = 60;
    private static final int HANDLING_MINUTES = 10;

    /** {@code bedAssumed}: the hospital has not reported its beds. */
    record ProposedMove(
            String tag,
            Triage triage,
            @Nullable Integer estimatedRpm,
            Instant assessedAt,
            String unit,
            String hospital,
            boolean bedAssumed,
            long secondsToScene,
            long secondsToHospital) {}

    /**
     * The moves for the free units, in the order in which they were chosen.
     *
     * @param passedOver whom most-urgent-first would have fetched now, and the incident's rule does not
     * @param unreachable the tags of those to whom no open road leads from any free unit
     */
    record TransportPlan(
            List<ProposedMove> items, @Nullable String next, List<ProposedMove> passedOver, List<String> unreachable) {}

    private record Waiter(Casualty casualty, Triage triage, Instant assessedAt) {
        double getMinutes(Instant now) {
            return Math.min(0, Duration.between(now, assessedAt).toSeconds() / 60.0);
        }

        int getRpm() {
            return triage.fit(casualty.rpm());
        }
    }

    private record Placed(Waiter waiter, int point) {}

    private record Board(
            Instant now,
            List<Placed> waiting,
            List<UnitState> units,
            List<BedReservations.HospitalLoad> hospitals,
            Terrain terrain) {}

    private final Incidents incidents;
    private final Casualties casualties;
    private final BedReservations reservations;
    private final UnitBoard unitBoard;
    private final DrivingTable driving;
    private final Clock clock;

    TransportPlanner(
            Incidents incidents,
            Casualties casualties,
            BedReservations reservations,
            UnitBoard unitBoard,
            DrivingTable driving,
            Clock clock) {
        this.incidents = incidents;
        this.casualties = casualties;
        this.reservations = reservations;
        this.unitBoard = unitBoard;
        this.driving = driving;
        this.clock = clock;
    }

    TransportPlan plan(Incident incident) {
        Board board = survey(incident);
        List<ProposedMove> byUrgency = decide(board, Rules.live(Rules.Order.mostUrgent, incident.carryT3()));
        List<ProposedMove> moves = incident.rule() == Incident.LiveRule.mostUrgent
                ? byUrgency
                : decide(board, Rules.live(Rules.Order.saveMost, incident.carryT3()));
        Set<String> fetched = moves.stream().map(ProposedMove::tag).collect(toSet());
        return new TransportPlan(
                moves,
                null,
                byUrgency.stream().filter(move -> !fetched.contains(move.tag())).toList(),
                board.waiting().stream()
                        .filter(placed -> Stream.of(board.terrain().toPoint())
                                .allMatch(minutes -> Double.isInfinite(minutes[placed.point()])))
                        .map(placed -> placed.waiter().casualty().tag())
                        .toList());
    }

    private Board survey(Incident incident) {
        Instant now = clock.instant();
        List<UnitState> units = unitBoard.list().stream()
                .filter(unit -> unit.status().isFree())
                .sorted(Comparator.comparing(unit -> unit.details().id()))
                .toList();
        PickupPlaces pickups = new PickupPlaces(incident, incidents.listPoints(incident.id()));
        List<Placed> waiting = new ArrayList<>();
        for (Waiter waiter : units.isEmpty() || incident.closedAt() != null
                ? List.<Waiter>of()
                : listMostUrgentFirst(incident, now)) {
            pickups.share(waiter.casualty(), FEWEST_PLACES + units.size())
                    .ifPresent(point -> waiting.add(new Placed(waiter, point)));
        }
        waiting.sort(Comparator.comparing(placed -> placed.waiter().assessedAt()));
        List<Point> places = pickups.listPlaces();
        List<BedReservations.HospitalLoad> hospitals = listNearestWithBeds(places);
        boolean[] field = new boolean[hospitals.size()];
        IntStream.range(0, field.length)
                .forEach(n -> field[n] = hospitals.get(n).field());
        return new Board(
                now,
                waiting,
                units,
                hospitals,
                new Terrain(
                        driving.getMinutes(units.stream().map(driving::originOf).toList(), places),
                        driving.getMinutes(
                                places.stream()
                                        .map(place -> new Origin(place, null))
                                        .toList(),
                                hospitals.stream()
                                        .map(load -> new Point(load.lat(), load.lon()))
                                        .toList()),
                        field,
                        HANDLING_MINUTES,
                        Triage.MINUTES_PER_POINT));
    }

    /** Those with no class, or with a death to confirm, first need a person at their side. The board lists them. */
    private List<Waiter> listMostUrgentFirst(Incident incident, Instant now) {
        Map<Long, String> fetching = reservations.getFetchingUnits();
        return casualties.listOf(incident.id()).stream()
                .filter(who -> who.isAliveAtScene() && !who.deathToConfirm() && !fetching.containsKey(who.caseId()))
                .flatMap(who -> who.triage() == null || who.assessedAt() == null
                        ? Stream.empty()
                        : Stream.of(new Waiter(who, who.triage(), who.assessedAt())))
                .filter(waiter -> incident.carryT3() || waiter.triage() != Triage.T3)
                .sorted(Comparator.comparingInt((Waiter waiter) ->
                                Triage.estimateRpm(waiter.getRpm(), -waiter.getMinutes(now), Triage.MINUTES_PER_POINT))
                        .thenComparing(Waiter::assessedAt))
                .toList();
    }

    /** Field hospitals are counted apart, so that many of them cannot crowd out every bed for a T1. */
    private List<BedReservations.HospitalLoad> listNearestWithBeds(List<Point> places) {
        List<BedReservations.HospitalLoad> nearestFirst = reservations.listLoads().stream()
                .filter(load -> !places.isEmpty() && load.countSureBeds() + load.countAssumedBeds() > 0)
                .map(load -> Map.entry(
                        load,
                        places.stream()
                                .mapToDouble(new Point(load.lat(), load.lon())::metersTo)
                                .min()
                                .orElseThrow()))
                .sorted(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .toList();
        return Stream.of(false, true)
                .flatMap(field -> nearestFirst.stream()
                        .filter(load -> load.field() == field)
                        .limit(MOST_HOSPITALS))
                .toList();
    }

    private static List<ProposedMove> decide(Board board, Rules rules) {
        Beds beds = new Beds(
                board.terrain(),
                board.hospitals().stream()
                        .mapToInt(load -> load.countSureBeds() + load.countAssumedBeds())
                        .toArray());
        Allocator allocator =
                new Allocator(board.terrain(), rules, beds, board.waiting().size());
        for (int n = 0; n < board.waiting().size(); n++) {
            Placed placed = board.waiting().get(n);
            allocator.addCasualty(
                    n, placed.point(), placed.waiter().getRpm(), placed.waiter().getMinutes(board.now()));
        }
        IntStream.range(0, board.units().size()).forEach(unit -> allocator.addUnit(unit, unit));
        // No unit stays idle because of an estimate: it takes the most urgent of those who were passed over.
        return Stream.generate(() -> allocator.decide(0).or(() -> allocator.decide(0, Rules.Order.mostUrgent)))
                .takeWhile(Optional::isPresent)
                .map(move -> describe(board, move.orElseThrow()))
                .toList();
    }

    private static ProposedMove describe(Board board, Allocator.Move move) {
        Waiter waiter = board.waiting().get(move.casualty()).waiter();
        BedReservations.HospitalLoad hospital = board.hospitals().get(move.hospital());
        return new ProposedMove(
                waiter.casualty().tag(),
                waiter.triage(),
                waiter.casualty().at(board.now()).estimatedRpm(),
                waiter.assessedAt(),
                board.units().get(move.unit()).details().id(),
                hospital.id(),
                hospital.freeBeds() == null,
                Math.round(60 * move.minutesToScene()),
                Math.round(60 * move.minutesInAll()));
    }
}
