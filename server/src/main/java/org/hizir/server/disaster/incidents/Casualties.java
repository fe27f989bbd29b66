package org.hizir.server.disaster.incidents;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.time.Clock;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.hizir.base.Turkish;
import org.hizir.planning.triage.Grading;
import org.hizir.planning.triage.Triage;
import org.hizir.server.core.api.Refusal;
import org.hizir.server.core.platform.Sql;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** The store of casualties. Assessments and reads are only ever added, and a casualty's row is made anew from them all. */
@Component
final class Casualties {
    private static final int MOST_FOUND = 50;

    record Assessment(Instant time, String assessedBy, Signs signs) {}

    /** {@code history} has the first read of each stay. */
    record CasualtyFile(
            @JsonUnwrapped Casualty.CasualtyView view,
            @Nullable String name,
            @Nullable String features,
            List<Assessment> assessments,
            List<TagTrail.TagRead> history) {}

    private final Sql sql;
    private final Clock clock;

    Casualties(Sql sql, Clock clock) {
        this.sql = sql;
        this.clock = clock;
    }

    List<Casualty> listOf(long incident) {
        return list("incident = ? order by id", incident);
    }

    List<Casualty> list(String condition, Object... values) {
        return sql.list("select * from casualties where " + condition, Casualty.class, values);
    }

    Optional<Casualty> find(String condition, Object... values) {
        return list(condition + " order by id desc limit 1", values).stream().findFirst();
    }

    Casualty get(long incident, String tag) {
        return find("incident = ? and tag = ?", incident, tag)
                .orElseThrow(() -> Refusal.notFound("casualty with the tag", tag));
    }

    Casualty add(String tag, @Nullable Long incident, boolean archived) {
        return sql.get(
                "insert into casualties (tag, incident, archived, first_seen_at) values (?, ?, ?, ?) returning *",
                Casualty.class,
                tag,
                incident,
                archived,
                clock.instant());
    }

    TagTrail getTrail(long id) {
        return new TagTrail(sql.list("select * from tag_reads where casualty = ?", TagTrail.TagRead.class, id));
    }

    CasualtyFile getFile(Casualty casualty) {
        return sql.get(
                "select name, features from casualties where id = ?",
                row -> new CasualtyFile(
                        casualty.at(clock.instant()),
                        row.textOrNull("name"),
                        row.textOrNull("features"),
                        listAssessments(casualty.id()),
                        getTrail(casualty.id()).listStays()),
                casualty.id());
    }

    /** The casualties whose records have ever held every one of these words, the newest first. Turkish letters count as their plain ones. */
    List<CasualtyFile> search(String words) {
        return list(
                        "(select bool_and(strpos(words, word) > 0) from unnest(?::text[]) word) order by archived, id desc limit ?",
                        List.of(Turkish.fold(words).split("[\\s,]+", -1)),
                        MOST_FOUND)
                .stream()
                .map(this::getFile)
                .toList();
    }

    private List<Assessment> listAssessments(long id) {
        return sql.list("select * from assessments where casualty = ? order by time, id", Assessment.class, id);
    }

    /** Makes the casualty's row anew. For each field the latest assessment holds, but features add up. */
    Casualty refresh(Casualty casualty) {
        List<Assessment> assessments = listAssessments(casualty.id());
        TagTrail trail = getTrail(casualty.id());
        Optional<Assessment> graded =
                findLast(assessments, signs -> signs.findGrading().isPresent());
        Optional<Grading> grading = graded.flatMap(last -> last.signs().findGrading());
        Optional<Assessment> placed = findLast(assessments, signs -> signs.lat() != null || signs.point() != null);
        // An assessment moves nobody out of an ambulance or a bed, but it does move them between triage points.
        Optional<TagTrail.TagRead> read = trail.findLast()
                .filter(last -> last.place() != Whereabouts.scene
                        || placed.isEmpty()
                        || !last.time().isBefore(placed.get().time()));
        Optional<Signs> position = placed.map(Assessment::signs)
                .filter(signs -> read.isEmpty() || read.get().place() != Whereabouts.scene);
        Whereabouts place = read.map(TagTrail.TagRead::place).orElse(Whereabouts.scene);
        Triage triage = grading.map(Grading::triage).orElse(null);
        String features = listTexts(assessments, Signs::features).collect(joining("; "));
        return sql.get(
                """
                update casualties set triage = ?, death_to_confirm = ?, rpm = ?, assessed_at = ?, first_seen_at = date_trunc('second', ?::timestamptz),
                  lat = ?, lon = ?, place = ?, place_id = ?, name = ?, features = nullif(?, ''), words = ?
                where id = ? returning *""",
                Casualty.class,
                triage,
                grading.filter(Grading::deathToConfirm).isPresent()
                        || (place == Whereabouts.morgue && triage != Triage.T4),
                graded.map(last -> last.signs().rpm()).orElse(null),
                graded.map(Assessment::time).orElse(null),
                Stream.concat(
                                assessments.stream().map(Assessment::time),
                                trail.reads().stream().map(TagTrail.TagRead::time))
                        .min(Comparator.naturalOrder())
                        .orElse(casualty.firstSeenAt()),
                position.map(Signs::lat).orElse(null),
                position.map(Signs::lon).orElse(null),
                place,
                read.map(TagTrail.TagRead::placeId)
                        .or(() -> position.map(Signs::point).map(String::valueOf))
                        .orElse(null),
                findLast(assessments, signs -> signs.name() != null)
                        .map(last -> last.signs().name())
                        .orElse(null),
                features,
                Turkish.fold(casualty.tag() + " " + features + " "
                        + listTexts(assessments, Signs::name).collect(joining(" "))),
                casualty.id());
    }

    private static Optional<Assessment> findLast(List<Assessment> assessments, Predicate<Signs> tells) {
        return assessments.stream()
                .filter(assessment -> tells.test(assessment.signs()))
                .reduce((earlier, later) -> later);
    }

    private static Stream<String> listTexts(List<Assessment> assessments, Function<Signs, @Nullable String> text) {
        return assessments.stream()
                .flatMap(assessment -> Stream.ofNullable(text.apply(assessment.signs())))
                .distinct();
    }
}
