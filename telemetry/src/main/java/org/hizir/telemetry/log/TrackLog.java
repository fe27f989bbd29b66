package org.hizir.telemetry.log;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.hizir.telemetry.Reading;
import org.hizir.telemetry.nmea.NmeaDecoder;

/** A vehicle's own log, as NMEA or GPX. */
public final class TrackLog {
    private static final int START_BYTES = 2000;

    /** {@code dated} is false for a log of GGA or GLL alone, whose day had to be given. */
    public record Read(List<Reading> readings, boolean dated) {}

    private TrackLog() {}

    /** {@code source} is what error messages call the file, and {@code day} the UTC day on which a log without dates starts. */
    public static Read read(String source, byte[] file, LocalDate day) {
        // The zeros of UTF-16 are dropped, as that is how Windows saves a console's output.
        boolean wide = file.length >= 2 && (file[0] & 0xFE) == 0xFE && (file[1] & 0xFE) == 0xFE && file[0] != file[1];
        byte[] bytes = wide ? new String(file, java.nio.charset.StandardCharsets.UTF_16).getBytes(UTF_8) : file;
        if (new String(bytes, 0, Math.min(bytes.length, START_BYTES), UTF_8).matches("(?s).*<(\\w+:)?gpx\\b.*")) {
            return new Read(Gpx.read(source, file), true);
        }
        Optional<Instant> first = decode(bytes, Instant.EPOCH, reading -> {}).findFirstDated();
        List<Reading> readings = new ArrayList<>();
        decode(bytes, first.orElse(day.atTime(LocalTime.NOON).toInstant(ZoneOffset.UTC)), readings::add);
        return new Read(readings, first.isPresent());
    }

    private static NmeaDecoder decode(byte[] bytes, Instant about, Consumer<Reading> listener) {
        NmeaDecoder decoder = new NmeaDecoder(about, listener);
        decoder.accept(bytes, bytes.length);
        decoder.finish();
        return decoder;
    }
}
