package org.hizir.server.records.search;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.hizir.server.core.api.Page;
import org.hizir.server.core.api.Paging;
import org.hizir.server.core.journal.Journal;
import org.hizir.server.core.platform.Sql;
import org.springframework.stereotype.Component;

/**
 * Finds cases and patients, newest first. A common word fills its page from the newest entries, and a rare one from the
 * index of words. The planner cannot tell which it has been given, so we try the one and then the other.
 */
@Component
final class CaseSearch {
    /** What does not fill a page from this many entries is rare enough for all of its matches to be read and sorted. */
    private static final int NEWEST_ENTRIES = 10_000;

    private static final String NEWEST_FIRST = " order by opened_at desc, id desc limit ";
    private static final String HAS_WORDS = "words @@ ?::tsquery";

    /** A case's own entry gives way to its first form's, maybe between two pages. */
    private static final String AFTER_CURSOR = """
            (opened_at, id) < ((select opened_at from case_entries where id = ?
              union all select opened_at from cases where id = -(?::bigint) limit 1), ?)""";

    private static final String OF_PHONE = """
            case_id = any(array(select id from cases where caller = ?
              union select case_id from calls where phone = ? and case_id is not null))""";

    private static final String HITS = """
            select entries.case_id, cases.opened_at, reason, priority, closure, phone, address, street, cases.neighbourhood,
              cases.district, form, protocol_year || '/' || protocol_serial as protocol_number, unit, outcome,
              content ->> 'name' as name, (content ->> 'age')::int as age,
              array(select concat_ws(' ', given, diagnoses.name) from jsonb_array_elements_text(content -> 'diagnoses') given
                left join diagnoses on code = given) as diagnoses
            from case_entries entries join cases on cases.id = entries.case_id
              left join forms on forms.id = form left join missions on missions.id = mission
            where entries.id = any(?::bigint[]) order by entries.opened_at desc, entries.id desc""";

    private record Filter(String text, List<Object> arguments) {
        Filter and(String condition, Object... more) {
            return new Filter(
                    text + " and " + condition,
                    Stream.concat(arguments.stream(), Stream.of(more)).toList());
        }
    }

    private final Sql sql;
    private final Journal journal;

    CaseSearch(Sql sql, Journal journal) {
        this.sql = sql;
        this.journal = journal;
    }

    Page<SearchHit> search(SearchTerms terms, Paging paging) {
        Page<SearchHit> page = paging.page(
                sql.readSnapshot(() -> sql.list(HITS, SearchHit.class, listEntries(terms, paging))), SearchHit::entry);
        List<SearchHit> hits = page.items();
        if (!hits.isEmpty()) {
            journal.recordReading(
                    "search",
                    "cases",
                    Map.of(
                            "terms", terms,
                            "cases",
                                    hits.stream()
                                            .map(SearchHit::caseId)
                                            .distinct()
                                            .toList(),
                            "forms",
                                    hits.stream()
                                            .map(SearchHit::form)
                                            .filter(Objects::nonNull)
                                            .toList()));
        }
        return page;
    }

    private List<Long> listEntries(SearchTerms terms, Paging paging) {
        Filter time = inTime(terms, paging.numberOr(0));
        Optional<String> words = WordQuery.of(sql, terms);
        Filter all = words.map(query -> time.and(HAS_WORDS, query)).orElse(time);
        int rows = paging.rowsToFetch();
        if (terms.phone() != null) {
            return listFromAll(all.and(OF_PHONE, terms.phone(), terms.phone()), rows);
        }
        String newest = "select * from case_entries where " + time.text() + NEWEST_FIRST + NEWEST_ENTRIES;
        List<Long> found = list(
                "select id from (" + newest + ") newest" + (words.isEmpty() ? "" : " where " + HAS_WORDS) + NEWEST_FIRST
                        + rows,
                all);
        return found.size() == rows || words.isEmpty() ? found : listFromAll(all, rows);
    }

    private List<Long> listFromAll(Filter filter, int rows) {
        return list(
                "with found as materialized (select id, opened_at from case_entries where " + filter.text()
                        + ") select id from found" + NEWEST_FIRST + rows,
                filter);
    }

    private static Filter inTime(SearchTerms terms, long cursor) {
        Filter filter = new Filter("true", List.of());
        if (terms.from() != null) {
            filter = filter.and("opened_at >= ?", terms.from());
        }
        if (terms.to() != null) {
            filter = filter.and("opened_at < ?", terms.to());
        }
        return cursor == 0 ? filter : filter.and(AFTER_CURSOR, cursor, cursor, cursor);
    }

    private List<Long> list(String query, Filter filter) {
        return sql.list(query, row -> row.whole("id"), filter.arguments().toArray());
    }
}
