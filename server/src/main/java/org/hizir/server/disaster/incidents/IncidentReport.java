package org.hizir.server.disaster.incidents;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hizir.base.table.Table;
import org.hizir.server.core.pdf.PdfPages;
import org.hizir.server.core.pdf.PrintWords;
import org.jspecify.annotations.Nullable;

/** An incident's tables, in the words of one language. */
record IncidentReport(
        Incident incident,
        IncidentBoard board,
        List<Casualties.CasualtyFile> files,
        Map<String, String> placeNames,
        PrintWords words,
        ZoneId zone) {

    static String keyOf(Whereabouts place, @Nullable Object id) {
        return place + "/" + id;
    }

    List<Table> toTables() {
        return List.of(
                table(
                        "places",
                        board.places(),
                        count -> List.of(
                                name(count.place(), count.placeId()),
                                count.t1(),
                                count.t2(),
                                count.t3(),
                                count.t4(),
                                count.unassessed())),
                table(
                        "hospitals",
                        board.hospitals(),
                        load -> Arrays.asList(
                                load.name(),
                                words.show(load.condition()),
                                load.admitted(),
                                load.held(),
                                load.freeBeds())),
                table("casualties", files, file -> {
                    Casualty who = file.view().casualty();
                    return Arrays.asList(
                            who.tag(),
                            who.triage(),
                            who.rpm(),
                            file.name(),
                            file.features(),
                            name(who.place(), who.placeId()),
                            local(who.firstSeenAt()));
                }),
                table(
                        "history",
                        files.stream()
                                .flatMap(file -> file.history().stream()
                                        .map(stay ->
                                                Map.entry(file.view().casualty().tag(), stay)))
                                .toList(),
                        stay -> List.of(
                                stay.getKey(),
                                local(stay.getValue().time()),
                                name(stay.getValue().place(), stay.getValue().placeId()))));
    }

    byte[] toPdf(boolean madeUp) throws IOException {
        List<PdfPages.Section> sections = new ArrayList<>();
        sections.add(new PdfPages.Section(
                words.get("incident"),
                List.of(
                        words.entry("incident.name", incident.name()),
                        words.entry("incident.opened", incident.openedAt()),
                        words.entry("incident.closed", incident.closedAt()),
                        words.entry("incident.count", files.size()))));
        for (Table table : toTables()) {
            sections.add(new PdfPages.Section(
                    table.name(),
                    table.rows().stream().map(row -> toEntry(table, row)).toList()));
        }
        return PdfPages.write(
                words.get("incident.title", incident.id()) + (madeUp ? " · " + words.get("madeUp") : ""), sections);
    }

    private PdfPages.Entry toEntry(Table table, List<? extends @Nullable Object> row) {
        return new PdfPages.Entry(
                Table.show(row.get(0)),
                IntStream.range(1, row.size())
                        .filter(column -> row.get(column) != null)
                        .mapToObj(column -> table.columns().get(column) + ": "
                                + (row.get(column) instanceof LocalDateTime time
                                        ? words.show(time.atZone(zone).toInstant())
                                        : Table.show(row.get(column))))
                        .collect(joining("   ")));
    }

    private <T> Table table(String key, List<T> items, Function<T, List<? extends @Nullable Object>> cells) {
        return Table.of(words.get("incident." + key), words.get("incident." + key + ".columns"), items, cells);
    }

    private String name(Whereabouts place, @Nullable String id) {
        return placeNames.getOrDefault(keyOf(place, id), words.show(place) + (id == null ? "" : " " + id));
    }

    private LocalDateTime local(Instant time) {
        return LocalDateTime.ofInstant(time, zone);
    }
}
