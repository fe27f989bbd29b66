package org.hizir.telemetry.mqtt;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.time.Clock;
import java.time.Instant;
import java.time.InstantSource;
import java.time.ZoneOffset;
import java.util.Base64;
import javax.crypto.Cipher;
import javax.crypto.spec.GCMParameterSpec;
import javax.crypto.spec.SecretKeySpec;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hizir.telemetry.mqtt.Payload.InformDrivers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EnvelopesTest {
    private static final String KEY = Envelopes.generateKey();
    private static final InformDrivers WARNING = new InformDrivers(Face.ambulance, 60);
    private static final Topic TOPIC = Topic.of("panel-1", WARNING);

    private long nowMillis = 1_800_000_000_000L;
    private final Clock clock = ((InstantSource) () -> Instant.ofEpochMilli(nowMillis)).withZone(ZoneOffset.UTC);
    private final Envelopes centre = new Envelopes(KEY, clock);
    private final Envelopes panel = new Envelopes(KEY, clock);

    /** As the docs tell a panel maker to. */
    private static byte[] sealByHand(String topic, String json) throws Exception {
        Cipher cipher = Cipher.getInstance("AES/GCM/NoPadding");
        cipher.init(
                Cipher.ENCRYPT_MODE,
                new SecretKeySpec(Base64.getDecoder().decode(KEY), "AES"),
                new GCMParameterSpec(128, new byte[12]));
        cipher.updateAAD(topic.getBytes(UTF_8));
        var bytes = new ByteArrayOutputStream();
        bytes.write(new byte[12]);
        bytes.write(cipher.doFinal(json.getBytes(UTF_8)));
        return Base64.getEncoder().encode(bytes.toByteArray());
    }

    @Test
    void theDocumentedFormOpensAndUnknownFieldsArePassedOver() throws Exception {
        String json = "{\"sentAt\":" + nowMillis + ",\"face\":\"ambulance\",\"leaseSeconds\":60,\"later\":1}";

        assertThat(panel.open(TOPIC, sealByHand("hizir/down/panel-1/InformDrivers", json)))
                .isEqualTo(WARNING);
    }

    @Test
    void aWarningThatComesTenMinutesLateIsIgnored() {
        byte[] old = centre.seal(TOPIC, WARNING);
        nowMillis += 600_000;

        assertThatThrownBy(() -> panel.open(TOPIC, old)).hasMessage("stale");
    }

    @Test
    void aMessageCountsOnceAlsoAcrossARestart() throws Dropped {
        byte[] first = centre.seal(TOPIC, WARNING);
        byte[] second = centre.seal(TOPIC, WARNING);
        assertThat(panel.open(TOPIC, first)).isEqualTo(panel.open(TOPIC, second));
        nowMillis += 1000;

        assertThatThrownBy(() -> panel.open(TOPIC, first)).hasMessage("replayed");
        assertThatThrownBy(() -> panel.open(TOPIC, second)).hasMessage("replayed");
        assertThatThrownBy(() -> new Envelopes(KEY, clock).open(TOPIC, second)).hasMessage("stale");
    }

    @Test
    void clocksThatAreSetBackDoNotLeaveAPanelDeaf() throws Dropped {
        panel.open(TOPIC, centre.seal(TOPIC, WARNING));
        nowMillis -= 3_600_000;

        assertThat(panel.open(TOPIC, centre.seal(TOPIC, WARNING))).isEqualTo(WARNING);
    }

    @Test
    void anotherKeyOrTopicDoesNotOpenIt() {
        byte[] sealed = centre.seal(TOPIC, WARNING);

        assertThatThrownBy(() -> new Envelopes(Envelopes.generateKey(), clock).open(TOPIC, sealed))
                .hasMessage("undecryptable");
        assertThatThrownBy(() -> panel.open(Topic.of("panel-2", WARNING), sealed))
                .hasMessage("undecryptable");
        assertThatThrownBy(() -> panel.open(TOPIC, new byte[Envelopes.MOST_BYTES + 1]))
                .hasMessage("oversized");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "null",
                "[]",
                "{",
                "{\"sentAt\":NOW}",
                "{\"face\":\"dark\",\"leaseSeconds\":1}",
                "{\"sentAt\":NOW,\"face\":\"disco\",\"leaseSeconds\":1}",
                "{\"sentAt\":{},\"face\":\"dark\",\"leaseSeconds\":1}"
            })
    void nonsenseUnderTheRightKeyIsMalformed(String json) throws Exception {
        byte[] sealed = sealByHand(TOPIC.toString(), json.replace("NOW", Long.toString(nowMillis)));

        assertThatThrownBy(() -> panel.open(TOPIC, sealed)).hasMessage("malformed");
    }

    @Property(seed = "6", tries = 300)
    void anyBytesAreDropped(@ForAll byte[] bytes, @ForAll boolean encoded) {
        assertThatThrownBy(() -> panel.open(TOPIC, encoded ? Base64.getEncoder().encode(bytes) : bytes))
                .isInstanceOf(Dropped.class);
    }
}
