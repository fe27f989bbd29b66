package org.hizir.server.disaster.plans;

import static java.util.stream.Collectors.joining;

import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hizir.planning.region.Region;
import org.hizir.server.core.api.Refusal;
import org.hizir.server.core.journal.Journal;
import org.hizir.server.core.platform.Sql;
import org.springframework.stereotype.Component;

/** The store of regions. */
@Component
final class Regions {
    record RegionSummary(
            long id, String name, Instant savedAt, int areas, int hospitals, int sites, int stations, int scenarios) {}

    private static final String SUMMARY = "id, name, saved_at"
            + Stream.of("areas", "hospitals", "sites", "stations", "scenarios")
                    .map(table -> ", jsonb_array_length(content->'" + table + "') as " + table)
                    .collect(joining());

    private final Sql sql;
    private final Journal journal;
    private final Clock clock;

    Regions(Sql sql, Journal journal, Clock clock) {
        this.sql = sql;
        this.journal = journal;
        this.clock = clock;
    }

    /** Newest first. */
    List<RegionSummary> list(long beforeId, int limit) {
        return sql.list(
                "select " + SUMMARY + " from regions where id < ? order by id desc limit ?",
                RegionSummary.class,
                beforeId,
                limit);
    }

    record Named(String name, Region content) {}

    Named get(long id) {
        return sql.find("select name, content from regions where id = ?", Named.class, id)
                .orElseThrow(() -> Refusal.notFound("region", id));
    }

    RegionSummary add(String name, Region region) {
        return sql.transaction(() -> {
            RegionSummary added = sql.get(
                    "insert into regions (name, content, saved_at) values (?, ?::jsonb, ?) returning " + SUMMARY,
                    RegionSummary.class,
                    name,
                    region,
                    clock.instant());
            journal.record("region", added.id(), "added", Map.of("name", name));
            return added;
        });
    }

    RegionSummary replace(long id, String name, Region region) {
        return sql.transaction(() -> {
            journal.record("region", id, "updated", Map.of("name", name));
            return sql.find(
                            "update regions set name = ?, content = ?::jsonb, saved_at = ? where id = ? returning "
                                    + SUMMARY,
                            RegionSummary.class,
                            name,
                            region,
                            clock.instant(),
                            id)
                    .orElseThrow(() -> Refusal.notFound("region", id));
        });
    }

    void remove(long id) {
        sql.transaction(() -> {
            journal.record("region", id, "removed", Map.of("name", get(id).name()));
            return sql.update("delete from regions where id = ?", id);
        });
    }
}
