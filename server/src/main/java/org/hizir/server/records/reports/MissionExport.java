package org.hizir.server.records.reports;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.Stream;
import org.hizir.server.core.journal.Journal;
import org.hizir.server.core.platform.ResultRow;
import org.hizir.server.core.platform.Sql;
import org.hizir.server.dispatch.missions.Step;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Every mission of a span, with its case's note. Unlike the reports, it is patients' data. */
@Component
final class MissionExport {
    private static final List<String> HEADINGS = List.of(
            "protocol_number",
            "case",
            "unit",
            "station",
            "reason",
            "priority",
            "district",
            "neighbourhood",
            "called",
            "assigned",
            "departed",
            "on_scene",
            "left_scene",
            "at_hospital",
            "left_hospital",
            "at_station",
            "ending",
            "hospital",
            "outcome",
            "paper",
            "note");

    private static final String MISSIONS = """
            select protocol_year || '/' || protocol_serial as protocol_number, case_id, unit, station, reason, priority,
              district, neighbourhood, opened_at, assigned_at, steps.*, ending, hospital, missions.paper, note,
              (select string_agg(content ->> 'outcome', ' ') from forms where mission = missions.id) as outcome
            from missions join cases on cases.id = case_id, lateral (select %s from mission_steps where mission = missions.id) steps
            where assigned_at >= ? and assigned_at < ? order by assigned_at, missions.id""".formatted(Stream.of(Step.values())
            .map(step -> "min(time) filter (where step = '" + step + "') as \"" + step + "\"")
            .collect(joining(", ")));

    private final Sql sql;
    private final Journal journal;

    MissionExport(Sql sql, Journal journal) {
        this.sql = sql;
        this.journal = journal;
    }

    Export start(Span span) {
        journal.recordReading("report", "missions", span);
        return new Export(
                "missions",
                HEADINGS,
                out -> sql.stream(MISSIONS, row -> out.accept(read(row)), span.from(), span.to()));
    }

    private static List<@Nullable Object> read(ResultRow row) {
        return Export.row(
                row.text("protocol_number"),
                row.whole("case_id"),
                row.text("unit"),
                row.text("station"),
                row.text("reason"),
                row.text("priority"),
                row.textOrNull("district"),
                row.textOrNull("neighbourhood"),
                row.time("opened_at"),
                row.time("assigned_at"),
                row.timeOrNull("departed"),
                row.timeOrNull("onScene"),
                row.timeOrNull("leftScene"),
                row.timeOrNull("atHospital"),
                row.timeOrNull("leftHospital"),
                row.timeOrNull("atStation"),
                row.textOrNull("ending"),
                row.textOrNull("hospital"),
                row.textOrNull("outcome"),
                row.flag("paper"),
                row.textOrNull("note"));
    }
}
