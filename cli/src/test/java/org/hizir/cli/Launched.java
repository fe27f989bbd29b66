package org.hizir.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The product as a user starts it: through the launcher, in a process of its own. */
final class Launched implements AutoCloseable {
    static final String PASSWORD = "doğru at pil zımba";

    private static final Path LAUNCHER = Path.of("../hizir").toAbsolutePath();
    private static final Pattern READY = Pattern.compile("Hızır is ready at (\\S+)");
    private static final HttpClient HTTP = HttpClient.newHttpClient();

    /** Where scripts/warm-up left an empty centre and Java's class archive, if scripts/test ran it. */
    private static final String WARM_START = System.getenv("WARM_START");

    /** The process ends before the optimising compiler would repay its work. */
    private static final String JAVA_OPTIONS = "-XX:TieredStopAtLevel=1 -Dhizir.solverNiceness=0"
            + (WARM_START == null ? "" : " -XX:SharedArchiveFile=" + WARM_START + "/classes.jsa");

    private final Process process;
    private final Path out;
    private final Path err;
    private URI address;
    private String token = "";

    /** {@code script} is for the shell, with the launcher as $HIZIR. It goes through a file, which keeps it UTF-8. */
    Launched(Path folder, String script) throws IOException {
        out = Files.createTempFile(folder, "out", ".txt");
        err = Files.createTempFile(folder, "err", ".txt");
        Path file = Files.writeString(
                Files.createTempFile(folder, "run", ".sh"),
                "export HIZIR_ADMIN_PASSWORD='" + PASSWORD + "'\n" + script);
        ProcessBuilder builder = new ProcessBuilder("/bin/sh", file.toString())
                .directory(folder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        builder.environment().keySet().removeIf(name -> name.matches("HIZIR_.*|LANG|LC_.*"));
        builder.environment()
                .putAll(Map.of("HIZIR", LAUNCHER.toString(), "HIZIR_MQTT_PORT", "0", "HIZIR_SIP_PORT", "0"));
        builder.environment().put("HIZIR_JAVA_OPTS", JAVA_OPTIONS);
        process = builder.start();
    }

    /** An empty centre in the subfolder "data". {@code variables} and {@code options} are for the shell. */
    static Launched serve(Path folder, String variables, String options) throws IOException {
        return new Launched(
                folder,
                (WARM_START == null ? "" : "cp -a \"$WARM_START/data\" .\n") + variables
                        + " exec \"$HIZIR\" serve --data data --port 0 " + options);
    }

    static Result run(Path folder, String script) throws IOException {
        try (Launched launched = new Launched(folder, script)) {
            await().atMost(Duration.ofMinutes(10)).until(() -> !launched.process.isAlive());
            return new Result(launched.process.exitValue(), Files.readString(launched.out), launched.log());
        }
    }

    /** Waits for the centre to be ready, and signs in as admin. */
    void signIn() throws IOException {
        await().atMost(Duration.ofMinutes(10))
                .until(() -> !process.isAlive()
                        || READY.matcher(Files.readString(out)).find());
        Matcher ready = READY.matcher(Files.readString(out));
        assertThat(ready.find()).as(log()).isTrue();
        address = URI.create(ready.group(1));
        token = post("/tokens", Map.of("username", "admin", "password", PASSWORD))
                .get("token")
                .asString();
    }

    String output() throws IOException {
        return Files.readString(out);
    }

    String log() throws IOException {
        return Files.readString(err);
    }

    JsonNode get(String path) {
        return send(HttpRequest.newBuilder(), path);
    }

    URI address() {
        return address;
    }

    JsonNode post(String path, Map<String, ?> body) {
        return send("POST", path, body);
    }

    JsonNode put(String path, Map<String, ?> body) {
        return send("PUT", path, body);
    }

    private JsonNode send(String method, String path, Map<String, ?> body) {
        String json = JsonMapper.shared().writeValueAsString(body);
        return send(
                HttpRequest.newBuilder()
                        .method(method, HttpRequest.BodyPublishers.ofString(json))
                        .header("Content-Type", "application/json"),
                path);
    }

    private JsonNode send(HttpRequest.Builder request, String path) {
        request.uri(address.resolve("/api/v1" + path)).header("Authorization", "Bearer " + token);
        var response = HTTP.sendAsync(request.build(), HttpResponse.BodyHandlers.ofString(UTF_8))
                .join();
        assertThat(response.statusCode()).as(response.body()).isLessThan(300);
        return JsonMapper.shared().readTree(response.body());
    }

    void kill() {
        process.destroyForcibly().onExit().join();
    }

    @Override
    public void close() {
        process.destroy();
        process.onExit().join();
    }
}
