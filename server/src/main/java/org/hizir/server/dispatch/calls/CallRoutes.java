package org.hizir.server.dispatch.calls;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.swagger.v3.oas.annotations.Operation;
import java.time.Clock;
import java.time.Instant;
import java.util.Optional;
import org.hizir.server.core.api.Field;
import org.hizir.server.core.api.Page;
import org.hizir.server.core.api.Paging;
import org.hizir.server.core.api.ProblemCode;
import org.hizir.server.core.api.Refusal;
import org.hizir.server.core.platform.Sql;
import org.hizir.server.core.policy.SipUris;
import org.hizir.server.core.roles.Actor;
import org.hizir.server.core.roles.Permission;
import org.hizir.server.core.roles.Requires;
import org.hizir.server.core.roles.Vital;
import org.hizir.server.dispatch.callers.CallOutcome;
import org.hizir.server.dispatch.cases.Phones;
import org.hizir.server.dispatch.partners.Delivery;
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

@Vital
@RestController
@RequestMapping("/api/v1")
final class CallRoutes {
    enum CallList {
        all,
        live,
        callBack
    }

    record DeskForm(
            boolean ready,
            @Nullable String sipUri,
            @Nullable Boolean takesCalls) {}

    /** With a {@code time} and an {@code outcome}, it is a call from paper, and is over. */
    record NewCall(
            @Nullable String phone,
            @Nullable Instant time,
            @Nullable CallOutcome outcome,
            @Nullable String note,
            @JsonProperty("case") @Nullable Long caseId) {}

    record CallEnding(
            CallOutcome outcome,
            @Nullable String note,
            @JsonProperty("case") @Nullable Long caseId) {}

    /** {@code to} is a SIP address or a telephone number. */
    record Connection(String to) {
        Connection {
            to = Field.text("to", to, Field.NAME_LENGTH);
            to = to.matches("\\d{2,6}")
                    ? to
                    : to.startsWith("sip") ? requireNonNull(SipUris.optional("to", to)) : Phones.getNumber("to", to);
        }
    }

    private final Sql sql;
    private final Switchboard switchboard;
    private final Calls calls;
    private final Desks desks;
    private final Exchange exchange;
    private final Clock clock;

    CallRoutes(Sql sql, Switchboard switchboard, Calls calls, Desks desks, Exchange exchange, Clock clock) {
        this.sql = sql;
        this.switchboard = switchboard;
        this.calls = calls;
        this.desks = desks;
        this.exchange = exchange;
        this.clock = clock;
    }

    @GetMapping("/desk")
    @Requires(Permission.takeCalls)
    Desk getDesk(@AuthenticationPrincipal Actor actor) {
        return desks.get(actor.username());
    }

    @PutMapping("/desk")
    @Requires(Permission.takeCalls)
    @Operation(summary = "Sets the signed-in person's desk. Readiness lapses after a minute")
    Desk setDesk(@AuthenticationPrincipal Actor actor, @RequestBody DeskForm form) {
        return switchboard.setDesk(
                actor.username(), form.ready(), SipUris.optional("sipUri", form.sipUri()), form.takesCalls());
    }

    @PutMapping("/desk/renewal")
    @Requires(Permission.takeCalls)
    @Operation(summary = "Keeps a ready desk ready for another minute, and leaves any other as it is")
    Desk renewDesk(@AuthenticationPrincipal Actor actor) {
        return desks.renew(actor.username());
    }

    @GetMapping("/desks")
    @Requires(Permission.takeCalls)
    @Operation(summary = "The desks that are ready or busy, the one idle longest first")
    Page<Desk> listDesks() {
        return Page.whole(desks.listStaffed());
    }

    @GetMapping("/calls")
    @Requires(Permission.takeCalls)
    @Operation(
            summary =
                    "All calls, newest first; or the live ones in the queue's order; or the call-back list; or a case's")
    Page<Call> listCalls(
            @RequestParam(defaultValue = "all") CallList list,
            @RequestParam(name = "case", required = false) @Nullable Long caseId,
            @ParameterObject Paging paging) {
        if (caseId != null) {
            return Page.whole(calls.listOf(caseId));
        }
        return switch (list) {
            case all -> paging.page(calls.listBefore(paging.numberOr(Long.MAX_VALUE), paging.rowsToFetch()), Call::id);
            case live -> Page.whole(switchboard.listLive());
            case callBack -> Page.whole(calls.listCallBacks());
        };
    }

