package org.hizir.server.disaster.incidents;

import io.swagger.v3.oas.annotations.Operation;
import java.time.Clock;
import java.time.Instant;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.hizir.planning.triage.RpmCoding;
import org.hizir.planning.triage.StartAnswers;
import org.hizir.planning.triage.Triage;
import org.hizir.server.core.api.Field;
import org.hizir.server.core.api.InvalidField;
import org.hizir.server.core.api.Page;
import org.hizir.server.core.api.Paging;
import org.hizir.server.core.api.ProblemCode;
import org.hizir.server.core.api.Refusal;
import org.hizir.server.core.journal.Journal;
import org.hizir.server.core.roles.Actor;
import org.hizir.server.core.roles.Permission;
import org.hizir.server.core.roles.Requires;
import org.hizir.server.core.roles.Vital;
import org.hizir.server.resources.fleet.Units;
import org.hizir.server.resources.hospitals.Hospitals;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.HttpStatus;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@Vital
@RestController
@RequestMapping("/api/v1")
final class CasualtyRoutes {
    /** The fields of {@link Signs}, with the tag and the time. */
    record AssessmentForm(
            String tag,
            @Nullable Instant time,
            @Nullable Integer rpm,
            @Nullable Integer breaths,
            @Nullable Integer pulse,
            RpmCoding.@Nullable Motor motor,
            @Nullable StartAnswers start,
            @Nullable Triage override,
            @Nullable Boolean deathConfirmed,
            @Nullable String name,
            @Nullable String features,
            @Nullable Long point,
            @Nullable Double lat,
            @Nullable Double lon) {

        Signs toSigns() {
            return new Signs(
                    rpm, breaths, pulse, motor, start, override, deathConfirmed, name, features, point, lat, lon);
        }
    }

    /** Exactly one place. A {@code morgue} goes by its name. */
    record ScanForm(
            String tag,
            @Nullable Long point,
            @Nullable String unit,
            @Nullable String hospital,
            @Nullable String morgue,
            @Nullable Instant time) {}

    private final Incidents incidents;
    private final Casualties casualties;
    private final TagRecorder tags;
    private final Units units;
    private final Hospitals hospitals;
    private final Journal journal;
    private final Clock clock;

    CasualtyRoutes(
            Incidents incidents,
            Casualties casualties,
            TagRecorder tags,
            Units units,
            Hospitals hospitals,
            Journal journal,
            Clock clock) {
        this.incidents = incidents;
        this.casualties = casualties;
        this.tags = tags;
        this.units = units;
        this.hospitals = hospitals;
        this.journal = journal;
        this.clock = clock;
    }

    @PostMapping("/incidents/{id}/casualties")
    @Requires(Permission.triage)
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(summary = "Assesses a casualty, for the first time or again")
    Casualty.CasualtyView assessCasualty(
            @AuthenticationPrincipal Actor actor, @PathVariable long id, @RequestBody AssessmentForm form) {
        Signs signs = form.toSigns();
        if (signs.findChosenClass().isPresent() && !actor.may(Permission.overrideTriage)) {
            throw new Refusal(ProblemCode.forbidden, "Only a clinician may choose a class or confirm a death");
        }
        return tags.assess(id, Casualty.readTag(form.tag()), signs, form.time()).at(clock.instant());
    }

    @GetMapping("/incidents/{id}/casualties")
    @Requires(Permission.viewIncidents)
    Page<Casualty.CasualtyView> listCasualties(@PathVariable long id, @ParameterObject Paging paging) {
        return paging.page(
                casualties
                        .list(
                                "incident = ? and id > ? order by id limit ?",
                                incidents.get(id).id(),
                                paging.numberOr(0),
                                paging.rowsToFetch())
                        .stream()
                        .map(who -> who.at(clock.instant()))
                        .toList(),
                view -> view.casualty().id());
    }

    @GetMapping("/incidents/{id}/casualties/{tag}")
    @Requires(Permission.triage)
    Casualties.CasualtyFile getCasualty(@PathVariable long id, @PathVariable String tag) {
        Casualty casualty = casualties.get(id, Casualty.readTag(tag));
        journal.recordReading("casualty", casualty.id(), null);
        return casualties.getFile(casualty);
    }

    @GetMapping("/enquiries")
    @Requires(Permission.answerEnquiries)
    @Operation(summary = "Finds casualties of any incident by name, tag or features")
    Page<Casualties.CasualtyFile> searchCasualties(@RequestParam String words) {
        String asked = Field.text("words", words, Field.NAME_LENGTH);
        journal.recordReading("casualty", "search", Map.of("words", asked));
        return Page.whole(casualties.search(asked));
    }

    @PostMapping("/scans")
    @Requires(Permission.readTags)
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(summary = "Says where a tag was read. At a hospital, that admits the casualty and takes a bed")
    Casualty.CasualtyView scanTag(@AuthenticationPrincipal Actor actor, @RequestBody ScanForm form) {
        if (Stream.of(form.point(), form.unit(), form.hospital(), form.morgue())
                        .filter(Objects::nonNull)
                        .count()
                != 1) {
            throw new InvalidField("hospital", "or else point, unit or morgue is needed, and only one of them");
        }
        return scan(actor, Casualty.readTag(form.tag()), form).at(clock.instant());
    }

    private Casualty scan(Actor actor, String tag, ScanForm form) {
        if (form.hospital() != null) {
            if (actor.isOfAnotherHospital(form.hospital())) {
                throw new Refusal(ProblemCode.forbidden, "A hospital's account admits only to its own hospital");
            }
            if (hospitals.find(form.hospital()).isEmpty()) {
                throw new InvalidField("hospital", "'" + form.hospital() + "' is not a hospital");
            }
            return tags.read(tag, Whereabouts.hospital, form.hospital(), form.time());
        }
        if (form.unit() != null) {
            actor.requireOwnUnit(form.unit());
            if (units.find(form.unit()).isEmpty()) {
                throw new InvalidField("unit", "'" + form.unit() + "' is not a unit");
            }
            return tags.read(tag, Whereabouts.unit, form.unit(), form.time());
        }
        return form.point() != null
                ? tags.read(tag, Whereabouts.scene, form.point().toString(), form.time())
                : tags.read(
                        tag, Whereabouts.morgue, Field.text("morgue", form.morgue(), Field.NAME_LENGTH), form.time());
    }

    @GetMapping("/rpm-coding")
    @Requires({Permission.viewIncidents, Permission.triage})
    RpmCoding getRpmCoding() {
        return incidents.getCoding();
    }

    @PutMapping("/rpm-coding")
    @Requires(Permission.commandIncidents)
    RpmCoding setRpmCoding(@RequestBody RpmCoding coding) {
        return incidents.setCoding(coding);
    }
}
