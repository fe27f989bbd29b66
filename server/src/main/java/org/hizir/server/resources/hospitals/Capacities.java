package org.hizir.server.resources.hospitals;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import org.hizir.server.core.api.Field;
import org.hizir.server.core.api.Refusal;
import org.hizir.server.core.journal.Journal;
import org.hizir.server.core.platform.Sql;
import org.springframework.stereotype.Component;

/** Hospitals' free beds and diversions. */
@Component
public final class Capacities {
    private static final int MOST_BEDS = 100_000;
    private static final int LONGEST_DIVERSION_MINUTES = 7 * 24 * 60;

    private record StoredCount(String hospital, BedType type, int free, Instant reportedAt, int taken) {}

    private record StoredCondition(String hospital, boolean field, HospitalState.Condition condition) {}

    private record StoredDiversion(String hospital, String reason, Instant until) {}

    private final Sql sql;
    private final Journal journal;
    private final Hospitals hospitals;
    private final Clock clock;

    Capacities(Sql sql, Journal journal, Hospitals hospitals, Clock clock) {
        this.sql = sql;
        this.journal = journal;
        this.hospitals = hospitals;
        this.clock = clock;
    }

    public List<HospitalState> list() {
        return describe(hospitals.list());
    }

    public HospitalState get(String id) {
        return describe(List.of(hospitals.get(id))).get(0);
    }

    private List<HospitalState> describe(List<Hospital> some) {
        List<String> ids = some.stream().map(Hospital::id).toList();
        Map<String, List<StoredCount>> counts =
                sql.list("select * from hospital_beds where hospital = any(?)", StoredCount.class, ids).stream()
                        .collect(groupingBy(StoredCount::hospital));
        Map<String, HospitalState.Diversion> diversions =
                sql.list("select * from diversions where until > ?", StoredDiversion.class, clock.instant()).stream()
                        .collect(toMap(
                                StoredDiversion::hospital,
                                stored -> new HospitalState.Diversion(stored.reason(), stored.until())));
        Map<String, StoredCondition> conditions =
                sql.list("select * from hospital_conditions", StoredCondition.class).stream()
                        .collect(toMap(StoredCondition::hospital, stored -> stored));
        return some.stream()
                .map(hospital -> {
                    List<HospitalState.BedCount> own = counts.getOrDefault(hospital.id(), List.of()).stream()
                            .map(stored -> new HospitalState.BedCount(
                                    stored.type(), Math.max(0, stored.free() - stored.taken()), stored.reportedAt()))
                            .sorted(Comparator.comparing(HospitalState.BedCount::type))
                            .toList();
                    Integer general = own.stream()
                            .filter(count -> count.type() == BedType.general)
                            .map(HospitalState.BedCount::free)
                            .findFirst()
                            .orElse(null);
                    StoredCondition marked = conditions.getOrDefault(
                            hospital.id(), new StoredCondition(hospital.id(), false, HospitalState.Condition.open));
                    return new HospitalState(
                            hospital, general, own, diversions.get(hospital.id()), marked.field(), marked.condition());
                })
                .toList();
    }

    HospitalState report(String id, BedType type, int free) {
        Field.within("free", free, 0, MOST_BEDS);
        return sql.transaction(() -> {
            sql.save(
                    "hospital_beds",
                    "hospital, type",
                    new StoredCount(hospitals.get(id).id(), type, free, clock.instant(), 0));
            journal.record("hospital", id, "bedsReported", new TreeMap<>(Map.of("type", type, "free", free)));
            return get(id);
        });
    }

    /** Takes general beds, or gives them back. {@code sinceCount} says how many, given when the beds were last counted. */
    public void takeBeds(String id, ToIntFunction<Instant> sinceCount) {
        sql.find(
                        "select * from hospital_beds where hospital = ? and type = 'general' for update",
                        StoredCount.class,
                        id)
                .map(count -> sinceCount.applyAsInt(count.reportedAt()))
                .filter(beds -> beds != 0)
                .ifPresent(beds -> {
                    sql.update(
                            "update hospital_beds set taken = taken + ? where hospital = ? and type = 'general'",
                            beds,
                            id);
                    journal.record("hospital", id, beds > 0 ? "bedTaken" : "bedFreed", Map.of());
                });
    }

    HospitalState mark(String id, HospitalState.Condition condition) {
        return sql.transaction(() -> {
            HospitalState before = get(id);
            if (before.condition() != condition) {
                sql.save("hospital_conditions", "hospital", new StoredCondition(id, before.field(), condition));
                if (condition == HospitalState.Condition.damaged) {
                    sql.update("delete from hospital_beds where hospital = ?", id);
                }
                journal.record("hospital", id, "conditionMarked", Map.of("condition", condition));
            }
            return get(id);
        });
    }

    /** A field hospital that is open already keeps its count. One that was closed opens again, with all its beds free. */
    HospitalState openField(Hospital hospital, int beds) {
        return sql.transaction(Sql.Lock.registers, () -> {
            Optional<HospitalState> known = hospitals.find(hospital.id()).map(found -> get(found.id()));
            if (known.isPresent() && !known.get().field()) {
                throw Refusal.idTaken("hospital", hospital.id());
            }
            if (known.isPresent() && known.get().takesPatients()) {
                return known.get();
            }
            hospitals.save(hospital);
            sql.save(
                    "hospital_conditions",
                    "hospital",
                    new StoredCondition(hospital.id(), true, HospitalState.Condition.open));
            return report(hospital.id(), BedType.general, beds);
        });
    }

    /** A diversion always has an end, so that a forgotten one cannot keep patients away for good. */
    HospitalState divert(String id, String reason, int minutes) {
        Field.within("minutes", minutes, 1, LONGEST_DIVERSION_MINUTES);
        return sql.transaction(() -> {
            var diversion = new StoredDiversion(
                    hospitals.get(id).id(), reason, clock.instant().plus(Duration.ofMinutes(minutes)));
            sql.save("diversions", "hospital", diversion);
            journal.record("hospital", id, "diversionStarted", diversion);
            return get(id);
        });
    }

    HospitalState endDiversion(String id) {
        return sql.transaction(() -> {
            if (sql.update("delete from diversions where hospital = ?", id) > 0) {
                journal.record("hospital", id, "diversionEnded", Map.of());
            }
            return get(id);
        });
    }
}