    @GetMapping("/calls/{id}")
    @Requires(Permission.takeCalls)
    Call getCall(@PathVariable long id) {
        return calls.get(id);
    }

    @PostMapping("/calls")
    @Requires(Permission.takeCalls)
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(summary = "Enters a call by hand, at the signed-in person's desk")
    Call enterCall(@AuthenticationPrincipal Actor actor, @RequestBody NewCall form) {
        String phone = Field.optionalText("phone", form.phone(), Field.NAME_LENGTH);
        if (form.time() == null && form.outcome() == null) {
            return switchboard.start(actor.username(), Call.CallSource.hand, phone);
        }
        return switchboard.enterFromPaper(
                actor.username(),
                phone,
                Field.happenedAt(Field.required("time", form.time()), clock.instant()),
                Field.required("outcome", form.outcome()),
                Field.optionalText("note", form.note(), Field.NOTE_LENGTH),
                form.caseId());
    }

    @PostMapping("/calls/{id}/answer")
    @Requires(Permission.takeCalls)
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(
            summary =
                    "Takes the call that rings at this desk, one from the queue, or a missed one that was picked up after all")
    Call answerCall(@AuthenticationPrincipal Actor actor, @PathVariable long id) {
        return switchboard.answer(actor.username(), id);
    }

    @PostMapping("/calls/{id}/ending")
    @Requires(Permission.takeCalls)
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(summary = "Says how a call ended, which frees its desk")
    Call endCall(@AuthenticationPrincipal Actor actor, @PathVariable long id, @RequestBody CallEnding form) {
        return switchboard.end(
                actor,
                id,
                Field.required("outcome", form.outcome()),
                Field.optionalText("note", form.note(), Field.NOTE_LENGTH),
                form.caseId());
    }

    @PostMapping("/calls/{id}/call-back")
    @Requires(Permission.takeCalls)
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(summary = "Starts a call to this call's number at this desk, and asks the exchange to dial if it can")
    Call callBack(@AuthenticationPrincipal Actor actor, @PathVariable long id) {
        String phone = Optional.ofNullable(calls.get(id).phone())
                .orElseThrow(
                        () -> new Refusal(ProblemCode.noNumber, "Call " + id + " showed no number that can be called"));
        return sql.transaction(() -> {
            Call back = switchboard.start(actor.username(), Call.CallSource.callBack, phone);
            exchange.ask(Exchange.ExchangeAction.callBack, back, phone);
            return back;
        });
    }

    @DeleteMapping("/calls/{id}/call-back")
    @Requires(Permission.takeCalls)
    @Operation(summary = "Takes a call off the call-back list")
    Call dropCallBack(@PathVariable long id) {
        return switchboard.dropCallBack(id);
    }

    @PostMapping("/calls/{id}/transfer")
    @Requires(Permission.takeCalls)
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(summary = "Asks the exchange to put the caller through to another telephone")
    Delivery transferCall(@PathVariable long id, @RequestBody Connection connection) {
        return ask(Exchange.ExchangeAction.transfer, id, connection);
    }

    @PostMapping("/calls/{id}/three-way")
    @Requires(Permission.takeCalls)
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(summary = "Asks the exchange to add a third party, such as the crew")
    Delivery addThirdParty(@PathVariable long id, @RequestBody Connection connection) {
        return ask(Exchange.ExchangeAction.threeWay, id, connection);
    }

    private Delivery ask(Exchange.ExchangeAction action, long id, Connection connection) {
        return exchange.ask(action, calls.get(id), connection.to())
                .orElseThrow(
                        () -> new Refusal(
                                ProblemCode.noExchange,
                                "No exchange takes requests. Use the telephone's own keys, or give the exchange's address under partners"));
    }
}
