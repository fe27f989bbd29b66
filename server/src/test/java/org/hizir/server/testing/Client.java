package org.hizir.server.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import tools.jackson.databind.json.JsonMapper;

/** Talks to a centre over HTTP. Paths are under /api/v1, except in {@link #request}. */
public record Client(int port, Map<String, String> headers) {
    static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    public Client with(String header, String value) {
        Map<String, String> more = new HashMap<>(headers);
        more.put(header, value);
        return new Client(port, more);
    }

    public Client signIn(String username, String password) {
        return with(
                "Authorization",
                "Bearer "
                        + post("/tokens", "username", username, "password", password)
                                .text("token"));
    }

    public Answer get(String path) {
        return request("GET", "/api/v1" + path, null);
    }

    public Answer delete(String path) {
        return request("DELETE", "/api/v1" + path, null);
    }

    public Answer post(String path, Object... namesAndValues) {
        return request("POST", "/api/v1" + path, json(namesAndValues));
    }

    public Answer put(String path, Object... namesAndValues) {
        return request("PUT", "/api/v1" + path, json(namesAndValues));
    }

    public Answer patch(String path, Object... namesAndValues) {
        return request("PATCH", "/api/v1" + path, json(namesAndValues));
    }

    public byte[] download(String path) {
        return HTTP.sendAsync(builder("/api/v1" + path).build(), HttpResponse.BodyHandlers.ofByteArray())
                .join()
                .body();
    }

    /** For an answer that has no end: only a refusal's body is read. */
    public Answer peek(String path) {
        var response = HTTP.sendAsync(builder(path).build(), HttpResponse.BodyHandlers.ofInputStream())
                .join();
        try (InputStream body = response.body()) {
            return new Answer(
                    response.statusCode(),
                    response.statusCode() == 200 ? "" : new String(body.readAllBytes(), UTF_8),
                    response.headers());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Answer upload(String kind, String table) {
        return with("Content-Type", "application/octet-stream").request("POST", "/api/v1/imports/" + kind, table);
    }

    public Answer request(String method, String path, String body) {
        var request = builder(path)
                .method(
                        method,
                        body == null ? HttpRequest.BodyPublishers.noBody() : HttpRequest.BodyPublishers.ofString(body));
        var response = HTTP.sendAsync(request.build(), HttpResponse.BodyHandlers.ofString(UTF_8))
                .join();
        return new Answer(response.statusCode(), response.body(), response.headers());
    }

    HttpRequest.Builder builder(String path) {
        var builder = HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + path))
                .timeout(Duration.ofSeconds(60))
                .header("Content-Type", "application/json");
        headers.forEach(builder::setHeader);
        return builder;
    }

    private static String json(Object... namesAndValues) {
        Map<Object, Object> fields = new LinkedHashMap<>();
        for (int i = 0; i < namesAndValues.length; i += 2) {
            fields.put(namesAndValues[i], namesAndValues[i + 1]);
        }
        return JsonMapper.shared().writeValueAsString(fields);
    }
}
