package org.hizir.benchmarks;

import static java.util.Objects.requireNonNull;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.hizir.telemetry.mqtt.BrokerAddress;
import org.hizir.telemetry.mqtt.DeviceCredentials;
import org.hizir.telemetry.mqtt.Face;
import org.hizir.telemetry.mqtt.PanelDevice;
import org.hizir.telemetry.mqtt.Payload;
import tools.jackson.databind.json.JsonMapper;

/** Two nodes behind nginx, on Debian's PostgreSQL with a standby and on Mosquitto. Each node is killed, and then the primary. */
public final class ClusterBenchmark {
    /** PostgreSQL refuses to be root. */
    private static final String TOOLS = """
            PATH=$PATH:/usr/sbin:$(ls -d /usr/lib/postgresql/*/bin | tail -1)
            pg() { if [ "$(id -u)" = 0 ]; then unshare --user "$@"; else "$@"; fi; }
            """;

    private static final String SERVICES = """
            chmod 755 .. .
            pg initdb -D primary -U hizir -A trust -E UTF8 --locale C.UTF-8
            printf "listen_addresses = '127.0.0.1'\\nunix_socket_directories = ''\\n" >>primary/postgresql.conf
            pg pg_ctl start -D primary -l primary.log -o '-p PRIMARY'
            pg pg_basebackup -D standby -h 127.0.0.1 -p PRIMARY -U hizir -R -c fast
            pg pg_ctl start -D standby -l standby.log -o '-p STANDBY'
            echo "synchronous_standby_names = '*'" >>primary/postgresql.conf
            pg pg_ctl reload -D primary
            printf 'listener BROKER 127.0.0.1\\nallow_anonymous true\\n' >mosquitto.conf
            mosquitto -c mosquitto.conf &
            echo $! >mosquitto.pid
            { echo 'pid nginx.pid; events {} http { client_body_temp_path .; proxy_temp_path .; fastcgi_temp_path .; uwsgi_temp_path .; scgi_temp_path .;'
              sed 's/:8112/:FIRST/; s/:8113/:SECOND/; s/:8080/:FRONT/' "$(dirname "$HIZIR")/packaging/nginx.conf"; echo '}'; } >nginx.conf
            nginx -e stderr -p "$PWD" -c nginx.conf
            """;

    private final Path folder = Files.createTempDirectory("cluster");
    private final Map<String, String> ports = new HashMap<>();
    private final Map<String, RunningCentre> nodes = new HashMap<>();
    private final List<String> webhookIds = new CopyOnWriteArrayList<>();
    private final AtomicInteger lightings = new AtomicInteger();
    private int faults;

    private ClusterBenchmark() throws IOException {
        for (String name : List.of("PRIMARY", "STANDBY", "BROKER", "FIRST", "SECOND", "FRONT", "PARTNER")) {
            ports.put(name, Integer.toString(RunningCentre.findFreePort()));
        }
    }

    public static void main(String[] args) throws IOException, InterruptedException, SQLException {
        ClusterBenchmark cluster = new ClusterBenchmark();
        boolean sound;
        try {
            sound = cluster.run();
        } finally {
            cluster.nodes.values().forEach(RunningCentre::kill);
            Shell.run(
                    cluster.folder,
                    TOOLS
                            + "set +e; kill $(cat nginx.pid mosquitto.pid); for each in primary standby; do pg pg_ctl stop -D $each -m immediate; done");
        }
        System.exit(sound ? 0 : 1);
    }

    private boolean run() throws IOException, InterruptedException, SQLException {
        shell(SERVICES);
        RunningCentre first = start("FIRST");
        shell("export HIZIR_DB_URL='" + getDatabaseUrl()
                + "'; \"$HIZIR\" backup b.zip --data FIRST; \"$HIZIR\" restore b.zip --files-only --data SECOND");
        RunningCentre second = start("SECOND");
        URI front = URI.create(fill("http://127.0.0.1:FRONT/"));
        Mix mix = new Mix(first, front);
        addPartnerAndPanel(first);
        try (Watcher other = new Watcher(second.address(), first.token())) {
            Thread.sleep(8000);
            System.out.println("Cases seen on the second node's own stream: " + other.casesOpened + ". "
                    + JsonMapper.shared()
                            .readTree(second.send("GET", "/status", ""))
                            .at("/checks/9"));
        }
        try (Watcher console = new Watcher(front, first.token())) {
            for (String name : List.of("FIRST", "SECOND")) {
                warnAndNotify(getNode(name.equals("FIRST") ? "SECOND" : "FIRST"), console);
                getNode(name).kill();
                report("Killed the " + name + " node", mix, console);
                start(name);
            }
            warnAndNotify(getNode("FIRST"), console);
            shell(
                    "pid=$(head -1 primary/postmaster.pid); kill -9 $pid $(cat /proc/$pid/task/$pid/children); pg pg_ctl promote -D standby");
            report("Killed the primary, and promoted the standby", mix, console);
        }
        mix.stop();
        // A webhook whose sender was killed is tried again when its lease ends.
        Thread.sleep(32_000);
        try (Connection database = DriverManager.getConnection(getDatabaseUrl())) {
            System.out.printf(
                    Locale.ROOT,
                    "Webhooks: %d asked for, %d arrived, %d of them distinct. Warnings: %d set, the panel lit %d times. Alarms: %s%n",
                    10 * faults,
                    webhookIds.size(),
                    Set.copyOf(webhookIds).size(),
                    faults,
                    lightings.get(),
                    Audit.list(database, "select count(*) from alarms"));
            return Audit.run(database, mix, getNode("FIRST"))
                    && Set.copyOf(webhookIds).size() == 10 * faults
                    && lightings.get() == faults;
        }
    }

