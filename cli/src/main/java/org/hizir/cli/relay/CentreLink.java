package org.hizir.cli.relay;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import org.hizir.base.BadInputException;
import tools.jackson.databind.json.JsonMapper;

/** The centre's API, under a token from the environment. */
public final class CentreLink {
    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(Duration.ofSeconds(5))
            .build();
    private final URI centre;
    private final String token;

    public CentreLink(URI centre, String variable, String role) {
        if (centre.getHost() == null || !("http".equals(centre.getScheme()) || "https".equals(centre.getScheme()))) {
            throw new BadInputException("--centre must be an address such as http://localhost:8112, not " + centre);
        }
        this.centre = centre;
        token = requireNonNullElse(System.getenv(variable), "").strip();
        if (!token.matches("\\p{Graph}+")) {
            throw new BadInputException("Set " + variable + " to a token of an account with the role " + role
                    + ". POST /api/v1/tokens gives one");
        }
    }

    public HttpResponse<String> post(String path, Object body) throws IOException, InterruptedException {
        HttpRequest request = HttpRequest.newBuilder(centre.resolve("/api/v1" + path))
                .timeout(Duration.ofSeconds(30))
                .header("Authorization", "Bearer " + token)
                .header("Content-Type", "application/json")
                .POST(HttpRequest.BodyPublishers.ofByteArray(JsonMapper.shared().writeValueAsBytes(body)))
                .build();
        return http.send(request, HttpResponse.BodyHandlers.ofString(UTF_8));
    }
}
