package org.hizir.server.resources.tracking;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import org.hizir.base.BadInputException;
import org.hizir.server.core.jobs.Job;
import org.hizir.server.core.jobs.Jobs;
import org.hizir.server.core.platform.Settings;
import org.hizir.telemetry.Reading;
import org.hizir.telemetry.nmea.NmeaDecoder;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;

/** Takes NMEA over TCP. A vehicle's first line is its tracker key, as a cellular modem's "registration string" can be. */
@Component
public final class NmeaPort implements AutoCloseable {
    /** Each has a thread. A larger fleet should use HTTP. */
    private static final int MOST_CONNECTIONS = 1000;

    private static final int KEY_WAIT_MILLIS = 10_000;
    private static final int SILENCE_MILLIS = 300_000;
    private static final int LONGEST_KEY = 300;

    private final FixBatcher batcher;
    private final Clock clock;
    private final @Nullable ServerSocket port;
    private final Set<Socket> connections = ConcurrentHashMap.newKeySet();

    NmeaPort(Settings settings, FixBatcher batcher, Clock clock, Jobs jobs) {
        this.batcher = batcher;
        this.clock = clock;
        ServerSocket opened = settings.nmeaPort() == null ? null : open(settings.host(), settings.nmeaPort());
        port = opened;
        if (opened != null) {
            jobs.assign(Job.nmeaPort, () -> accept(opened));
        }
    }

    public Optional<Integer> findPort() {
        return Optional.ofNullable(port).map(ServerSocket::getLocalPort);
    }

    private static ServerSocket open(String host, int number) {
        try {
            return new ServerSocket(number, MOST_CONNECTIONS, new InetSocketAddress(host, number).getAddress());
        } catch (IOException e) {
            throw new BadInputException(
                    "The NMEA port " + number + " on " + host
                            + " is in use or cannot be opened. Stop what is using it, or choose another with --nmea-port",
                    e);
        }
    }

    private void accept(ServerSocket from) {
        try {
            Socket connection = from.accept();
            if (connections.size() >= MOST_CONNECTIONS) {
                connection.close();
                return;
            }
            connections.add(connection);
            Thread reader = new Thread(() -> serve(connection), "nmea-reader");
            reader.setDaemon(true);
            reader.start();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Any failure ends the connection, which the modem then makes anew. */
    private void serve(Socket connection) {
        try (connection;
                InputStream in = new BufferedInputStream(connection.getInputStream())) {
            connection.setSoTimeout(KEY_WAIT_MILLIS);
            String key = readKey(in);
            connection.setSoTimeout(SILENCE_MILLIS);
            List<Reading> readings = new ArrayList<>();
            NmeaDecoder decoder = new NmeaDecoder(clock.instant(), readings::add);
            byte[] bytes = new byte[8192];
            boolean known = store(key, readings);
            for (int length; known && (length = in.read(bytes)) >= 0; ) {
                decoder.accept(bytes, length);
                known = readings.isEmpty() || store(key, readings);
            }
            decoder.finish();
            if (!store(key, readings)) {
                connection.getOutputStream().write("No unit has this tracker key\r\n".getBytes(UTF_8));
            }
        } catch (IOException | CompletionException e) {
            LoggerFactory.getLogger(NmeaPort.class).debug("An NMEA connection has ended", e);
        } finally {
            connections.remove(connection);
        }
    }

    /** False if no unit has the key. */
    private boolean store(String key, List<Reading> readings) {
        List<Reading> taken = List.copyOf(readings);
        readings.clear();
        return batcher.submit(key, taken, FixSource.nmea).join().isPresent();
    }

    /** Some modems send no line end after their string, so the first sentence ends it too. */
    private static String readKey(InputStream in) throws IOException {
        var key = new ByteArrayOutputStream();
        in.mark(1);
        for (int next = in.read(); next >= 0 && next != '\n' && key.size() < LONGEST_KEY; next = in.read()) {
            if (next == '$') {
                in.reset();
                break;
            }
            key.write(next);
            in.mark(1);
        }
        return key.toString(UTF_8).strip();
    }

    @Override
    public void close() throws IOException {
        if (port != null) {
            port.close();
        }
        for (Socket connection : connections) {
            connection.close();
        }
    }
}
