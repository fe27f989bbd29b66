package org.hizir.telemetry.mqtt;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.List;
import org.hizir.telemetry.Reading;
import org.jspecify.annotations.Nullable;

/** What the centre and its devices tell each other. A record's name is the last part of its topic. */
public sealed interface Payload {
    record GetRoutes() implements Payload {}

    /** Answers both {@link GetRoutes} and {@link SetRoute}. {@code chosen} is the route that now holds. */
    record ListRoutes(List<String> routes, @Nullable String chosen) implements Payload {
        public ListRoutes {
            routes = List.copyOf(routes);
        }
    }

    /** With no route, the trip is over. */
    record SetRoute(@Nullable String route) implements Payload {}

    record SendAmbulanceLocation(
            Instant time,
            Double lat,
            Double lon,
            @Nullable Double speedKmh,
            @Nullable Double course) implements Payload {
        public SendAmbulanceLocation {
            requireNonNull(time);
            requireNonNull(lat);
            requireNonNull(lon);
        }

        public static SendAmbulanceLocation of(Reading fix) {
            return new SendAmbulanceLocation(fix.time(), fix.lat(), fix.lon(), fix.speedKmh(), fix.course());
        }

        public Reading toReading() {
            return new Reading(time, lat, lon, speedKmh, course);
        }
    }

    /** The panel goes dark by itself after {@code leaseSeconds}, unless it is told again. */
    record InformDrivers(Face face, int leaseSeconds) implements Payload {
        public InformDrivers {
            requireNonNull(face);
        }
    }

    /** What drivers can see, which is not always what was asked for. With no face, the panel cannot tell. */
    record PanelStatus(@Nullable Face face, @Nullable String fault) implements Payload {}
}
