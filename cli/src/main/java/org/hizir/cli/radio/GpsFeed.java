package org.hizir.cli.radio;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.hizir.base.BadInputException;
import org.hizir.telemetry.Reading;
import org.hizir.telemetry.nmea.NmeaDecoder;
import org.hizir.telemetry.radio.link.Port;
import org.jspecify.annotations.Nullable;

/** Reads the receiver, and logs all that it says. Neither a lost receiver nor a full disk may stop the radio. */
public final class GpsFeed {
    private static final Duration PAUSE = Duration.ofMillis(500);
    private static final int KIND_BITS = 0xF000;
    private static final int CHARACTER_DEVICE = 0x2000;

    private final Path source;
    private final int baud;
    private final @Nullable Path logs;
    private final NmeaDecoder decoder;
    private final PrintWriter err;
    private final Set<String> reported = new HashSet<>();

    /** @param logs the folder for each day's log, or null to keep none */
    public GpsFeed(Path source, int baud, @Nullable Path logs, Consumer<Reading> listener, PrintWriter err) {
        if (!Files.isReadable(source) || Files.isDirectory(source)) {
            throw new BadInputException(
                    "--gps " + source + " cannot be read. Give the receiver's serial port, a pipe or a file");
        }
        this.source = source;
        this.baud = baud;
        this.logs = logs;
        this.err = err;
        decoder = new NmeaDecoder(Instant.now(), listener);
    }

    public void run() {
        while (true) {
            try {
                readToEnd();
            } catch (IOException | BadInputException e) {
                report("The GPS receiver is lost, and is being tried again: " + e.getMessage());
            }
            LockSupport.parkNanos(PAUSE.toNanos());
        }
    }

    private void readToEnd() throws IOException {
        if (Files.getAttribute(source, "unix:mode") instanceof Integer mode && (mode & KIND_BITS) == CHARACTER_DEVICE) {
            Port port = Port.open(source.toString(), baud);
            try {
                read(port.in(), false);
            } finally {
                port.close();
            }
        } else {
            try (InputStream in = Files.newInputStream(source)) {
                read(in, Files.isRegularFile(source));
            }
        }
    }

    private void read(InputStream in, boolean grows) throws IOException {
        byte[] bytes = new byte[4096];
        for (int count = in.read(bytes); count >= 0 || grows; count = in.read(bytes)) {
            if (count > 0) {
                log(Arrays.copyOf(bytes, count));
                decoder.accept(bytes, count);
            } else {
                LockSupport.parkNanos(PAUSE.toNanos());
            }
        }
    }

    private void log(byte[] bytes) {
        if (logs == null) {
            return;
        }
        Path file = logs.resolve(LocalDate.now(ZoneOffset.UTC) + ".nmea");
        try {
            // Following one's own log would fill the disk.
            if (!Files.exists(file) || !Files.isSameFile(file, source)) {
                Files.write(file, bytes, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
            }
        } catch (IOException e) {
            report("The log " + file + " cannot be written: " + e.getMessage());
        }
    }

    private void report(String trouble) {
        if (reported.add(trouble)) {
            err.println(trouble);
        }
    }
}
