package org.hizir.server.dispatch.bookings;

import io.swagger.v3.oas.annotations.Operation;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import org.hizir.server.core.api.Field;
import org.hizir.server.core.api.InvalidField;
import org.hizir.server.core.api.Page;
import org.hizir.server.core.roles.Permission;
import org.hizir.server.core.roles.Requires;
import org.hizir.server.dispatch.cases.CaseReport;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/v1/bookings")
final class BookingRoutes {
    private static final Duration RECENT = Duration.ofDays(1);

    record BookingForm(CaseReport details, Instant dueAt) {}

    private final Bookings bookings;
    private final Clock clock;

    BookingRoutes(Bookings bookings, Clock clock) {
        this.bookings = bookings;
        this.clock = clock;
    }

    @GetMapping
    @Requires(Permission.viewCases)
    @Operation(
            summary =
                    "Transfers, standbys and protocol duties: all to come and those of the last day, the soonest first")
    Page<Booking> listBookings() {
        return Page.whole(bookings.listSince(clock.instant().minus(RECENT)));
    }

    @PostMapping
    @Requires(Permission.dispatchTransfers)
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(summary = "Books ahead. It becomes a case by itself shortly before it is due")
    Booking addBooking(@RequestBody BookingForm form) {
        return bookings.add(Field.required("details", form.details()).toDetails(), getDueTime(form));
    }

    @PutMapping("/{id}")
    @Requires(Permission.dispatchTransfers)
    Booking editBooking(@PathVariable long id, @RequestBody BookingForm form) {
        return bookings.replace(id, Field.required("details", form.details()).toDetails(), getDueTime(form));
    }

    @DeleteMapping("/{id}")
    @Requires(Permission.dispatchTransfers)
    Booking cancelBooking(@PathVariable long id) {
        return bookings.cancel(id);
    }

    @PostMapping("/{id}/case")
    @Requires(Permission.dispatchTransfers)
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(summary = "Makes it a case now")
    Booking openBooking(@PathVariable long id) {
        return bookings.open(id);
    }

    private Instant getDueTime(BookingForm form) {
        if (Field.required("dueAt", form.dueAt()).isBefore(clock.instant().minus(Duration.ofHours(1)))) {
            throw new InvalidField("dueAt", "has passed. Check its date");
        }
        return form.dueAt();
    }
}
