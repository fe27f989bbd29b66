package org.hizir.server.records.reports;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;

import java.text.Collator;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hizir.base.Turkish;
import org.hizir.server.core.platform.ResultRow;
import org.jspecify.annotations.Nullable;

/** Where a case was filed. A map may know either name, both or neither. */
record Neighbourhood(@Nullable String district, @Nullable String name) {
    static final Comparator<@Nullable String> ALPHABET = Comparator.nullsLast(Collator.getInstance(Turkish.LOCALE));
    static final Comparator<Neighbourhood> ORDER =
            comparing(Neighbourhood::district, ALPHABET).thenComparing(Neighbourhood::name, ALPHABET);

    static Neighbourhood read(ResultRow row) {
        return new Neighbourhood(row.textOrNull("district"), row.textOrNull("neighbourhood"));
    }

    /**
     * Gives each of the places its entry in a register. Where either side lacks the district the name alone will do, if
     * it is the only one of that name on both sides.
     */
    static <T> Map<Neighbourhood, T> match(Collection<Neighbourhood> places, Map<Neighbourhood, T> register) {
        Map<String, List<Neighbourhood>> entries = groupNamesakes(register.keySet());
        Map<Neighbourhood, T> matched = new HashMap<>();
        groupNamesakes(places).forEach((name, namesakes) -> {
            List<Neighbourhood> candidates = entries.getOrDefault(name, List.of());
            boolean alone = namesakes.size() == 1 && candidates.size() == 1;
            for (Neighbourhood place : namesakes) {
                candidates.stream()
                        .filter(entry -> (place.district == null || entry.district == null)
                                ? alone
                                : place.keyIn(place.district).equals(entry.keyIn(entry.district)))
                        .findFirst()
                        .ifPresent(entry -> matched.put(place, requireNonNull(register.get(entry))));
            }
        });
        return matched;
    }

    private static Map<String, List<Neighbourhood>> groupNamesakes(Collection<Neighbourhood> places) {
        return places.stream().filter(place -> place.name != null).collect(groupingBy(place -> place.keyIn(null)));
    }

    private String keyIn(@Nullable String area) {
        return Population.keyOf(area, requireNonNull(name));
    }
}
