package org.hizir.server.resources.staff;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hizir.server.core.api.InvalidField;
import org.hizir.server.core.api.Refusal;
import org.hizir.server.core.journal.Journal;
import org.hizir.server.core.platform.Saved;
import org.hizir.server.core.platform.Sql;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** The staff, and who is in which vehicle when. */
@Component
public final class Roster {
    record RosterEntry(
            long id,
            @JsonUnwrapped Shift shift,
            String name,
            @Nullable String title) {}

    private static final String SELECT = "select shifts.*, name, title from shifts join staff on staff.id = person ";

    private final Sql sql;
    private final Journal journal;

    public Roster(Sql sql, Journal journal) {
        this.sql = sql;
        this.journal = journal;
    }

    List<Person> listStaff() {
        return sql.list("select * from staff", Person.class);
    }

    public Optional<Person> findPerson(String id) {
        return sql.find("select * from staff where id = ?", Person.class, id);
    }

    public Saved save(Person person) {
        return sql.transaction(Sql.Lock.registers, () -> {
            Saved saved = sql.save("staff", "id", person);
            if (saved != Saved.unchanged) {
                journal.record("person", person.id(), saved.name(), Map.of(), person);
            }
            return saved;
        });
    }

    /** Those that overlap a span, in order of their start. A null filter lets all through. */
    List<RosterEntry> list(
            @Nullable String unit, @Nullable String person, Instant from, Instant to, long afterId, int limit) {
        return sql.list(SELECT + """
                where unit = coalesce(?, unit) and person = coalesce(?, person) and starts_at < ? and ends_at > ?
                  and (starts_at, shifts.id) > (coalesce((select starts_at from shifts where id = ?), '-infinity'), ?)
                order by starts_at, shifts.id limit ?""", RosterEntry.class, unit, person, to, from, afterId, afterId, limit);
    }

    /** Names with titles. */
    public List<String> listAboard(String unit, Instant time) {
        return list(unit, null, time, time.plusSeconds(1), 0, Integer.MAX_VALUE).stream()
                .map(entry -> entry.title() == null ? entry.name() : entry.name() + ", " + entry.title())
                .toList();
    }

    RosterEntry add(Shift shift) {
        return sql.transaction(Sql.Lock.registers, () -> {
            save(shift);
            requireOnePlace(shift);
            return sql.get(
                    SELECT + "where person = ? and starts_at = ?", RosterEntry.class, shift.person(), shift.startsAt());
        });
    }

    /** Adds or updates, as one of several. When all are saved, call {@link #requireOnePlace} for each. */
    public Saved save(Shift shift) {
        if (findPerson(shift.person()).isEmpty()) {
            throw new InvalidField("person", "'" + shift.person() + "' is not on the staff list. Add the staff first");
        }
        if (!sql.exists("select from units where id = ?", shift.unit())) {
            throw new InvalidField("unit", "'" + shift.unit() + "' is not a unit");
        }
        Saved saved = sql.save("shifts", "person, starts_at", shift);
        if (saved != Saved.unchanged) {
            journal.record("shift", shift.person(), saved.name(), shift);
        }
        return saved;
    }

    public void requireOnePlace(Shift shift) {
        list(null, shift.person(), shift.startsAt(), shift.endsAt(), 0, 2).stream()
                .map(RosterEntry::shift)
                .filter(other -> !other.startsAt().equals(shift.startsAt()))
                .findFirst()
                .ifPresent(other -> {
                    throw new InvalidField(
                            "startsAt",
                            "overlaps this person's shift in " + other.unit() + " from " + other.startsAt() + " to "
                                    + other.endsAt());
                });
    }

    void remove(long id) {
        sql.transaction(Sql.Lock.registers, () -> {
            Shift shift = sql.find("delete from shifts where id = ? returning *", Shift.class, id)
                    .orElseThrow(() -> Refusal.notFound("shift", id));
            journal.record("shift", shift.person(), "removed", shift);
            return shift;
        });
    }
}
