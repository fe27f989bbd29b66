package org.hizir.server.resources.tracking;

import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.annotations.Operation;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.hizir.base.BadInputException;
import org.hizir.server.core.api.Field;
import org.hizir.server.core.api.FileBody;
import org.hizir.server.core.api.InvalidField;
import org.hizir.server.core.api.Page;
import org.hizir.server.core.api.Paging;
import org.hizir.server.core.api.Uploads;
import org.hizir.server.core.journal.Journal;
import org.hizir.server.core.platform.Sql;
import org.hizir.server.core.roles.Actor;
import org.hizir.server.core.roles.Permission;
import org.hizir.server.core.roles.Requires;
import org.hizir.server.core.roles.Vital;
import org.hizir.server.resources.fleet.Units;
import org.hizir.telemetry.Reading;
import org.hizir.telemetry.log.TrackLog;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.HttpStatus;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@Vital
@RestController
@RequestMapping("/api/v1")
final class TrackRoutes {
    private static final int MOST_AT_ONCE = 5000;

    record CrewFix(
            Instant time,
            double lat,
            double lon,
            @Nullable Double speedKmh,
            @Nullable Double course) {}

    record CrewFixes(List<CrewFix> items) {}

    record Verdicts(Map<Verdict, Long> counts) {}

    /** The place is null if the device's was not one. For a wrong clock, {@code time} is what that clock said. */
    record SetAsideFix(
            long id,
            String unit,
            Verdict reason,
            FixSource source,
            Instant time,
            Instant receivedAt,
            @Nullable Double lat,
            @Nullable Double lon) {}

    record VerdictCount(String unit, Verdict verdict, long fixes) {}

    private final Sql sql;
    private final Journal journal;
    private final Units units;
    private final Fixes fixes;
    private final FixPipeline pipeline;
    private final Clock clock;

    TrackRoutes(Sql sql, Journal journal, Units units, Fixes fixes, FixPipeline pipeline, Clock clock) {
        this.sql = sql;
        this.journal = journal;
        this.units = units;
        this.fixes = fixes;
        this.pipeline = pipeline;
        this.clock = clock;
    }

    @GetMapping("/units/{id}/positions")
    @Requires(Permission.viewCases) // A track shows where patients live.
    @Operation(summary = "A unit's fixes, oldest first")
    Page<Fix> listPositions(
            @PathVariable String id,
            @RequestParam(required = false) @Nullable Instant from,
            @RequestParam(required = false) @Nullable Instant to,
            @ParameterObject Paging paging) {
        Instant afterCursor = Instant.ofEpochMilli(paging.numberOr(0) + 1);
        Instant start = from != null && from.isAfter(afterCursor) ? from : afterCursor;
        List<Fix> found = fixes.listBetween(
                units.get(id).id(), start, requireNonNullElse(to, Sql.LAST_TIME), paging.rowsToFetch());
        return paging.page(found, fix -> fix.time().toEpochMilli());
    }

    @PostMapping("/units/{id}/positions")
    @Requires(Permission.ownMissions)
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(summary = "Fixes from the crew's own device, as many as it has kept. Sending one again does no harm")
    Verdicts sendPositions(@AuthenticationPrincipal Actor actor, @PathVariable String id, @RequestBody CrewFixes sent) {
        actor.requireOwnUnit(id);
        Field.within("items", Field.list("items", sent.items()).size(), 0, MOST_AT_ONCE);
        List<Reading> readings = sent.items().stream()
                .map(fix -> new Reading(
                        Field.required("time", fix.time()), fix.lat(), fix.lon(), fix.speedKmh(), fix.course()))
                .toList();
        return new Verdicts(pipeline.receive(units.get(id).id(), readings, FixSource.crew));
    }

    @PostMapping("/units/{id}/logs")
    @Requires(Permission.editFleet)
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(
            summary =
                    "Fills gaps in a unit's track from its own NMEA or GPX log. A log without dates needs the UTC day on which it starts")
    @FileBody
    Verdicts uploadLog(
            @PathVariable String id,
            @RequestParam(required = false) @Nullable LocalDate date,
            HttpServletRequest request)
            throws IOException {
        String unit = units.get(id).id();
        byte[] file = Uploads.read(request);
        TrackLog.Read log = TrackLog.read("The file", file, requireNonNullElse(date, LocalDate.EPOCH));
        if (log.readings().isEmpty()) {
            throw new BadInputException(
                    "The file holds no fix. It needs NMEA's RMC, GGA or GLL sentences, or a GPX track");
        }
        if (!log.dated() && date == null) {
            throw new InvalidField("date", "is needed, as this log has no dates of its own");
        }
        Map<Verdict, Long> counts = new EnumMap<>(Verdict.class);
        // In pieces, each its own commit, so that live fixes need not wait for a long log. A repeat of it finds
        // repeats.
        for (int start = 0; start < log.readings().size(); start += MOST_AT_ONCE) {
            pipeline.receive(
                            unit,
                            log.readings()
                                    .subList(
                                            start,
                                            Math.min(
                                                    start + MOST_AT_ONCE,
                                                    log.readings().size())),
                            FixSource.log)
                    .forEach((verdict, count) -> counts.merge(verdict, count, Long::sum));
        }
        return sql.transaction(() -> {
            journal.record("unit", unit, "logUploaded", counts);
            return new Verdicts(counts);
        });
    }

    @GetMapping("/set-aside-fixes")
    @Requires(Permission.viewCases)
    @Operation(summary = "Fixes that were not believed, with the reason, the last received first")
    Page<SetAsideFix> listSetAsideFixes(
            @RequestParam(required = false) @Nullable String unit, @ParameterObject Paging paging) {
        return paging.page(
                sql.list(
                        """
                        select id, unit, reason, source, time, received_at, case when abs(lat) <= 90 then lat end as lat, case when abs(lon) <= 180 then lon end as lon
                        from set_aside_fixes where unit = coalesce(?, unit) and id < ? order by id desc limit ?""",
                        SetAsideFix.class,
                        Field.optionalText("unit", unit, Field.NAME_LENGTH),
                        paging.numberOr(Long.MAX_VALUE),
                        paging.rowsToFetch()),
                SetAsideFix::id);
    }

    @GetMapping("/fix-counts")
    @Requires(Permission.viewCases)
    @Operation(
            summary =
                    "For each unit, how many fixes were repeated, late, mended or set aside, by reason, in the last so many UTC days")
    Page<VerdictCount> countFixes(@RequestParam(defaultValue = "7") int days) {
        Field.within("days", days, 1, 3660);
        return Page.whole(sql.list(
                "select unit, verdict, sum(fixes)::bigint as fixes from fix_counts where day > ? group by 1, 2 order by 1, 2",
                VerdictCount.class,
                LocalDate.ofInstant(clock.instant(), ZoneOffset.UTC).minusDays(days)));
    }

    @GetMapping("/seals/verification")
    @Requires(Permission.viewJournal)
    @Operation(summary = "Checks every stored fix against its seal in the journal")
    Seals.SealCheck verifySeals() {
        return new Seals(sql, journal).check();
    }
}
