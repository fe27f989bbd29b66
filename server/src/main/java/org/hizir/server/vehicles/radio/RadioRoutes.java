package org.hizir.server.vehicles.radio;

import io.swagger.v3.oas.annotations.Operation;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.HexFormat;
import java.util.List;
import org.hizir.server.core.api.Field;
import org.hizir.server.core.api.InvalidField;
import org.hizir.server.core.roles.Actor;
import org.hizir.server.core.roles.Permission;
import org.hizir.server.core.roles.Requires;
import org.hizir.server.core.roles.Vital;
import org.hizir.server.resources.fleet.Units;
import org.hizir.telemetry.radio.frame.Frames;
import org.hizir.telemetry.radio.polling.Work;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@Vital
@RestController
@RequestMapping("/api/v1")
final class RadioRoutes {
    record RadioForm(@Nullable Integer radioId) {}

    record RadioNetwork(List<Radio> radios, List<Radios.BaseStation> bases) {}

    /** {@code frame} is in hex. */
    record HeardFrame(Instant time, String frame) {}

    /** {@code time} is the base station's own, by which its other times are put right. */
    record RelayForm(Instant time, List<HeardFrame> heard) {}

    private final Radios radios;
    private final RadioOrders orders;
    private final FrameReceiver receiver;
    private final Units units;
    private final Clock clock;

    RadioRoutes(Radios radios, RadioOrders orders, FrameReceiver receiver, Units units, Clock clock) {
        this.radios = radios;
        this.orders = orders;
        this.receiver = receiver;
        this.units = units;
        this.clock = clock;
    }

    @GetMapping("/radio")
    @Requires(Permission.viewFleet)
    @Operation(summary = "The units' radios and the base stations, with when each was last heard from")
    RadioNetwork getRadioNetwork() {
        return new RadioNetwork(radios.list(), radios.listBases());
    }

    @PutMapping("/units/{id}/radio")
    @Requires(Permission.editFleet)
    Radio setRadio(@PathVariable String id, @RequestBody RadioForm form) {
        int radioId = Field.required("radioId", form.radioId());
        Field.within("radioId", radioId, 1, Integer.MAX_VALUE);
        return radios.set(units.get(id).id(), radioId);
    }

    @DeleteMapping("/units/{id}/radio")
    @Requires(Permission.editFleet)
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void clearRadio(@PathVariable String id) {
        radios.clear(units.get(id).id());
    }

    @PostMapping("/radio/relays")
    @Requires(Permission.relayRadio)
    @Operation(
            summary =
                    "A base station hands in what it heard, oldest first, and gets whom to poll and what to deliver. Safe to repeat")
    Work relayRadio(@AuthenticationPrincipal Actor base, @RequestBody RelayForm form) {
        Instant now = clock.instant();
        Instant baseNow = Field.required("time", form.time());
        radios.noteBase(base.username());
        for (HeardFrame heard : Field.optionalList("heard", form.heard())) {
            Duration ago = Duration.between(Field.required("heard.time", heard.time()), baseNow);
            // A clock that was set since the hearing must not make the centre refuse the frame, and so all behind it.
            Instant time = ago.isNegative() || ago.toDays() > 365 ? now : now.minus(ago);
            Frames.decode(parse(heard.frame())).ifPresent(frame -> receiver.receive(base, frame, time));
        }
        return orders.listWork();
    }

    private static byte[] parse(@Nullable String hex) {
        try {
            return HexFormat.of().parseHex(Field.text("heard.frame", hex, Field.ADDRESS_LENGTH));
        } catch (IllegalArgumentException e) {
            throw new InvalidField("heard.frame", "must be pairs of hex digits");
        }
    }
}
