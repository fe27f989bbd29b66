package org.hizir.server.records.reports;

import java.util.ArrayList;
import java.util.List;
import org.hizir.base.Point;
import org.jspecify.annotations.Nullable;

/**
 * Times from the call's arrival to the first unit on scene.
 *
 * @param overall null if no case was reached
 * @param districts where the map has no district, the neighbourhood stands in for it
 * @param stations by the station of the unit that came first
 * @param hours by the hour of the call, in the centre's time zone
 */
record ResponseReport(
        @Nullable ResponseFigures overall,
        CaseCounts counts,
        List<ResponseGroup> districts,
        List<ResponseGroup> stations,
        List<ResponseGroup> hours,
        List<NeighbourhoodResponse> neighbourhoods) {
    /**
     * Each case of the span is in one of the first five. Only those that were {@code reached} have a response time.
     *
     * @param fromPaper how many of those that were reached were entered afterwards
     */
    record CaseCounts(long reached, long unreached, long planned, long duplicate, long met, long fromPaper) {}

    /** {@code name} is null for the cases whose place is unknown. */
    record ResponseGroup(@Nullable String name, ResponseFigures figures) {}

    record NeighbourhoodResponse(
            @Nullable String district,
            @Nullable String name,
            @Nullable Point point,
            ResponseFigures figures) {}

    Export export() {
        List<List<@Nullable Object>> rows = new ArrayList<>();
        if (overall != null) {
            rows.add(row("all", null, null, overall));
        }
        districts.forEach(group -> rows.add(row("district", group.name(), null, group.figures())));
        stations.forEach(group -> rows.add(row("station", group.name(), null, group.figures())));
        hours.forEach(group -> rows.add(row("hour", group.name(), null, group.figures())));
        neighbourhoods.forEach(
                place -> rows.add(row("neighbourhood", place.name(), place.district(), place.figures())));
        return Export.of(
                "responses",
                "by name district cases median_seconds p90_seconds percent_in_10_minutes",
                rows,
                row -> row);
    }

    private static List<@Nullable Object> row(
            String by, @Nullable String name, @Nullable String district, ResponseFigures figures) {
        return Export.row(
                by,
                name,
                district,
                figures.cases(),
                figures.medianSeconds(),
                figures.p90Seconds(),
                figures.percentInTime());
    }
}
