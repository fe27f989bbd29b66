package org.hizir.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.BindException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Duration;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import org.hizir.cli.upgrade.Client;
import org.hizir.cli.upgrade.KeptRelease;
import org.hizir.cli.upgrade.KeptRelease.Notes;
import org.hizir.cli.upgrade.KeptRows;
import org.hizir.server.Centre;
import org.hizir.server.core.platform.Database;
import org.hizir.server.core.platform.Settings;
import org.hizir.telemetry.mqtt.DeviceCredentials;
import org.hizir.telemetry.mqtt.DeviceLink;
import org.hizir.telemetry.mqtt.Payload;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * Today's code on the made-up centre that each release stored. The centre's clock stands at the moment when the release gave
 * its answers, so nothing has expired or fallen due, in whatever year this runs.
 */
@Tag("slow")
class UpgradeTest {
    private static final Duration PATIENCE = Duration.ofMinutes(2);

    @TempDir
    Path folder;

    static List<KeptRelease> listReleases() throws IOException {
        return KeptRelease.listIn(Path.of("src/test/resources/releases"));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("listReleases")
    void aDataFolderOpensInPlace(KeptRelease release) throws IOException, SQLException {
        Notes notes = release.unpackInto(folder);

        assertWholeAndWorking(folder.resolve(KeptRelease.DATA), release, notes);
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("listReleases")
    void aBackupIsRestored(KeptRelease release) throws IOException, SQLException {
        Notes notes = release.unpackInto(folder);
        Path data = folder.resolve("restored");

        Result restore =
                Result.run("restore", folder.resolve(KeptRelease.BACKUP).toString(), "--data", data.toString());

        assertThat(restore.exitCode()).as(restore.err()).isZero();
        assertWholeAndWorking(data, release, notes);
    }

    private void assertWholeAndWorking(Path data, KeptRelease release, Notes notes) throws IOException, SQLException {
        try (Database upgraded = Database.startIn(data);
                Connection connection = upgraded.connect()) {
            assertThat(KeptRows.listLosses(folder.resolve(KeptRelease.BACKUP), connection))
                    .isEmpty();
        }
        try (DatagramSocket exchange = listenAsTheExchange(notes);
                Centre centre = start(data, notes)) {
            Client anyone = Client.at(centre.port());
            Client byOldToken = anyone.withToken(notes.token());
            assertThat(release.listAnswers().stream().flatMap(answer -> answer.listLosses(byOldToken).stream()))
                    .isEmpty();

            Client admin = anyone.withToken(anyone.issueToken("admin", notes.password()));
            assertTheWaitingCallIsStillAnswered(exchange);
            assertADeviceStillHasItsCorridor(centre, notes);
            assertATrackerIsStillHeard(admin, notes);
            assertANewCaseGetsTheNextNumber(admin, notes);
            assertEvidenceIsSignedWithTheOldKey(admin);
            Result verify = Result.run("verify", "--data", data.toString());
            assertThat(verify.exitCode()).as(verify.err()).isZero();
        }
    }

    private static Centre start(Path data, Notes notes) {
        var settings = new Settings(
                data,
                "127.0.0.1",
                0,
                0,
                null,
                new Settings.Tls(0, List.of("hizir.test")),
                new Settings.Mqtt(null, 0, null),
                List.of(),
                null,
                null,
                ZoneId.of("Europe/Istanbul"),
                Clock.fixed(notes.time(), ZoneOffset.UTC),
                null);
        return Centre.start(settings, null, generated -> {});
    }

    /** The port is stored with the call, and another run of this test on the machine may be holding it. */
    private static DatagramSocket listenAsTheExchange(Notes notes) {
        return await().pollDelay(Duration.ZERO)
                .atMost(PATIENCE)
                .ignoreException(BindException.class)
                .until(
                        () -> new DatagramSocket(notes.exchangePort(), InetAddress.getLoopbackAddress()),
                        Objects::nonNull);
    }

    private static void assertTheWaitingCallIsStillAnswered(DatagramSocket exchange) throws IOException {
        DatagramPacket answer = new DatagramPacket(new byte[4096], 4096);
        exchange.setSoTimeout((int) PATIENCE.toMillis());
        exchange.receive(answer);
        assertThat(new String(answer.getData(), 0, answer.getLength(), UTF_8)).startsWith("SIP/2.0 182");
    }

    private static void assertADeviceStillHasItsCorridor(Centre centre, Notes notes) {
        List<Payload> heard = new CopyOnWriteArrayList<>();
        DeviceCredentials credentials = JsonMapper.shared().treeToValue(notes.device(), DeviceCredentials.class);
        try (DeviceLink device = new DeviceLink(centre.brokerAddress(), credentials, heard::add, trouble -> {})) {
            device.open();
            // MQTT at QoS 0 loses what is sent before both ends have subscribed.
            await().atMost(PATIENCE).until(() -> {
                device.send(new Payload.GetRoutes());
                return !heard.isEmpty();
            });
        }
        assertThat(((Payload.ListRoutes) heard.get(0)).chosen()).isEqualTo(notes.corridor());
    }

    private static void assertATrackerIsStillHeard(Client admin, Notes notes) {
        admin.download("/track?id=" + notes.trackerKey() + "&lat=40.008&lon=29.007&timestamp="
                + notes.time().getEpochSecond());

        assertThat(admin.get("/units/" + notes.freeUnit()).at("/position/lon").asDouble())
                .isEqualTo(29.007);
    }

    private static void assertANewCaseGetsTheNextNumber(Client admin, Notes notes) {
        JsonNode opened = admin.post("/cases", "{reason: 'medical', priority: 'red', lat: 40.004, lon: 29.006}");
        JsonNode mission = admin.post("/cases/" + opened.get("id") + "/missions", "{unit: $}", notes.freeUnit());

        assertThat(mission.get("protocolNumber").asString()).isEqualTo(notes.nextProtocolNumber());
        assertThat(admin.get("/missions/" + mission.get("id") + "/route").at("/geometry/coordinates"))
                .isNotEmpty();
    }

    /** The public key is among the answers that were compared. */
    private void assertEvidenceIsSignedWithTheOldKey(Client admin) throws IOException {
        Path key = Files.write(folder.resolve("key.pem"), admin.download("/api/v1/evidence-key.pem"));
        Path evidence = Files.write(folder.resolve("evidence.zip"), admin.download("/api/v1/cases/1/evidence.zip"));

        Result verify = Result.run("verify", evidence.toString(), "--key", key.toString());
        assertThat(verify.exitCode()).as(verify.err()).isZero();
    }
}
