package org.hizir.server.dispatch.alarms;

import io.swagger.v3.oas.annotations.Operation;
import org.hizir.server.core.api.Field;
import org.hizir.server.core.api.Page;
import org.hizir.server.core.roles.Permission;
import org.hizir.server.core.roles.Requires;
import org.hizir.server.core.roles.Vital;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@Vital
@RestController
@RequestMapping("/api/v1")
final class AlarmRoutes {
    /** {@code note} is the cause of the delay, if it is known. */
    record Acknowledgement(@Nullable String note) {}

    private final Alarms alarms;

    AlarmRoutes(Alarms alarms) {
        this.alarms = alarms;
    }

    @GetMapping("/timers")
    @Requires(Permission.viewCases)
    @Operation(
            summary = "The time limits that are running, the soonest due first, each with its alarm once it is missed")
    Page<Alarms.Timer> listTimers() {
        return Page.whole(alarms.listTimers());
    }

    @PostMapping("/alarms/{id}/acknowledgement")
    @Requires(Permission.viewCases)
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(summary = "Silences an alarm, and keeps it from reaching the supervisor. Its timer runs on")
    Alarms.Alarm acknowledgeAlarm(@PathVariable long id, @RequestBody Acknowledgement form) {
        return alarms.acknowledge(id, Field.optionalText("note", form.note(), Field.NOTE_LENGTH));
    }
}
