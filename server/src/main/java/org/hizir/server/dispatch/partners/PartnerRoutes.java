package org.hizir.server.dispatch.partners;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.swagger.v3.oas.annotations.Operation;
import java.net.URI;
import java.time.Instant;
import java.util.List;
import org.hizir.server.core.api.Field;
import org.hizir.server.core.api.InvalidField;
import org.hizir.server.core.api.Page;
import org.hizir.server.core.api.Paging;
import org.hizir.server.core.roles.Actor;
import org.hizir.server.core.roles.Permission;
import org.hizir.server.core.roles.Requires;
import org.hizir.server.dispatch.cases.Case;
import org.hizir.server.dispatch.cases.CaseDetails;
import org.hizir.server.dispatch.cases.Cases;
import org.hizir.server.dispatch.cases.HazardKind;
import org.hizir.server.dispatch.cases.Priority;
import org.hizir.server.dispatch.cases.Reason;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.HttpStatus;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/v1")
final class PartnerRoutes {
    record PartnerForm(
            @Nullable String id,
            String name,
            Partner.Kind kind,
            @Nullable String url,
            @Nullable Boolean disabled) {}

    record PartnerSecret(String secret) {}

    record Notification(String partner, @Nullable String message) {}

    /** What an agency needs to come. The case's note stays here, as it speaks of the patient's health. */
    private record Notice(
            @JsonProperty("case") long caseId,
            Reason reason,
            Priority priority,
            Instant openedAt,
            @Nullable Double lat,
            @Nullable Double lon,
            @Nullable String address,
            @Nullable String phone,
            List<HazardKind> hazards,
            boolean forensic,
            @Nullable String message) {}

    private final Partners partners;
    private final WebhookOutbox outbox;
    private final Cases cases;

    PartnerRoutes(Partners partners, WebhookOutbox outbox, Cases cases) {
        this.partners = partners;
        this.outbox = outbox;
        this.cases = cases;
    }

    @GetMapping("/partners")
    @Requires(Permission.viewCases)
    @Operation(summary = "The agencies and the exchange. Only an administrator gets their addresses whole")
    Page<Partner> listPartners(@AuthenticationPrincipal Actor actor, @ParameterObject Paging paging) {
        return paging.slice(
                partners.list().stream()
                        .map(partner -> actor.may(Permission.managePartners) ? partner : withoutPath(partner))
                        .toList(),
                Partner::id);
    }

    /** Hides the path of the partner's URL, which may hold a key of theirs. */
    private static Partner withoutPath(Partner partner) {
        String url = partner.url();
        return new Partner(
                partner.id(),
                partner.name(),
                partner.kind(),
                url == null
                        ? null
                        : URI.create(url).getScheme() + "://" + URI.create(url).getHost(),
                partner.disabled());
    }

    @PutMapping("/partners/{id}")
    @Requires(Permission.managePartners)
    @Operation(summary = "Adds or edits a partner")
    Partner savePartner(@PathVariable String id, @RequestBody PartnerForm form) {
        return partners.save(new Partner(
                Field.sameId(id, form.id()),
                form.name(),
                form.kind(),
                form.url(),
                Boolean.TRUE.equals(form.disabled())));
    }

    @GetMapping("/partners/{id}/secret")
    @Requires(Permission.managePartners)
    @Operation(summary = "The secret that signs webhooks to and from this partner")
    PartnerSecret getPartnerSecret(@PathVariable String id) {
        return new PartnerSecret(partners.getSecret(id));
    }

    @DeleteMapping("/partners/{id}/secret")
    @Requires(Permission.managePartners)
    @Operation(summary = "Replaces the secret, and gives the new one")
    PartnerSecret replacePartnerSecret(@PathVariable String id) {
        return new PartnerSecret(partners.replaceSecret(id));
    }

    @PostMapping("/cases/{id}/notifications")
    @Requires(Permission.editCases)
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(summary = "Tells an agency of a case, by a signed webhook that is retried until it arrives")
    Delivery notifyAgency(@PathVariable long id, @RequestBody Notification form) {
        Partner agency = partners.get(Field.id("partner", form.partner()));
        if (agency.disabled() || agency.kind() == Partner.Kind.exchange) {
            throw new InvalidField("partner", "must be an agency that is not disabled");
        }
        Case about = cases.get(id);
        CaseDetails details = about.details();
        var notice = new Notice(
                id,
                details.reason(),
                details.priority(),
                about.openedAt(),
                details.lat(),
                details.lon(),
                details.address(),
                details.phone(),
                about.hazards(),
                details.forensic(),
                Field.optionalText("message", form.message(), Field.NOTE_LENGTH));
        return outbox.add(agency, "case.notified", "case/" + id, notice, null);
    }

    @GetMapping("/deliveries")
    @Requires(Permission.viewCases)
    @Operation(
            summary = "Webhooks about a subject, such as case/12 or call/7; without one, all that have not yet arrived")
    Page<Delivery> listDeliveries(@RequestParam(required = false) @Nullable String subject) {
        return Page.whole(outbox.list(Field.optionalText("subject", subject, Field.NAME_LENGTH)));
    }

    @DeleteMapping("/deliveries/{id}")
    @Requires(Permission.editCases)
    @Operation(summary = "Stops trying, as when the agency was reached by telephone")
    Delivery withdrawDelivery(@PathVariable long id) {
        return outbox.giveUp(id);
    }
}
