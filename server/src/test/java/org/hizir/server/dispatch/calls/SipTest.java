package org.hizir.server.dispatch.calls;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.SocketTimeoutException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.hizir.server.Centre;
import org.hizir.server.core.platform.Settings;
import org.hizir.server.core.roles.Role;
import org.hizir.server.testing.CentreTest;
import org.hizir.server.testing.Client;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The redirect server, against SIPp as the exchange. */
class SipTest extends CentreTest {
    @TempDir
    Path folder;

    /** Plays a scenario of {@code src/test/resources/sipp}. SIPp exits with 0 only if every message came as written there. */
    private Process dial(String scenario, String caller, String... options) throws IOException {
        Path file = Path.of("src/test/resources/sipp", scenario + ".xml").toAbsolutePath();
        List<String> command = new ArrayList<>(List.of(
                "sipp",
                "127.0.0.1:" + sipPort,
                "-sf",
                file.toString(),
                "-i",
                "127.0.0.1",
                "-m",
                "1",
                "-nostdin",
                "-timeout",
                "60s",
                "-timeout_error",
                "-key",
                "caller",
                caller,
                "-trace_msg",
                "-message_file",
                "messages"));
        command.addAll(List.of(options));
        try {
            return new ProcessBuilder(command)
                    .directory(folder.toFile())
                    .redirectErrorStream(true)
                    .redirectOutput(folder.resolve("screen").toFile())
                    .start();
        } catch (IOException notInstalled) {
            Assumptions.assumeTrue("true".equals(System.getenv("CI")), "SIPp is not installed");
            throw notInstalled;
        }
    }

    private String hear(Process sipp) throws IOException, InterruptedException {
        assertThat(sipp.waitFor())
                .as(Files.readString(folder.resolve("screen")))
                .isZero();
        return Files.readString(folder.resolve("messages"));
    }

    private static void awaitQueued() {
        await().until(() -> admin.get("/calls?list=live").each("items", "state").contains("queued"));
    }

    @Test
    void aCallIsRedirectedToTheFreeDeskWithItsNumberAndRecording() throws Exception {
        Client desk = atReadyDesk(Role.callTaker);

        assertThat(hear(dial("redirected", "02165550142")))
                .contains("Contact: <sip:" + nameOf(desk) + "@127.0.0.1>")
                .doesNotContain("182");

        assertThat(admin.get("/calls").body())
                .contains("\"phone\":\"+902165550142\"", "\"recording\":\"rec/0001.wav\"", "\"state\":\"ringing\"");
        await().until(() -> !sql.exists("select from sip_invites"));
    }

    @Test
    void aQueuedCallIsRedirectedOnceADeskIsReady() throws Exception {
        Process sipp = dial("redirected", "anonymous");
        awaitQueued();

        atReadyDesk(Role.callTaker);

        assertThat(hear(sipp)).containsSubsequence("182 Queued", "302 Moved");
        assertThat(admin.get("/calls").body()).contains("\"phone\":null");
    }

    @Test
    void aRushOfCallsIsQueuedWhole() throws Exception {
        hear(dial("cancelled", "+905550000001", "-m", "100", "-r", "100"));

        assertThat(admin.get("/calls?limit=1000").each("items", "state"))
                .hasSize(100)
                .containsOnly("missed");
    }

    @Test
    void aCallerWhoGivesUpIsPutOnTheCallBackList() throws Exception {
        hear(dial("cancelled", "+905550000001"));

        assertThat(admin.get("/calls?list=callBack").each("items", "phone")).containsExactly("+905550000001");
    }

    @Test
    void aCentreMaySendBlockedNumbersToARecordedMessage() throws Exception {
        atReadyDesk(Role.callTaker);
        changePolicy("blockedMessageUri", "sip:mesaj@127.0.0.1");
        admin.post("/callers/05550000001/blocks", "forGood", true, "reason", "Savcılık kararı")
                .ok();

        assertThat(hear(dial("redirected", "05550000001"))).contains("Contact: <sip:mesaj@127.0.0.1>");
        assertThat(admin.get("/calls").each("items", "state")).containsExactly("diverted");
    }

