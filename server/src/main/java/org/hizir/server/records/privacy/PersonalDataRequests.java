package org.hizir.server.records.privacy;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.hizir.base.Turkish;
import org.hizir.server.core.api.Field;
import org.hizir.server.core.api.InvalidField;
import org.hizir.server.core.api.ProblemCode;
import org.hizir.server.core.api.Refusal;
import org.hizir.server.core.journal.Journal;
import org.hizir.server.core.platform.Sql;
import org.hizir.server.dispatch.cases.Phones;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;

/** Answers a person who asks what is held of them, or asks for it to be erased. */
@Component
final class PersonalDataRequests {
    /** Whom a request is about. At least one field is given. {@code identity} is as it stands on their forms. */
    record Subject(
            @Nullable String identity,
            @Nullable String phone,
            @Nullable String tag) {
        Subject {
            identity = Field.optionalText("identity", identity, Field.NAME_LENGTH);
            phone = phone == null || phone.isBlank() ? null : Phones.getNumber("phone", phone);
            tag = tag == null || tag.isBlank()
                    ? null
                    : Turkish.fold(tag.strip()).toUpperCase(Locale.ROOT);
            if (identity == null && phone == null && tag == null) {
                throw new InvalidField("identity", "or phone or tag is needed");
            }
        }
    }

    /** The rows by table, as they are stored. */
    record Holdings(Map<String, List<Object>> tables) {}

    private final Sql sql;
    private final Journal journal;
    private final Eraser eraser;

    PersonalDataRequests(Sql sql, Journal journal, Eraser eraser) {
        this.sql = sql;
        this.journal = journal;
        this.eraser = eraser;
    }

    /** A caller gets their calls, and not the records of the patient for whom they rang. */
    Holdings export(Subject who) {
        journal.recordReading("person", "export", who);
        return sql.readSnapshot(() -> {
            Traces traces = Traces.of(sql, who.identity(), who.phone(), who.tag());
            Map<String, List<Object>> tables = new TreeMap<>();
            BiConsumer<String, Object> add = (query, key) -> {
                List<Object> rows = sql.list(
                        "select to_jsonb(found)::text as row from (select " + query + ") found",
                        row -> JsonMapper.shared().readValue(row.text("row"), Object.class),
                        key);
                if (!rows.isEmpty()) {
                    tables.computeIfAbsent(query.replaceFirst(".*? from (\\w+).*", "$1"), first -> new ArrayList<>())
                            .addAll(rows);
                }
            };
            String among = " = any(?::bigint[])";
            Map.of(
                            "forms where id",
                            traces.forms(),
                            "form_corrections where form",
                            traces.forms(),
                            "cases where id",
                            traces.ownCases(),
                            "case_notes where case_id",
                            traces.ownCases(),
                            "hazards where case_id",
                            traces.ownCases(),
                            "calls where id",
                            traces.calls(),
                            "bookings where id",
                            traces.bookings(),
                            "casualties where id",
                            traces.casualties(),
                            "assessments where casualty",
                            traces.casualties(),
                            "tag_reads where casualty",
                            traces.casualties())
                    .forEach((from, ids) -> add.accept("* from " + from + among, ids));
            add.accept("* from missions where case_id" + among, traces.ownCases());
            add.accept(
                    "* from pre_alerts where mission in (select id from missions where case_id" + among + ")",
                    traces.ownCases());
            add.accept(
                    "id, opened_at, phone from cases where id" + among,
                    traces.calledCases().stream()
                            .filter(id -> !traces.ownCases().contains(id))
                            .toList());
            Stream.of("subscribers", "handset_locations", "blocks")
                    .forEach(table ->
                            add.accept("* from " + table + " where phone = ?", requireNonNullElse(who.phone(), "")));
            return new Holdings(tables);
        });
    }

    /** Nothing is erased while anybody may still need it to help them. */
    Traces erase(Subject who) {
        Traces traces = Traces.of(sql, who.identity(), who.phone(), who.tag());
        return sql.transaction(() -> {
            if (sql.exists(
                    """
                            select from cases where status <> 'closed' and (id = any(?::bigint[]) or id in (select case_id from missions join forms on mission = missions.id where forms.id = any(?::bigint[])))
                            union all select from calls where id = any(?::bigint[]) and state in ('queued', 'ringing', 'talking')
                            union all select from casualties where id = any(?::bigint[]) and not archived
                            union all select from bookings where id = any(?::bigint[]) and state = 'booked'""",
                    traces.calledCases(),
                    traces.forms(),
                    traces.calls(),
                    traces.casualties(),
                    traces.bookings())) {
                throw new Refusal(
                        ProblemCode.stillOpen,
                        "A case, call, booking or incident of this person is still open. Nothing was erased");
            }
            eraser.erase(traces);
            Optional.ofNullable(who.phone()).ifPresent(eraser::eraseNumber);
            Stream.of(who.identity(), who.tag())
                    .filter(Objects::nonNull)
                    .forEach(key -> eraser.eraseMentions('"' + key + '"'));
            journal.record("privacy", "person", "erased", traces);
            return traces;
        });
    }
}
