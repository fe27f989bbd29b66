package org.hizir.cli.upgrade;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;
import tools.jackson.core.json.JsonReadFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * A centre's HTTP API. Paths are whole in {@link #download}, and elsewhere follow {@code /api/v1}. A body may have single
 * quotes and bare names, and each {@code $} in it stands for the next value. Any refusal throws.
 */
public record Client(URI centre, Map<String, String> headers) {
    static final String API = "/api/v1";

    private static final Duration PATIENCE = Duration.ofMinutes(2);
    private static final HttpClient HTTP = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .build();
    private static final JsonMapper LENIENT = JsonMapper.builder()
            .enable(JsonReadFeature.ALLOW_SINGLE_QUOTES, JsonReadFeature.ALLOW_UNQUOTED_PROPERTY_NAMES)
            .build();

    public static Client at(int port) {
        return new Client(URI.create("http://127.0.0.1:" + port), Map.of("Content-Type", "application/json"));
    }

    public Client withToken(String token) {
        return withHeader("Authorization", "Bearer " + token);
    }

    Client withHeader(String name, String value) {
        Map<String, String> more = new HashMap<>(headers);
        more.put(name, value);
        return new Client(centre, more);
    }

    public String issueToken(String username, String password) {
        return post("/tokens", "{username: $, password: $, label: 'Uydurma anahtar'}", username, password)
                .get("token")
                .asString();
    }

    public byte[] download(String path) {
        return send("GET", path, "");
    }

    public JsonNode get(String path) {
        return JsonMapper.shared().readTree(download(API + path));
    }

    public JsonNode post(String path, String body, Object... values) {
        return change("POST", path, body, values);
    }

    JsonNode put(String path, String body, Object... values) {
        return change("PUT", path, body, values);
    }

    JsonNode patch(String path, String body, Object... values) {
        return change("PATCH", path, body, values);
    }

    void delete(String path) {
        send("DELETE", API + path, "");
    }

    void importTable(String kind, String csv) {
        withHeader("Content-Type", "application/octet-stream").send("POST", API + "/imports/" + kind, csv);
    }

    /** Asks until what the centre does by itself shows in the answer. */
    JsonNode await(String path, Predicate<JsonNode> done) {
        Instant end = Instant.now().plus(PATIENCE);
        JsonNode answer = get(path);
        while (!done.test(answer)) {
            if (Instant.now().isAfter(end)) {
                throw new IllegalStateException("Waited in vain for " + path + ", which still gives " + answer);
            }
            LockSupport.parkNanos(Duration.ofMillis(300).toNanos());
            answer = get(path);
        }
        return answer;
    }

    private JsonNode change(String method, String path, String body, Object... values) {
        String[] parts = body.split("\\$", -1);
        StringBuilder json = new StringBuilder(parts[0]);
        for (int i = 1; i < parts.length; i++) {
            json.append(JsonMapper.shared().writeValueAsString(values[i - 1])).append(parts[i]);
        }
        return JsonMapper.shared()
                .readTree(send(
                        method, API + path, LENIENT.readTree(json.toString()).toString()));
    }

    private byte[] send(String method, String path, String body) {
        HttpRequest.Builder request = HttpRequest.newBuilder(centre.resolve(path))
                .method(method, HttpRequest.BodyPublishers.ofString(body))
                .timeout(PATIENCE);
        headers.forEach(request::header);
        HttpResponse<byte[]> response = HTTP.sendAsync(request.build(), HttpResponse.BodyHandlers.ofByteArray())
                .join();
        if (response.statusCode() >= 300) {
            throw new IllegalStateException(
                    method + " " + path + " got " + response.statusCode() + ": " + new String(response.body(), UTF_8));
        }
        return response.body();
    }
}
