package org.hizir.telemetry.radio.link;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.hizir.telemetry.radio.polling.Poller;
import org.hizir.telemetry.radio.polling.PollingPace;
import org.hizir.telemetry.radio.polling.Work;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A pseudo-terminal has no RTS, so the keying is tested here. */
class SerialLinkTest {
    private final List<String> events = new ArrayList<>();
    private final Poller poller = new Poller(
            new PollingPace(Duration.ofSeconds(1), Duration.ofSeconds(1), Duration.ofSeconds(1), 0, 0), frame -> {});
    private boolean squelchOpen;
    private boolean unplugged;
    private final OutputStream modem = new ByteArrayOutputStream() {
        @Override
        public void flush() throws IOException {
            if (unplugged) {
                throw new IOException("unplugged");
            }
            events.add(HexFormat.of().formatHex(toByteArray()));
        }
    };
    private final Link link = new SerialLink(
            InputStream.nullInputStream(),
            modem,
            on -> events.add(on ? "key" : "release"),
            () -> squelchOpen,
            Duration.ZERO);

    @BeforeEach
    void addAVehicle() {
        poller.assign(new Work(List.of(new Work.Vehicle(7, false, List.of()))));
    }

    private void serve() throws IOException, InterruptedException {
        for (int turn = 0; turn < 10; turn++) {
            link.serve(poller, () -> 0);
        }
    }

    @Test
    void keysAroundTheBytesOnceTheSquelchHasClosed() throws IOException, InterruptedException {
        squelchOpen = true;
        serve();
        assertThat(events).isEmpty();

        squelchOpen = false;
        serve();
        assertThat(events).containsExactly("key", "0100000007", "release");
    }

    @Test
    void aFailedWriteDoesNotLeaveTheTransmitterKeyed() {
        unplugged = true;
        assertThatThrownBy(this::serve).hasMessage("unplugged");
        assertThat(events).containsExactly("key", "release");
    }
}
