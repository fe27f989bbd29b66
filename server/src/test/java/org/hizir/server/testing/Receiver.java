package org.hizir.server.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** A partner's end of the centre's webhooks, on loopback. */
public final class Receiver implements AutoCloseable {
    public record Webhook(String id, long timestamp, String signature, String body) {
        public JsonNode json() {
            return JsonMapper.shared().readTree(body);
        }
    }

    public final List<Webhook> received = new CopyOnWriteArrayList<>();
    public volatile int status = 204;
    private final HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);

    public Receiver() throws IOException {
        server.createContext("/", exchange -> {
            var headers = exchange.getRequestHeaders();
            int answer = status;
            received.add(new Webhook(
                    headers.getFirst("webhook-id"),
                    Long.parseLong(headers.getFirst("webhook-timestamp")),
                    headers.getFirst("webhook-signature"),
                    new String(exchange.getRequestBody().readAllBytes(), UTF_8)));
            exchange.sendResponseHeaders(answer, -1);
            exchange.close();
        });
        server.start();
    }

    public String url() {
        return "http://127.0.0.1:" + server.getAddress().getPort() + "/hook";
    }

    @Override
    public void close() {
        server.stop(0);
    }
}
