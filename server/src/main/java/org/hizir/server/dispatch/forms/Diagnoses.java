package org.hizir.server.dispatch.forms;

import java.util.List;
import java.util.stream.Stream;
import org.hizir.base.Turkish;
import org.hizir.server.core.platform.Saved;
import org.hizir.server.core.platform.Sql;
import org.springframework.stereotype.Component;

/** The centre's list of ICD-10. A form may hold a code that is not on it, so that a missing list stops nobody. */
@Component
public final class Diagnoses {
    private record Stored(String code, String name, String folded) {}

    private final Sql sql;

    public Diagnoses(Sql sql) {
        this.sql = sql;
    }

    public Saved save(Diagnosis diagnosis) {
        return sql.save(
                "diagnoses",
                "code",
                new Stored(
                        diagnosis.code(),
                        diagnosis.name(),
                        " " + String.join(" ", wordsOf(diagnosis.code() + " " + diagnosis.name()))));
    }

    /** Those in which each typed word starts a word: the one with that code first, and then the broadest. */
    List<Diagnosis> search(String query, int limit) {
        List<String> words = wordsOf(query);
        return sql.list(
                "select * from diagnoses where folded like all(?) order by folded like ? desc, length(code), length(name), code limit ?",
                Diagnosis.class,
                words.stream().map(word -> "% " + word + "%").toList(),
                " " + String.join(" ", words) + "%",
                limit);
    }

    /** A code that is not on the list is its own name. */
    List<Diagnosis> describe(List<String> codes) {
        return sql.list(
                "select code, coalesce(name, code) as name from unnest(?) with ordinality given (code, place) left join diagnoses using (code) order by place",
                Diagnosis.class,
                codes);
    }

    private static List<String> wordsOf(String text) {
        return Stream.of(Turkish.fold(text).replace(".", "").split("[^a-z0-9]+", -1))
                .filter(word -> !word.isEmpty())
                .toList();
    }
}
