package org.hizir.server.dispatch.units;

import static java.util.Objects.requireNonNull;

import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.hizir.server.dispatch.missions.Mission;
import org.hizir.server.dispatch.missions.Missions;
import org.hizir.server.resources.fleet.Station;
import org.hizir.server.resources.fleet.Stations;
import org.hizir.server.resources.fleet.Unit;
import org.hizir.server.resources.fleet.Units;
import org.hizir.server.resources.tracking.Fix;
import org.hizir.server.resources.tracking.Fixes;
import org.springframework.stereotype.Component;

/** Puts each unit's register entry, mission and position together. Nothing of this is stored, so it cannot drift. */
@Component
public final class UnitBoard {
    private final Units units;
    private final Stations stations;
    private final Missions missions;
    private final Fixes fixes;
    private final Clock clock;

    UnitBoard(Units units, Stations stations, Missions missions, Fixes fixes, Clock clock) {
        this.units = units;
        this.stations = stations;
        this.missions = missions;
        this.fixes = fixes;
        this.clock = clock;
    }

    public List<UnitState> list() {
        List<Unit> all = units.list();
        Map<String, Station> stationById = index(stations.list(), Station::id);
        Map<String, Mission> missionByUnit = index(missions.listLatestOfEachUnit(), Mission::unit);
        Map<String, Fix> fixByUnit = index(fixes.listNewest(), Fix::unit);
        Instant now = clock.instant();
        return all.stream()
                .map(unit -> {
                    Station station =
                            requireNonNull(stationById.get(unit.details().station()));
                    return UnitState.of(
                            unit, missionByUnit.get(unit.id()), Position.of(fixByUnit.get(unit.id()), station), now);
                })
                .toList();
    }

    public UnitState get(String id) {
        Unit unit = units.get(id);
        Position position = Position.of(
                fixes.findNewest(id).orElse(null), stations.get(unit.details().station()));
        return UnitState.of(unit, missions.findLatestOf(id).orElse(null), position, clock.instant());
    }

    private static <K, T> Map<K, T> index(List<T> items, Function<T, K> key) {
        return items.stream().collect(Collectors.toMap(key, Function.identity()));
    }
}
