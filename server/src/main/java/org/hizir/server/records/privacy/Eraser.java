package org.hizir.server.records.privacy;

import java.util.List;
import java.util.stream.Stream;
import org.hizir.server.core.platform.Sql;
import org.springframework.stereotype.Component;

/**
 * Takes out whatever could tell who somebody was, and leaves what reports count: times, reasons, neighbourhoods, ages and
 * diagnoses. It is the one place that writes other packages' tables, so that all that is personal is listed together.
 */
@Component
final class Eraser {
    private final Sql sql;

    Eraser(Sql sql) {
        this.sql = sql;
    }

    void erase(Traces traces) {
        eraseForms(traces.forms());
        eraseCases(traces.ownCases());
        sql.update("update cases set phone = null, caller = null where id = any(?::bigint[])", traces.calledCases());
        forget("case", traces.calledCases());
        sql.update(
                "update calls set presented = null, phone = null, note = null, recording = null, awaits_call_back = false where id = any(?::bigint[])",
                traces.calls());
        sql.update("delete from sip_invites where call_id = any(?::bigint[])", traces.calls());
        forget("call", traces.calls());
        sql.update(
                "update casualties set name = null, features = null, words = lower(tag) where id = any(?::bigint[])",
                traces.casualties());
        sql.update(
                "update assessments set signs = signs - 'name' - 'features' where casualty = any(?::bigint[])",
                traces.casualties());
        forget("casualty", traces.casualties());
        eraseBookings(traces.bookings());
    }

    /** Erases what is kept under a telephone number, and not under a case or a call. */
    void eraseNumber(String phone) {
        Stream.of("subscribers", "handset_locations", "blocks")
                .forEach(table -> sql.update("delete from " + table + " where phone = ?", phone));
        eraseMentions(phone);
    }

    /** Erases each journal detail and stored answer that quotes the text, such as a search for it. */
    void eraseMentions(String text) {
        sql.update("update journal set personal = null, salt = null where strpos(personal, ?) > 0", text);
        sql.update("update answers set body = '{}' where strpos(body, ?) > 0", text);
    }

    private void eraseCases(List<Long> ids) {
        eraseForms(Traces.listIds(
                sql,
                "select id from forms where mission in (select id from missions where case_id = any(?::bigint[]))",
                ids));
        eraseBookings(Traces.listIds(sql, "select id from bookings where case_id = any(?::bigint[])", ids));
        forget("hazard", Traces.listIds(sql, "select id from hazards where case_id = any(?::bigint[])", ids));
        forget("mission", Traces.listIds(sql, "select id from missions where case_id = any(?::bigint[])", ids));
        forget(
                "preAlert",
                Traces.listIds(
                        sql,
                        "select id from pre_alerts where mission in (select id from missions where case_id = any(?::bigint[]))",
                        ids));
        forget("case", ids);
        sql.update("""
                update cases set erased = true, phone = null, caller = null, lat = null, lon = null, address = null,
                  street = null, note = null, closure_note = null,
                  destination = case when destination ->> 'hospital' is not null
                    then jsonb_build_object('hospital', destination ->> 'hospital') end
                where id = any(?::bigint[])""", ids);
        sql.update("delete from case_notes where case_id = any(?::bigint[])", ids);
        sql.update("update hazards set note = null where case_id = any(?::bigint[])", ids);
        sql.update("update calls set note = null where case_id = any(?::bigint[])", ids);
        sql.update("update missions set ending_note = null where case_id = any(?::bigint[])", ids);
        sql.update(
                "update pre_alerts set summary = '' where mission in (select id from missions where case_id = any(?::bigint[]))",
                ids);
    }

    /** It lists the fields that stay, so that a field which is added later is erased too. */
    private void eraseForms(List<Long> ids) {
        sql.update("""
                update forms set content = (select coalesce(jsonb_object_agg(key, value), '{}') from jsonb_each(content)
                  where key in ('age', 'sex', 'diagnoses', 'outcome', 'consumables', 'odometerOut', 'odometerIn'))
                where id = any(?::bigint[])""", ids);
        sql.update("delete from form_corrections where form = any(?::bigint[])", ids);
        forget("form", ids);
    }

    private void eraseBookings(List<Long> ids) {
        sql.update(
                "update bookings set details = details - array['phone', 'lat', 'lon', 'address', 'note', 'destination'] where id = any(?::bigint[])",
                ids);
        forget("booking", ids);
    }

    /** Erases the copies in the journal, in webhooks, and in the answers that are kept for repeated requests. */
    private void forget(String kind, List<Long> ids) {
        if (ids.isEmpty()) {
            return;
        }
        List<String> subjects = ids.stream()
                .flatMap(id -> Stream.of(kind + "/" + id, "reading/" + kind + "/" + id))
                .toList();
        sql.update(
                "update journal set personal = null, salt = null where personal is not null and subject = any(?)",
                subjects);
        sql.update(
                "update deliveries set body = '{}', state = replace(state, 'pending', 'givenUp') where subject = any(?)",
                subjects);
        sql.update(
                "update answers set body = '{}' where route ~ ? and (substring(body from '^\\{\"id\":(\\d+)') = any(?) or substring(route from '/(\\d+)') = any(?))",
                "/(" + kind + "s|casualties|scans|pre-alerts)(/|$)",
                ids,
                ids);
    }
}
