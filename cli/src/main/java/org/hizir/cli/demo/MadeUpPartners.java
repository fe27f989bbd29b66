package org.hizir.cli.demo;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.Map;

/** A made-up exchange, police and fire brigade. They take every webhook, on loopback, and do nothing with it. */
final class MadeUpPartners implements AutoCloseable {
    private final HttpServer server;
    private final String exchangeSecret;

    MadeUpPartners(Api admin) {
        try {
            server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        server.createContext("/", exchange -> {
            exchange.sendResponseHeaders(204, -1);
            exchange.close();
        });
        server.start();
        String url = "http://127.0.0.1:" + server.getAddress().getPort() + "/";
        Map.of("exchange", "Santral (uydurma)", "police", "Emniyet (uydurma)", "fire", "İtfaiye (uydurma)")
                .forEach(
                        (kind, name) -> admin.put("/partners/" + kind, Map.of("name", name, "kind", kind, "url", url)));
        exchangeSecret = admin.get("/partners/exchange/secret").get("secret").asString();
    }

    String exchangeSecret() {
        return exchangeSecret;
    }

    @Override
    public void close() {
        server.stop(0);
    }
}
