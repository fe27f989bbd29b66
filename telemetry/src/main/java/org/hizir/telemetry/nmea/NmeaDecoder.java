package org.hizir.telemetry.nmea;

import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import java.util.function.Consumer;
import org.hizir.base.Point;
import org.hizir.telemetry.Reading;
import org.jspecify.annotations.Nullable;

/**
 * Turns a receiver's NMEA 0183 bytes into readings as they come. Each RMC with status A gives one. GGA and GLL serve for a
 * moment that has no RMC, which shows only when the next moment begins.
 */
public final class NmeaDecoder {
    private static final double DAY_SECONDS = 86_400;

    private final Consumer<Reading> listener;
    private final Sentences sentences = new Sentences(fields -> read(new Fields(fields)));
    private Instant about;
    private @Nullable Instant firstDated;
    private @Nullable Duration moment;
    private boolean momentHasRmc;
    private @Nullable Point standIn;

    /** GGA and GLL have no date. Until a sentence gives one, they are put within twelve hours of {@code about}. */
    public NmeaDecoder(Instant about, Consumer<Reading> listener) {
        this.about = about;
        this.listener = listener;
    }

    public void accept(byte[] bytes, int length) {
        for (int i = 0; i < length; i++) {
            sentences.accept(bytes[i]);
        }
    }

    /** Call this at the end of the stream, so that the last moment's reading is not lost. */
    public void finish() {
        sentences.accept((byte) '\n');
        endMoment();
    }

    /** The first time that came with its date. */
    public Optional<Instant> findFirstDated() {
        return Optional.ofNullable(firstDated);
    }

    private void read(Fields fields) {
        switch (fields.type()) {
            case "RMC" -> fields.findTimeOfDay(1).ifPresent(time -> readRmc(fields, time));
            case "GGA" ->
                fields.findTimeOfDay(1)
                        .ifPresent(time -> keep(time, fields.findPoint(2).filter(point -> fields.number(6) > 0)));
            case "GLL" ->
                fields.findTimeOfDay(5)
                        .ifPresent(time -> keep(
                                time,
                                fields.findPoint(1)
                                        .filter(point -> fields.text(6).equals("A"))));
            case "ZDA" ->
                fields.findTimeOfDay(1)
                        .ifPresent(time -> fields.findSpeltDate(2).ifPresent(date -> noteDate(date, time)));
            default -> {}
        }
    }

    private void readRmc(Fields fields, Duration time) {
        begin(time);
        Optional<LocalDate> date = fields.findDate(9);
        Optional<Point> point = fields.findPoint(3);
        boolean valid = fields.text(2).equals("A");
        // A warning that there is no fix holds for the moment's other sentences too.
        momentHasRmc |= !valid;
        if (valid && date.isPresent() && point.isPresent()) {
            momentHasRmc = true;
            noteDate(date.get(), time);
            listener.accept(new Reading(
                    about,
                    point.get().lat(),
                    point.get().lon(),
                    fields.number(7) * Reading.KMH_PER_KNOT,
                    fields.number(8)));
        }
    }

    private void noteDate(LocalDate date, Duration time) {
        about = date.atStartOfDay(ZoneOffset.UTC).toInstant().plus(time);
        firstDated = requireNonNullElse(firstDated, about);
    }

    private void keep(Duration time, Optional<Point> point) {
        begin(time);
        if (standIn == null) {
            standIn = point.orElse(null);
        }
    }

    /** A receiver may write one moment with decimals in one sentence and without in the next. */
    private void begin(Duration time) {
        if (moment == null || moment.toSeconds() != time.toSeconds()) {
            endMoment();
            moment = time;
        }
    }

    private void endMoment() {
        if (moment != null && standIn != null && !momentHasRmc) {
            Instant sameDay = about.truncatedTo(ChronoUnit.DAYS).plus(moment);
            about = sameDay.minus(
                    Duration.ofDays(Math.round(Duration.between(about, sameDay).toSeconds() / DAY_SECONDS)));
            listener.accept(new Reading(about, standIn.lat(), standIn.lon(), null, null));
        }
        moment = null;
        standIn = null;
        momentHasRmc = false;
    }
}
