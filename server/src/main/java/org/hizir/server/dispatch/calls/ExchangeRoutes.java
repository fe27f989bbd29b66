package org.hizir.server.dispatch.calls;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.util.List;
import org.hizir.base.BadInputException;
import org.hizir.server.core.api.Field;
import org.hizir.server.core.api.InvalidField;
import org.hizir.server.core.platform.Sql;
import org.hizir.server.core.policy.SipUris;
import org.hizir.server.core.roles.Open;
import org.hizir.server.core.roles.Vital;
import org.hizir.server.dispatch.partners.Partners;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.json.JsonMapper;

/** For an exchange that reports its calls by signed webhook. Any event may come twice, late or alone. */
@Vital
@RestController
final class ExchangeRoutes {
    /**
     * What the exchange reports.
     *
     * @param type {@code call.arrived}, {@code call.answered} or {@code call.ended}
     * @param sipUri the telephone that picked up
     * @param note what the desk should read, such as a voice menu's choice
     */
    @JsonIgnoreProperties(ignoreUnknown = true)
    record ExchangeEvent(
            String type,
            String callId,
            @Nullable String caller,
            @Nullable String sipUri,
            @Nullable String recording,
            @Nullable String note) {
        ExchangeEvent {
            if (!List.of("call.arrived", "call.answered", "call.ended").contains(Field.required("type", type))) {
                throw new InvalidField("type", "must be call.arrived, call.answered or call.ended");
            }
            callId = Field.text("callId", callId, Field.NAME_LENGTH);
            caller = Field.optionalText("caller", caller, Field.NAME_LENGTH);
            sipUri = SipUris.optional("sipUri", sipUri);
            recording = Field.optionalText("recording", recording, Field.ADDRESS_LENGTH);
            note = Field.optionalText("note", note, Field.NOTE_LENGTH);
        }
    }

    /** {@code sipUri} is the desk that the call is offered to, for an exchange that can act on it. */
    record ExchangeReceipt(
            long call, Call.CallState state, @Nullable String sipUri) {}

    private final Sql sql;
    private final Partners partners;
    private final Switchboard switchboard;

    ExchangeRoutes(Sql sql, Partners partners, Switchboard switchboard) {
        this.sql = sql;
        this.partners = partners;
        this.switchboard = switchboard;
    }

    @PostMapping("/api/v1/exchange/events")
    @Open
    @Operation(summary = "An event from the telephone exchange, signed with its secret as in Standard Webhooks")
    @io.swagger.v3.oas.annotations.parameters.RequestBody(
            required = true,
            content = @Content(schema = @Schema(implementation = ExchangeEvent.class)))
    ExchangeReceipt reportCallEvent(HttpServletRequest request) throws IOException {
        ExchangeEvent event = parse(partners.readFromExchange(request));
        Call call = sql.transaction(() -> {
            Call received = switchboard.receive(
                    Call.CallSource.webhook, event.callId(), event.caller(), event.recording(), event.note());
            return switch (event.type()) {
                case "call.answered" -> switchboard.noteAnswer(received, event.sipUri());
                case "call.ended" -> switchboard.noteHangUp(received.id());
                default -> received;
            };
        });
        return new ExchangeReceipt(call.id(), call.state(), call.sipUri());
    }

    private static ExchangeEvent parse(byte[] body) {
        try {
            return Field.required("body", JsonMapper.shared().readValue(body, ExchangeEvent.class));
        } catch (JacksonException e) {
            throw e.getCause() instanceof InvalidField invalid
                    ? invalid
                    : new BadInputException("The body is not a JSON event with type and callId", e);
        }
    }
}
