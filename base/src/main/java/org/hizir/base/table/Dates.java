package org.hizir.base.table;

import static java.util.stream.Collectors.toSet;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hizir.base.BadInputException;
import org.hizir.base.Turkish;
import org.jspecify.annotations.Nullable;

/** Reads dates and times as spreadsheets and people write them. An exception's message says what is wrong with the text. */
final class Dates {
    /** Whether a column's dates with slashes start with the day or the month, as far as its own values show. */
    enum Order {
        DAY_FIRST,
        MONTH_FIRST,
        UNKNOWN;

        static Order of(Stream<String> cells) {
            Set<Order> shown = cells.map(SLASHED::matcher)
                    .filter(Matcher::lookingAt)
                    .map(date -> number(date, 1) > 12 ? DAY_FIRST : number(date, 2) > 12 ? MONTH_FIRST : UNKNOWN)
                    .filter(order -> order != UNKNOWN)
                    .collect(toSet());
            return shown.size() == 1 ? shown.iterator().next() : UNKNOWN;
        }
    }

    record Written(
            LocalDate date,
            @Nullable LocalTime time,
            @Nullable ZoneOffset offset) {}

    private static final Pattern SLASHED = Pattern.compile("(\\d\\d?)/(\\d\\d?)/(\\d{4})");
    private static final Pattern DOTTED = Pattern.compile("(\\d\\d?)[.-](\\d\\d?)[.-](\\d{4})");
    private static final Pattern YEAR_FIRST = Pattern.compile("(\\d{4})[-./](\\d\\d?)[-./](\\d\\d?)");
    private static final Pattern NAMED =
            Pattern.compile("(\\d\\d?)[ .-]+([a-z]{3})[a-z]*[ .-]+(\\d{4})( [a-z]{4,9}(?= |$))?");
    private static final Pattern TIME = Pattern.compile(
            "[ t,]+(\\d\\d?)[:.](\\d\\d)(?:[:.](\\d\\d)(?:[.,]\\d+)?)? ?(am|pm|oo|os)? ?(z|[-+]\\d\\d(?::?\\d\\d)?)?");
    private static final List<String> MONTHS = List.of(
            "oca", "sub", "mar", "nis", "may", "haz", "tem", "agu", "eyl", "eki", "kas", "ara", "jan", "feb", "mar",
            "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec");

    private Dates() {}

    static Written read(String cell, Order order) {
        String text = Turkish.fold(cell);
        for (Pattern form : List.of(YEAR_FIRST, DOTTED, SLASHED, NAMED)) {
            Matcher date = form.matcher(text);
            if (date.lookingAt()) {
                try {
                    return withTime(toDate(date, order), text.substring(date.end()));
                } catch (DateTimeException e) {
                    throw new BadInputException("is not on the calendar or the clock", e);
                }
            }
        }
        throw notADate();
    }

    private static LocalDate toDate(Matcher date, Order order) {
        Pattern form = date.pattern();
        if (form.equals(YEAR_FIRST)) {
            return LocalDate.of(number(date, 1), number(date, 2), number(date, 3));
        }
        if (form.equals(NAMED)) {
            return LocalDate.of(number(date, 3), MONTHS.indexOf(date.group(2)) % 12 + 1, number(date, 1));
        }
        boolean slashed = form.equals(SLASHED);
        if (slashed && order == Order.UNKNOWN && number(date, 1) != number(date, 2)) {
            throw new BadInputException(
                    "could start with the day or with the month. Write the column as 31.12.2026 or 2026-12-31");
        }
        return slashed && order == Order.MONTH_FIRST
                ? LocalDate.of(number(date, 3), number(date, 1), number(date, 2))
                : LocalDate.of(number(date, 3), number(date, 2), number(date, 1));
    }

    private static Written withTime(LocalDate date, String rest) {
        if (rest.isEmpty()) {
            return new Written(date, null, null);
        }
        Matcher time = TIME.matcher(rest);
        if (!time.matches()) {
            throw notADate();
        }
        String half = time.group(4);
        int hour = half == null
                ? number(time, 1)
                : number(time, 1) % 12 + (half.equals("pm") || half.equals("os") ? 12 : 0);
        return new Written(
                date,
                LocalTime.of(hour, number(time, 2), time.group(3) == null ? 0 : number(time, 3)),
                time.group(5) == null ? null : ZoneOffset.of(time.group(5).toUpperCase(Locale.ROOT)));
    }

    private static int number(Matcher found, int group) {
        return Integer.parseInt(found.group(group));
    }

    private static BadInputException notADate() {
        return new BadInputException("is not a date with its whole year, such as 31.12.2026 08:00 or 2026-12-31 08:00");
    }
}
