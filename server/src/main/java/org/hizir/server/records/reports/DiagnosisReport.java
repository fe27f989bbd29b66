package org.hizir.server.records.reports;

import static java.util.stream.Collectors.joining;

import java.util.List;
import org.hizir.base.Point;
import org.jspecify.annotations.Nullable;

/**
 * Patients by diagnosis and neighbourhood. Every count is rounded down to a multiple of five, and one under five is null.
 * Hiding alone would not do: a hidden count is a total, or a wider prefix, less the counts beside it. Rates and order
 * come from the rounded counts too.
 *
 * @param span whole days
 * @param code the code or prefix that {@code patients} and the neighbourhoods count; null for any diagnosis
 * @param commonest three-character categories, whatever the code
 * @param neighbourhoods each that had a case of any kind, so that being listed says nothing of a diagnosis
 */
record DiagnosisReport(
        Span span,
        @Nullable String code,
        @Nullable Long patients,
        List<CategoryCount> commonest,
        List<NeighbourhoodDiagnoses> neighbourhoods) {
    private static final String HIDDEN = "<5";

    /** {@code name} is null if the centre's list of diagnoses lacks the code. */
    record CategoryCount(String code, @Nullable String name, long patients) {}

    record NeighbourhoodDiagnoses(
            @Nullable String district,
            @Nullable String name,
            @Nullable Point point,
            @Nullable Long patients,
            @Nullable Integer people,
            @Nullable Double perThousand,
            List<CategoryCount> commonest) {}

    Export exportNeighbourhoods() {
        return Export.of(
                "diagnoses",
                "code district neighbourhood patients people per_thousand commonest",
                neighbourhoods,
                place -> Export.row(
                        code,
                        place.district(),
                        place.name(),
                        place.patients() == null ? HIDDEN : place.patients(),
                        place.people(),
                        place.perThousand(),
                        place.commonest().stream()
                                .map(each -> each.code() + " (" + each.patients() + ")")
                                .collect(joining(" "))));
    }

    Export exportCommonest() {
        return Export.of(
                "commonest-diagnoses",
                "code name patients",
                commonest,
                each -> Export.row(each.code(), each.name(), each.patients()));
    }
}
