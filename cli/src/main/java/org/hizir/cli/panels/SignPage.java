package org.hizir.cli.panels;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.hizir.base.BadInputException;
import org.hizir.telemetry.mqtt.Face;
import org.hizir.telemetry.mqtt.PanelDevice;
import org.hizir.telemetry.mqtt.Payload.PanelStatus;
import org.jspecify.annotations.Nullable;

/** A sign that is a browser. Its page asks several times a second what to show, and says what it is showing. */
final class SignPage implements PanelDevice.Display, AutoCloseable {
    private record Sighting(Face face, long nanos) {}

    private static final long MISSED_NANOS = TimeUnit.SECONDS.toNanos(3);
    private static final Pattern FILE = Pattern.compile("/(sign\\.html|assets/[\\w-]+\\.(?:js|css|woff2))");
    private static final Map<String, String> TYPES =
            Map.of("html", "text/html", "js", "text/javascript", "css", "text/css", "woff2", "font/woff2");

    private final HttpServer server;
    private volatile Face wanted = Face.dark;
    private volatile @Nullable Sighting last;

    SignPage(int port) {
        try {
            server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), port), 0);
        } catch (IOException | IllegalArgumentException e) {
            throw new BadInputException(
                    "Port " + port + " is in use or cannot be opened. Choose another with --port", e);
        }
        server.createContext("/", SignPage::sendFile);
        for (Face shown : Face.values()) {
            server.createContext("/showing/" + shown, exchange -> {
                last = new Sighting(shown, System.nanoTime());
                send(exchange, "text/plain", wanted.name().getBytes(UTF_8));
            });
        }
        server.start();
    }

    int port() {
        return server.getAddress().getPort();
    }

    @Override
    public PanelStatus show(Face face) {
        wanted = face;
        Sighting seen = last;
        return seen == null || System.nanoTime() - seen.nanos() > MISSED_NANOS
                ? new PanelStatus(null, "No browser is showing the page")
                : new PanelStatus(seen.face(), null);
    }

    private static void sendFile(HttpExchange exchange) throws IOException {
        String path = exchange.getRequestURI().getPath().replaceFirst("^/$", "/sign.html");
        try (InputStream file =
                FILE.matcher(path).matches() ? SignPage.class.getResourceAsStream("/static" + path) : null) {
            if (file == null) {
                exchange.sendResponseHeaders(404, -1);
                exchange.close();
            } else {
                send(
                        exchange,
                        requireNonNull(TYPES.get(path.substring(path.lastIndexOf('.') + 1))),
                        file.readAllBytes());
            }
        }
    }

    private static void send(HttpExchange exchange, String type, byte[] body) throws IOException {
        try (exchange) {
            exchange.getResponseHeaders().set("Content-Type", type);
            exchange.getResponseHeaders().set("Cache-Control", "no-store");
            exchange.sendResponseHeaders(200, body.length);
            exchange.getResponseBody().write(body);
        }
    }

    @Override
    public void close() {
        server.stop(0);
    }
}
