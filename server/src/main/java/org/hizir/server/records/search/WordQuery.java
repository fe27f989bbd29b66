package org.hizir.server.records.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.hizir.server.core.platform.Sql;
import org.jspecify.annotations.Nullable;

/** Turns what was typed into a query on the {@code words} of {@code case_entries}. Only letters and digits get into it. */
final class WordQuery {
    /** Spelled in too many ways to be insisted on: Bağdat Cd. must find Bağdat Caddesi, and the other way round. */
    private static final Set<String> KINDS_OF_PLACE = Set.of(
            "mahallesi",
            "mahalle",
            "mah",
            "mh",
            "caddesi",
            "cadde",
            "cad",
            "cd",
            "sokagi",
            "sokak",
            "sok",
            "sk",
            "bulvari",
            "bulvar",
            "blv",
            "no");

    /** No stored word starts with this. */
    private static final String NOTHING = "x";

    private WordQuery() {}

    /** Empty if the terms ask for no words. */
    static Optional<String> of(Sql sql, SearchTerms terms) {
        String identity = terms.identity() == null ? null : terms.identity().replaceAll("[ .-]", "");
        List<String> parts = new ArrayList<>();
        parts.addAll(listParts(sql, "n", terms.name(), Set.of()));
        parts.addAll(listParts(sql, "i", identity, Set.of()));
        parts.addAll(listParts(sql, "h", terms.neighbourhood(), KINDS_OF_PLACE));
        parts.addAll(listParts(sql, "a", terms.address(), KINDS_OF_PLACE));
        if (terms.diagnosis() != null) {
            parts.add(new DiagnosisPrefix(terms.diagnosis()).toQuery());
        }
        return parts.isEmpty() ? Optional.empty() : Optional.of(String.join(" & ", parts));
    }

    private static List<String> listParts(Sql sql, String field, @Nullable String typed, Set<String> optional) {
        if (typed == null) {
            return List.of();
        }
        List<String> words = sql.get("select words_of('', ?) as words", row -> row.texts("words"), typed);
        if (words.isEmpty()) {
            return List.of(NOTHING);
        }
        boolean onlyOptional = optional.containsAll(words);
        return words.stream()
                .filter(word -> onlyOptional || !optional.contains(word))
                .distinct()
                .map(word -> "'" + field + word + "':*")
                .toList();
    }
}