    @Test
    void withNobodyAtADeskTheCallIsHandedBackToTheExchange() throws IOException {
        try (DatagramSocket exchange = openExchange()) {
            assertThat(ask(exchange, "INVITE")).startsWith("SIP/2.0 182");
            assertThat(ask(exchange, "INVITE")).as("a repeat").startsWith("SIP/2.0 182");

            clock.advance(Duration.ofSeconds(31));

            await().until(() -> receive(exchange).startsWith("SIP/2.0 480"));
            assertThat(receive(exchange)).as("until it is acknowledged").startsWith("SIP/2.0 480");
            assertThat(admin.get("/calls").each("items", "state")).containsExactly("missed");
        }
    }

    @Test
    void noiseAndStrangersGetNoAnswerAndHarmNothing() throws IOException {
        try (DatagramSocket exchange = openExchange()) {
            Random random = new Random(1);
            for (int n = 0; n < 30; n++) {
                byte[] damaged = request(exchange, "OPTIONS").getBytes(UTF_8);
                damaged[random.nextInt(8)] = 0;
                exchange.send(new DatagramPacket(damaged, random.nextInt(60)));
            }
            assertThat(ask(exchange, "OPTIONS")).startsWith("SIP/2.0 200");
            assertThat(ask(exchange, "BYE")).startsWith("SIP/2.0 405");

            changePolicy("exchangeAddresses", List.of("192.0.2.0/24"));
            exchange.setSoTimeout(700);

            assertThatThrownBy(() -> ask(exchange, "INVITE")).isInstanceOf(SocketTimeoutException.class);
            assertThat(admin.get("/calls").each("items", "id")).isEmpty();
        }
    }

    @Test
    void aQueuedCallOutlastsARestart() throws Exception {
        Settings settings = settings(folder.resolve("data"), 0, null);
        Files.setPosixFilePermissions(folder, java.nio.file.attribute.PosixFilePermissions.fromString("rwxr-xr-x"));
        try (DatagramSocket exchange = openExchange()) {
            try (Centre before = Centre.start(settings, PASSWORD, shown -> {})) {
                exchange.connect(InetAddress.getLoopbackAddress(), before.sipPort());
                assertThat(ask(exchange, "INVITE")).startsWith("SIP/2.0 182");
            }
            exchange.disconnect();
            try (Centre after = Centre.start(settings, null, shown -> {})) {
                new Client(after.port(), Map.of())
                        .signIn("admin", PASSWORD)
                        .put("/desk", "ready", true, "sipUri", "sip:201@127.0.0.1")
                        .ok();

                await().until(() -> receive(exchange).contains("Contact: <sip:201@127.0.0.1>"));
            }
        }
    }

    private static DatagramSocket openExchange() throws IOException {
        DatagramSocket socket = new DatagramSocket(0, InetAddress.getLoopbackAddress());
        socket.connect(InetAddress.getLoopbackAddress(), sipPort);
        socket.setSoTimeout(30_000);
        return socket;
    }

    private static String request(DatagramSocket exchange, String method) {
        return String.join(
                "\r\n",
                method + " sip:112@127.0.0.1 SIP/2.0",
                "Via: SIP/2.0/UDP 127.0.0.1;rport;branch=z9hG4bK1",
                "From: <sip:anonymous@invalid>;tag=1",
                "P-Asserted-Identity: <tel:+905550000009>",
                "To: <sip:112@127.0.0.1>",
                "Call-ID: " + exchange.getLocalPort(),
                "CSeq: 1 " + method,
                "Date: yesterday",
                "Content-Length: 0",
                "",
                "");
    }

    private static String ask(DatagramSocket exchange, String method) throws IOException {
        byte[] request = request(exchange, method).getBytes(UTF_8);
        exchange.send(new DatagramPacket(request, request.length));
        return receive(exchange);
    }

    private static String receive(DatagramSocket exchange) throws IOException {
        DatagramPacket packet = new DatagramPacket(new byte[2000], 2000);
        exchange.receive(packet);
        return new String(packet.getData(), 0, packet.getLength(), UTF_8);
    }
}
