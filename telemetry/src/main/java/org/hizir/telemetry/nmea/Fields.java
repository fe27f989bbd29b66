package org.hizir.telemetry.nmea;

import static java.util.Objects.requireNonNullElse;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hizir.base.Point;

/** One sentence's fields. What is missing or malformed reads as empty, or as not a number. */
record Fields(List<String> all) {
    private static final Pattern TIME = Pattern.compile("([01]\\d|2[0-3])([0-5]\\d)([0-5]\\d|60)(\\.\\d{1,9})?");
    private static final Pattern ANGLE = Pattern.compile("(\\d{1,3})([0-5]\\d(?:\\.\\d+)?)");
    private static final Pattern NUMBER = Pattern.compile("\\d+(\\.\\d*)?");
    private static final int FIRST_YEAR = 1980;

    /** The sentence's type, such as RMC, from any talker. A maker's own sentence, such as Garmin's PGRMC, has none. */
    String type() {
        String address = all.get(0);
        return address.length() == 5 && address.charAt(0) != 'P' ? address.substring(2) : "";
    }

    String text(int at) {
        return at < all.size() ? all.get(at) : "";
    }

    double number(int at) {
        return NUMBER.matcher(text(at)).matches() ? Double.parseDouble(text(at)) : Double.NaN;
    }

    /** Reads the time since midnight, UTC. */
    Optional<Duration> findTimeOfDay(int at) {
        Matcher time = TIME.matcher(text(at));
        return time.matches()
                ? Optional.of(Duration.parse("PT" + time.group(1) + "H" + time.group(2) + "M" + time.group(3)
                        + requireNonNullElse(time.group(4), "") + "S"))
                : Optional.empty();
    }

    /** Reads {@code ddmmyy}. GPS began in 1980, so the years 80 to 99 are 19xx. */
    Optional<LocalDate> findDate(int at) {
        if (!text(at).matches("\\d{6}")) {
            return Optional.empty();
        }
        int digits = Integer.parseInt(text(at));
        return toDate(FIRST_YEAR + Math.floorMod(digits % 100 - FIRST_YEAR, 100), digits / 100 % 100, digits / 10_000);
    }

    /** Reads a day, a month and a whole year, in that order. */
    Optional<LocalDate> findSpeltDate(int at) {
        return text(at + 2).matches("\\d{4}")
                ? toDate((int) number(at + 2), (int) number(at + 1), (int) number(at))
                : Optional.empty();
    }

    private static Optional<LocalDate> toDate(int year, int month, int day) {
        try {
            return Optional.of(LocalDate.of(year, month, day));
        } catch (DateTimeException notOnTheCalendar) {
            return Optional.empty();
        }
    }

    /** Reads four fields: degrees and minutes, N or S, degrees and minutes, E or W. */
    Optional<Point> findPoint(int at) {
        double lat = toDegrees(at, "N", "S");
        double lon = toDegrees(at + 2, "E", "W");
        return Point.isLatitude(lat) && Point.isLongitude(lon) ? Optional.of(new Point(lat, lon)) : Optional.empty();
    }

    private double toDegrees(int at, String positive, String negative) {
        Matcher angle = ANGLE.matcher(text(at));
        double sign = text(at + 1).equals(positive) ? 1 : text(at + 1).equals(negative) ? -1 : Double.NaN;
        return angle.matches()
                ? sign * (Integer.parseInt(angle.group(1)) + Double.parseDouble(angle.group(2)) / 60)
                : Double.NaN;
    }
}
