package org.hizir.server.resources.staff;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.hizir.server.core.platform.Sql;

/** All that one shift leaves to the next, as ids. */
record OpenWork(
        List<Long> waitingCases,
        List<Long> activeCases,
        List<Long> callBacks,
        List<Long> openForms,
        List<Long> forensicForms,
        List<Long> bookings,
        List<Long> trips,
        List<Long> undelivered,
        List<String> unitsOut,
        List<String> divertedHospitals,
        List<Long> roadMarks) {
    /** It only reads the other capabilities' tables. Bookings are those of the next day. */
    static OpenWork read(Sql sql, Instant now) {
        return sql.get("""
                select array(select id::text from cases where status = 'waiting' order by id) as waiting_cases,
                  array(select id::text from cases where status = 'active' order by id) as active_cases,
                  array(select id::text from calls where awaits_call_back order by id) as call_backs,
                  array(select id::text from forms where closed_at is null order by id) as open_forms,
                  array(select forms.id::text from forms join missions on missions.id = mission join cases on cases.id = case_id
                    where forms.closed_at is null and forensic order by forms.id) as forensic_forms,
                  array(select id::text from bookings where state = 'booked' and due_at < ? order by due_at) as bookings,
                  array(select id::text from trips where state in ('requested', 'approved') order by id) as trips,
                  array(select id::text from deliveries where state = 'pending' order by id) as undelivered,
                  array(select id from units where duty <> 'onDuty' order by id) as units_out,
                  array(select hospital from diversions where until > ? order by hospital) as diverted_hospitals,
                  array(select id::text from road_marks where ends_at is null or ends_at > greatest(?, starts_at) order by id) as road_marks""", OpenWork.class, now.plus(Duration.ofDays(1)), now, now);
    }
}
