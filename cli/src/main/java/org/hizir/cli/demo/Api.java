package org.hizir.cli.demo;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.hizir.base.Point;
import org.hizir.base.table.CsvWriter;
import org.hizir.server.dispatch.partners.Signatures;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The centre's HTTP API, as any client sees it. */
final class Api {
    /** The centre said no. With a person at the console, that can happen to any request. */
    static final class Refused extends RuntimeException {
        private final int status;

        Refused(int status, String problem) {
            super(problem);
            this.status = status;
        }

        boolean isConflictOrAbsence() {
            return status == 409 || status == 404;
        }
    }

    private static final HttpClient HTTP = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .build();

    private final URI centre;
    private final String token;

    private Api(URI centre, String token) {
        this.centre = centre;
        this.token = token;
    }

    static Api signIn(URI centre, String username, String password) {
        JsonNode issued = new Api(centre, "")
                .post("/tokens", Map.of("username", username, "password", password, "label", "demo"));
        return new Api(centre, issued.get("token").asString());
    }

    JsonNode get(String path) {
        return send("GET", "/api/v1" + path, "");
    }

    /** Up to a thousand items, which is more than a demo has of anything that it lists. */
    List<JsonNode> list(String path) {
        return get(path + (path.contains("?") ? "&" : "?") + "limit=1000")
                .get("items")
                .valueStream()
                .toList();
    }

    JsonNode post(String path, Map<String, ?> body) {
        return send("POST", "/api/v1" + path, JsonMapper.shared().writeValueAsString(body));
    }

    JsonNode put(String path, Map<String, ?> body) {
        return send("PUT", "/api/v1" + path, JsonMapper.shared().writeValueAsString(body));
    }

    void patch(String path, Map<String, ?> body) {
        send("PATCH", "/api/v1" + path, JsonMapper.shared().writeValueAsString(body));
    }

    void delete(String path) {
        send("DELETE", "/api/v1" + path, "");
    }

    /** Reports a call as the telephone exchange does, signed with its secret. */
    void reportCall(String secret, Map<String, String> event) {
        String body = JsonMapper.shared().writeValueAsString(event);
        String id = UUID.randomUUID().toString();
        long timestamp = Instant.now().getEpochSecond();
        send(
                "POST",
                "/api/v1/exchange/events",
                body,
                Map.of(
                        "webhook-id",
                        id,
                        "webhook-timestamp",
                        Long.toString(timestamp),
                        "webhook-signature",
                        Signatures.sign(secret, id, timestamp, body.getBytes(UTF_8))));
    }

    void importTable(String kind, List<String> headings, Stream<? extends List<?>> rows) {
        StringBuilder table = new StringBuilder();
        CsvWriter.writeRow(table, headings);
        rows.forEach(row ->
                CsvWriter.writeRow(table, row.stream().map(String::valueOf).toList()));
        send("POST", "/api/v1/imports/" + kind, table.toString());
    }

    void track(String key, Point place, Instant time, double knots, double bearing) {
        String path = String.format(
                Locale.ROOT,
                "/track?id=%s&lat=%.6f&lon=%.6f&timestamp=%d&speed=%.1f&bearing=%.0f",
                key,
                place.lat(),
                place.lon(),
                time.toEpochMilli(),
                knots,
                bearing);
        send("GET", path, "");
    }

    static Point pointOf(JsonNode located) {
        return new Point(located.get("lat").asDouble(), located.get("lon").asDouble());
    }

    static List<Point> lineOf(JsonNode route) {
        return route.at("/geometry/coordinates")
                .valueStream()
                .map(lonLat -> new Point(lonLat.get(1).asDouble(), lonLat.get(0).asDouble()))
                .toList();
    }

    static String inUrl(Point point) {
        return point.lat() + "," + point.lon();
    }

    static Instant timeOf(JsonNode item, String field) {
        return Instant.parse(item.get(field).asString());
    }

    private JsonNode send(String method, String path, String body) {
        return send(method, path, body, token.isEmpty() ? Map.of() : Map.of("Authorization", "Bearer " + token));
    }

    private JsonNode send(String method, String path, String body, Map<String, String> headers) {
        HttpRequest.Builder request = HttpRequest.newBuilder(centre.resolve(path))
                .method(method, HttpRequest.BodyPublishers.ofString(body))
                .header("Content-Type", path.contains("/imports/") ? "application/octet-stream" : "application/json")
                .timeout(Duration.ofMinutes(1));
        headers.forEach(request::header);
        try {
            HttpResponse<String> response = HTTP.send(request.build(), HttpResponse.BodyHandlers.ofString(UTF_8));
            if (response.statusCode() >= 400) {
                throw new Refused(response.statusCode(), response.body());
            }
            return JsonMapper.shared().readTree(response.body());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("Interrupted", e);
        }
    }
}
