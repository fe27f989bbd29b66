package org.hizir.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.DataInputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.HexFormat;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The bridge between a real centre and a simulated reader, whose bytes are written here from the LLRP standard. */
@Tag("slow")
class TagsEndToEndTest {
    private static final String EPC_96 = "00E2003412B802011726A0FF";
    private static final String LONG_EPC = "0A0B0C0D0E0F10111213141516171800";
    private static final String SUCCESS = "011F0008" + "0000" + "0000";
    private static final int KEEPALIVE = 62;
    private static final int RO_ACCESS_REPORT = 61;

    @Test
    void tagsThatAreReadBeforeTheCentreAcceptsThemAreAdmittedOnce(@TempDir Path folder) throws IOException {
        Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwxr-xr-x"));
        try (Launched centre = Launched.serve(folder, "", "");
                ServerSocket reader = new ServerSocket(0, 0, InetAddress.getLoopbackAddress())) {
            reader.setSoTimeout(120_000);
            centre.signIn();
            centre.post("/hospitals", Map.of("id", "H", "name", "Devlet", "lat", 40, "lon", 29));
            centre.put("/hospitals/H/beds", Map.of("free", 5));
            centre.post("/users", Map.of("username", "kapi", "password", Launched.PASSWORD, "role", "reader"));
            String token = centre.post("/tokens", Map.of("username", "kapi", "password", Launched.PASSWORD))
                    .get("token")
                    .asString();
            String command = " exec \"$HIZIR\" tags --reader 127.0.0.1 --reader-port " + reader.getLocalPort()
                    + " --centre " + centre.address() + " --hospital H --data spool";

            try (Launched bridge = new Launched(folder, "HIZIR_READER_TOKEN=wrong" + command)) {
                reader.accept().close();
                try (Socket link = reader.accept()) {
                    playReader(link);
                }
                await().atMost(Duration.ofMinutes(1)).until(() -> bridge.log().contains("401"));
                bridge.kill();
            }
            try (Launched bridge = new Launched(folder, "HIZIR_READER_TOKEN=" + token + command)) {
                await().atMost(Duration.ofMinutes(1))
                        .untilAsserted(() -> assertThat(centre.get("/hospitals/H")
                                        .get("freeBeds")
                                        .asInt())
                                .as(bridge.log())
                                .isEqualTo(3));
            }
            assertThat(centre.get("/enquiries?words=0")
                            .get("items")
                            .valueStream()
                            .map(file -> file.get("tag").asString()))
                    .containsExactlyInAnyOrder(EPC_96, LONG_EPC);
        }
    }

    private static void playReader(Socket link) throws IOException {
        link.setSoTimeout(60_000);
        send(link, 63, "00F60016" + "0080000C0000000000000001" + "010000060000");
        // SET_READER_CONFIG, DELETE_ROSPEC, ADD_ROSPEC and ENABLE_ROSPEC. Each answer's type is ten higher.
        for (int request : new int[] {3, 21, 20, 24}) {
            assertThat(receive(link)).isEqualTo(request);
            send(link, request + 10, SUCCESS);
        }
        send(link, RO_ACCESS_REPORT, ("00F00011" + "8D" + EPC_96).repeat(3));
        send(link, RO_ACCESS_REPORT, "00F0001A" + "00F10016" + "0080" + LONG_EPC);
        send(link, KEEPALIVE, "");
        assertThat(receive(link)).isEqualTo(KEEPALIVE + 10);
    }

    private static void send(Socket link, int type, String hex) throws IOException {
        byte[] body = HexFormat.of().parseHex(hex);
        link.getOutputStream()
                .write(ByteBuffer.allocate(10 + body.length)
                        .putShort((short) (1 << 10 | type))
                        .putInt(10 + body.length)
                        .putInt(1)
                        .put(body)
                        .array());
    }

    private static int receive(Socket link) throws IOException {
        var in = new DataInputStream(link.getInputStream());
        int type = in.readShort() & 0x3FF;
        in.skipNBytes(in.readInt() - 6L);
        return type;
    }
}
