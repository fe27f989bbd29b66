package org.hizir.server.geography.roads;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.hizir.maps.routing.RoadClass;
import org.hizir.maps.routing.SpeedTable;
import org.hizir.server.core.journal.Journal;
import org.hizir.server.core.platform.Sql;
import org.springframework.stereotype.Component;

/** The centre's table of speeds by class of road and hour of the day. */
@Component
public final class Speeds {
    private final Sql sql;
    private final Journal journal;

    public Speeds(Sql sql, Journal journal) {
        this.sql = sql;
        this.journal = journal;
    }

    SpeedTable get() {
        Map<RoadClass, List<Integer>> rows = new EnumMap<>(SpeedTable.standard().kmhByHour());
        sql.list(
                        "select road_class, kmh_by_hour::text[] as kmh from road_speeds",
                        row -> Map.entry(
                                row.constant("road_class", RoadClass.class),
                                row.texts("kmh").stream().map(Integer::valueOf).toList()))
                .forEach(changed -> rows.put(changed.getKey(), changed.getValue()));
        return SpeedTable.of(rows);
    }

    /** Replaces the rows that are given, so that two people who edit different classes keep each other's work. */
    SpeedTable change(Map<RoadClass, List<Integer>> changes) {
        return sql.transaction(Sql.Lock.registers, () -> {
            Map<RoadClass, List<Integer>> rows = new EnumMap<>(get().kmhByHour());
            rows.putAll(changes);
            SpeedTable table = SpeedTable.of(rows);
            changes.forEach((roadClass, kmh) -> {
                sql.update("delete from road_speeds where road_class = ?", roadClass);
                sql.update("insert into road_speeds values (?, ?::text[]::integer[])", roadClass, kmh);
                journal.record("speeds", roadClass, "updated", Map.of("kmhByHour", kmh));
            });
            return table;
        });
    }
}
