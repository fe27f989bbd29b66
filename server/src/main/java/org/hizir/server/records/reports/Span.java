package org.hizir.server.records.reports;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import org.hizir.server.core.api.Field;
import org.hizir.server.core.api.InvalidField;
import org.hizir.server.core.platform.Sql;

/** From {@code from} up to, but not including, {@code to}. */
public record Span(Instant from, Instant to) {
    private static final int MAX_REPORT_DAYS = 1100;

    public Span {
        Field.required("from", from);
        if (!Field.required("to", to).isAfter(from)) {
            throw new InvalidField("to", "must be after from");
        }
        if (from.isBefore(Instant.EPOCH) || to.isAfter(Sql.LAST_TIME)) {
            throw new InvalidField("from", "and to must be in the years 1970 to 9999");
        }
    }

    /** Refuses a span whose figures would keep the database from its other work for long. */
    Span requireReportable() {
        if (Duration.between(from, to).toDays() > MAX_REPORT_DAYS) {
            throw new InvalidField("to", "must be within three years of from. Ask for a longer time in parts");
        }
        return this;
    }

    /** The whole days that this touches. Figures on health for a few minutes would be one patient's. */
    Span widenToDays(ZoneId zone) {
        return new Span(
                firstDay(zone).atStartOfDay(zone).toInstant(),
                lastDay(zone).plusDays(1).atStartOfDay(zone).toInstant());
    }

    LocalDate firstDay(ZoneId zone) {
        return LocalDate.ofInstant(from, zone);
    }

    LocalDate lastDay(ZoneId zone) {
        return LocalDate.ofInstant(to.minusNanos(1), zone);
    }
}