    private void addPartnerAndPanel(RunningCentre centre) throws IOException {
        HttpServer partner = HttpServer.create(
                new InetSocketAddress(InetAddress.getLoopbackAddress(), Integer.parseInt(fill("PARTNER"))), 0);
        partner.createContext("/", exchange -> {
            webhookIds.add(exchange.getRequestHeaders().getFirst("webhook-id"));
            exchange.sendResponseHeaders(204, -1);
            exchange.close();
        });
        partner.start();
        centre.send(
                "PUT",
                "/partners/polis",
                fill(
                        "{\"name\":\"Polis\",\"kind\":\"police\",\"url\":\"http://127.0.0.1:PARTNER/\",\"disabled\":false}"));
        centre.send(
                "PUT",
                "/policy",
                centre.send("GET", "/policy", "")
                        .replaceAll("\"(dispatch|departure)Seconds\":\\d+", "\"$1Seconds\":5"));
        centre.post("/imports/panels", "id,lat,lon\nP,40.5,29\n");
        AtomicBoolean lit = new AtomicBoolean();
        var unused = new PanelDevice(
                BrokerAddress.parse("The broker", fill("mqtt://127.0.0.1:BROKER")),
                JsonMapper.shared().readValue(centre.send("PUT", "/devices/panel/P", "{}"), DeviceCredentials.class),
                face -> {
                    lightings.addAndGet(!lit.getAndSet(face != Face.dark) && face != Face.dark ? 1 : 0);
                    return new Payload.PanelStatus(face, null);
                },
                trouble -> {},
                Executors.newSingleThreadScheduledExecutor(),
                System::nanoTime);
    }

    /** Both are under way when the fault comes, and the warning outlasts it. */
    private void warnAndNotify(RunningCentre node, Watcher console) throws InterruptedException {
        faults++;
        node.send("PUT", "/panels/P/notice", "{\"face\":\"accident\",\"seconds\":12}");
        Thread.sleep(3000);
        IntStream.range(0, 10).forEach(n -> node.post("/cases/1/notifications", "{\"partner\":\"polis\"}"));
        console.takeLongestSilence();
    }

    private static void report(String fault, Mix mix, Watcher console) throws InterruptedException {
        double seconds = mix.awaitAnswers();
        Thread.sleep(10_000);
        System.out.printf(
                Locale.ROOT,
                "%s: requests answered after %.1f s; a console's longest silence %.1f s%n",
                fault,
                seconds,
                console.takeLongestSilence());
    }

    private RunningCentre start(String name) throws IOException, InterruptedException {
        nodes.put(
                name,
                new RunningCentre(
                        folder.resolve(fill(name)),
                        512,
                        Integer.parseInt(fill(name)),
                        Map.of("HIZIR_DB_URL", getDatabaseUrl(), "HIZIR_MQTT_URL", fill("mqtt://127.0.0.1:BROKER"))));
        return getNode(name);
    }

    private RunningCentre getNode(String name) {
        return requireNonNull(nodes.get(name));
    }

    private String getDatabaseUrl() {
        return fill(
                "jdbc:postgresql://127.0.0.1:PRIMARY,127.0.0.1:STANDBY/postgres?user=hizir&targetServerType=primary&hostRecheckSeconds=1");
    }

    private void shell(String script) throws IOException {
        Shell.require(folder, TOOLS + fill(script));
    }

    /** Puts each port in place of its name. */
    private String fill(String text) {
        return Pattern.compile(String.join("|", ports.keySet()))
                .matcher(text)
                .replaceAll(name -> ports.get(name.group()));
    }
}
