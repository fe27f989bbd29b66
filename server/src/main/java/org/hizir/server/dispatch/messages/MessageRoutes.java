package org.hizir.server.dispatch.messages;

import io.swagger.v3.oas.annotations.Operation;
import java.time.Instant;
import org.hizir.server.core.api.Field;
import org.hizir.server.core.api.Page;
import org.hizir.server.core.api.Paging;
import org.hizir.server.core.api.ProblemCode;
import org.hizir.server.core.api.Refusal;
import org.hizir.server.core.roles.Actor;
import org.hizir.server.core.roles.Permission;
import org.hizir.server.core.roles.Requires;
import org.hizir.server.core.roles.Vital;
import org.hizir.server.resources.fleet.Units;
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
@RequestMapping("/api/v1/messages")
final class MessageRoutes {
    /** A crew need not name its unit. */
    record MessageForm(
            @Nullable String unit, String text, @Nullable Instant time) {}

    record ReceiptForm(Message.Receipt state, @Nullable Instant time) {}

    private final Messages messages;
    private final Units units;

    MessageRoutes(Messages messages, Units units) {
        this.messages = messages;
        this.units = units;
    }

    @GetMapping
    @Requires({Permission.viewCases, Permission.ownMissions})
    @Operation(summary = "Messages to and from crews, newest first. A crew gets only its own")
    Page<Message> listMessages(
            @AuthenticationPrincipal Actor actor,
            @RequestParam(required = false) @Nullable String unit,
            @RequestParam(defaultValue = "false") boolean unread,
            @ParameterObject Paging paging) {
        String whose = actor.unit() == null ? Field.optionalText("unit", unit, Field.NAME_LENGTH) : actor.unit();
        return paging.page(
                messages.list(whose, unread, paging.numberOr(Long.MAX_VALUE), paging.rowsToFetch()), Message::id);
    }

    @PostMapping
    @Requires({Permission.enterSteps, Permission.ownMissions})
    @ResponseStatus(HttpStatus.CREATED)
    Message sendMessage(@AuthenticationPrincipal Actor actor, @RequestBody MessageForm form) {
        String unit = units.get(Field.id("unit", actor.unit() == null ? form.unit() : actor.unit()))
                .id();
        return messages.send(actor, unit, Field.text("text", form.text(), Field.ADDRESS_LENGTH), form.time());
    }

    @PostMapping("/{id}/receipts")
    @Requires({Permission.enterSteps, Permission.ownMissions})
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(summary = "From the side that the message was sent to: that it has arrived, or has been read")
    Message confirmMessage(@AuthenticationPrincipal Actor actor, @PathVariable long id, @RequestBody ReceiptForm form) {
        Message message = messages.get(id);
        actor.requireOwnUnit(message.unit());
        if (message.fromCrew() == (actor.unit() != null)) {
            throw new Refusal(ProblemCode.forbidden, "Only the side that a message was sent to gives its receipt");
        }
        return messages.confirm(id, Field.required("state", form.state()), form.time());
    }
}
