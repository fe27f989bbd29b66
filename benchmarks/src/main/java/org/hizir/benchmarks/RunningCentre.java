package org.hizir.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** The built product, started by its launcher in a heap of a given size, with a way into its API and its database. */
final class RunningCentre implements AutoCloseable {
    private static final String PASSWORD = "a password for benchmarks";
    private static final Pattern HEAP_AFTER_COLLECTION = Pattern.compile("->(\\d+)M\\(");

    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final Path gcLog = Files.createTempFile("gc", ".log");
    private final Path folder;
    private final Process process;
    private final String url;
    private final String token;

    RunningCentre(Path folder, int heapMegabytes) throws IOException, InterruptedException {
        this(folder, heapMegabytes, 0);
    }

    RunningCentre(Path folder, int heapMegabytes, int mqttPort) throws IOException, InterruptedException {
        this(folder, heapMegabytes, 0, Map.of("HIZIR_MQTT_PORT", Integer.toString(mqttPort)));
    }

    RunningCentre(Path folder, int heapMegabytes, int port, Map<String, String> variables)
            throws IOException, InterruptedException {
        this.folder = folder;
        var builder = new ProcessBuilder(
                        System.getProperty("hizir.launcher"),
                        "serve",
                        "--port",
                        Integer.toString(port),
                        "--data",
                        folder.toString())
                .redirectError(ProcessBuilder.Redirect.INHERIT);
        builder.environment().put("HIZIR_ADMIN_PASSWORD", PASSWORD);
        builder.environment().putAll(Map.of("HIZIR_MQTT_PORT", "0", "HIZIR_SIP_PORT", "0"));
        builder.environment().putAll(variables);
        builder.environment()
                .put(
                        "HIZIR_JAVA_OPTS",
                        "-Xmx" + heapMegabytes + "m -XX:+ExitOnOutOfMemoryError -Xlog:gc:file=" + gcLog);
        process = builder.start();
        Runtime.getRuntime().addShutdownHook(new Thread(process::destroy));
        url = process.inputReader(UTF_8)
                        .lines()
                        .flatMap(line -> Pattern.compile("http://[\\w.]+:\\d+")
                                .matcher(line)
                                .results())
                        .findFirst()
                        .orElseThrow(() -> new IllegalStateException("The centre did not start"))
                        .group()
                + "/api/v1";
        HttpRequest signIn = HttpRequest.newBuilder(URI.create(url + "/tokens"))
                .header("Content-Type", "application/json")
                .POST(HttpRequest.BodyPublishers.ofString("{\"username\":\"admin\",\"password\":\"" + PASSWORD + "\"}"))
                .build();
        token = http.send(signIn, HttpResponse.BodyHandlers.ofString())
                .body()
                .replaceFirst(".*\"token\":\"([^\"]+)\".*", "$1");
    }

    static int findFreePort() throws IOException {
        try (var probe = new ServerSocket(0, 0, InetAddress.getLoopbackAddress())) {
            return probe.getLocalPort();
        }
    }

    void kill() {
        process.destroyForcibly().onExit().join();
    }

    String token() {
        return token;
    }

    URI address() {
        return URI.create(url).resolve("/");
    }

    HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(URI.create(url + path).normalize()).header("Authorization", "Bearer " + token);
    }

    String post(String path, String body) {
        return send("POST", path, body);
    }

    HttpResponse<String> exchange(String method, String path, String body) {
        var request = request(path)
                .header("Content-Type", path.startsWith("/imports") ? "application/octet-stream" : "application/json")
                .method(method, HttpRequest.BodyPublishers.ofString(body));
        return http.sendAsync(request.build(), HttpResponse.BodyHandlers.ofString())
                .join();
    }

    String send(String method, String path, String body) {
        HttpResponse<String> answer = exchange(method, path, body);
        if (answer.statusCode() >= 300) {
            throw new IllegalStateException(path + ": " + answer.statusCode() + " " + answer.body());
        }
        return answer.body();
    }

    Connection connect() throws IOException, SQLException {
        String port = Files.readAllLines(folder.resolve("database/cluster/postmaster.pid"))
                .get(3)
                .strip();
        return DriverManager.getConnection(
                "jdbc:postgresql://127.0.0.1:" + port + "/postgres",
                "hizir",
                Files.readString(folder.resolve("keys/database-password")).strip());
    }

    /** Reads the whole answer, which must be a success, and returns its size in bytes. */
    long get(String path) throws IOException, InterruptedException {
        HttpResponse<InputStream> answer = http.send(request(path).build(), HttpResponse.BodyHandlers.ofInputStream());
        try (InputStream body = answer.body()) {
            if (answer.statusCode() != 200) {
                throw new IOException(path + ": " + new String(body.readAllBytes(), UTF_8));
            }
            return body.transferTo(OutputStream.nullOutputStream());
        }
    }

    /** The heap in use after each collection so far. */
    List<Integer> listHeapMegabytes() throws IOException {
        return HEAP_AFTER_COLLECTION
                .matcher(Files.readString(gcLog))
                .results()
                .map(found -> Integer.valueOf(found.group(1)))
                .toList();
    }

    @Override
    public void close() {
        process.destroy();
        process.onExit().join();
    }
}
