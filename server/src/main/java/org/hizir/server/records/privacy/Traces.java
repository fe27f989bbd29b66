package org.hizir.server.records.privacy;

import java.util.List;
import java.util.Optional;
import org.hizir.server.core.platform.Sql;
import org.hizir.server.dispatch.cases.Phones;
import org.jspecify.annotations.Nullable;

/** The ids of records that tell of somebody. Of {@code ownCases} all is theirs, and of {@code calledCases} only the number. */
record Traces(
        List<Long> forms,
        List<Long> ownCases,
        List<Long> calledCases,
        List<Long> calls,
        List<Long> casualties,
        List<Long> bookings) {

    /** Each of the three may be null. A case is a patient's own unless another form of it names somebody else. */
    static Traces of(Sql sql, @Nullable String identity, @Nullable String phone, @Nullable String tag) {
        List<Long> forms = listIds(
                sql,
                "select id from forms where ?::text in (content ->> 'identityNumber', content ->> 'otherIdentity')",
                identity);
        return new Traces(
                forms,
                listIds(sql, """
                        select id from cases where id in (select case_id from forms join missions on missions.id = mission where forms.id = any(?::bigint[]))
                        and not exists (select from forms join missions on missions.id = mission where case_id = cases.id and forms.id <> all(?::bigint[])
                          and coalesce(content ->> 'name', content ->> 'identityNumber', content ->> 'otherIdentity') is not null)""", forms, forms),
                listIds(sql, "select id from cases where caller = ?", phone),
                listIds(sql, "select id from calls where phone = ?", phone),
                listIds(sql, "select id from casualties where tag = ?", tag),
                phone == null
                        ? List.of()
                        : sql
                                .list(
                                        "select id, details ->> 'phone' as phone from bookings",
                                        row -> Phones.findNumber(row.textOrNull("phone"))
                                                .filter(phone::equals)
                                                .map(same -> row.whole("id")))
                                .stream()
                                .flatMap(Optional::stream)
                                .toList());
    }

    static List<Long> listIds(Sql sql, String query, @Nullable Object... values) {
        return sql.list(query, row -> row.whole("id"), values);
    }
}
