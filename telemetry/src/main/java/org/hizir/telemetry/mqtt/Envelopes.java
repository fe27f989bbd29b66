package org.hizir.telemetry.mqtt;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.security.SecureRandom;
import java.time.Clock;
import java.time.Duration;
import java.util.Arrays;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;
import javax.crypto.AEADBadTagException;
import javax.crypto.Cipher;
import javax.crypto.spec.GCMParameterSpec;
import javax.crypto.spec.SecretKeySpec;
import org.hizir.telemetry.mqtt.Dropped.DropReason;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.cfg.EnumFeature;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/**
 * Encrypts and decrypts the messages between the centre and one device. A message is Base64 of a nonce and of its JSON
 * under AES-256-GCM, with its topic as associated data, so that it cannot be passed off as another.
 */
public final class Envelopes {
    public static final int MOST_BYTES = 16 * 1024;

    /** How far a message's time may lie from the receiver's clock. */
    public static final Duration FRESH = Duration.ofSeconds(10);

    static final int KEY_BYTES = 32;

    private static final int NONCE_BYTES = 12;
    private static final int TAG_BYTES = 16;
    private static final String SENT_AT = "sentAt";
    private static final SecureRandom RANDOM = new SecureRandom();
    private static final JsonMapper JSON = JsonMapper.builder()
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .enable(EnumFeature.FAIL_ON_NUMBERS_FOR_ENUMS)
            .changeDefaultPropertyInclusion(rule -> rule.withValueInclusion(JsonInclude.Include.NON_NULL))
            .build();

    private final SecretKeySpec key;
    private final Clock clock;
    private final Map<Topic, Long> lastHeardMillis = new HashMap<>();

    /** What was sent before this end began to listen may have been heard already, by an earlier run of it. */
    private final long startMillis;

    private long lastSentMillis;

    public Envelopes(String base64Key, Clock clock) {
        key = new SecretKeySpec(Base64.getDecoder().decode(base64Key), "AES");
        this.clock = clock;
        startMillis = clock.millis();
    }

    public static String generateKey() {
        return Base64.getEncoder().encodeToString(randomBytes(KEY_BYTES));
    }

    public synchronized byte[] seal(Topic topic, Payload payload) {
        long now = clock.millis();
        lastSentMillis = now <= lastSentMillis && isFresh(lastSentMillis, now) ? lastSentMillis + 1 : now;
        byte[] json =
                JSON.writeValueAsBytes(JSON.<ObjectNode>valueToTree(payload).put(SENT_AT, lastSentMillis));
        byte[] nonce = randomBytes(NONCE_BYTES);
        try {
            byte[] secret = startCipher(Cipher.ENCRYPT_MODE, nonce, topic).doFinal(json);
            return Base64.getEncoder()
                    .encode(ByteBuffer.allocate(NONCE_BYTES + secret.length)
                            .put(nonce)
                            .put(secret)
                            .array());
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("Every Java has AES-GCM", e);
        }
    }

    public synchronized Payload open(Topic topic, byte[] envelope) throws Dropped {
        if (envelope.length > MOST_BYTES) {
            throw new Dropped(DropReason.oversized);
        }
        try {
            var type = topic.findType().orElseThrow(() -> new Dropped(DropReason.malformed));
            JsonNode json = JSON.readTree(decrypt(topic, envelope));
            Payload payload = JSON.treeToValue(json, type);
            requireNew(topic, json.required(SENT_AT).asLong());
            return payload;
        } catch (JacksonException | IllegalArgumentException e) {
            throw new Dropped(DropReason.malformed);
        }
    }

    private byte[] decrypt(Topic topic, byte[] envelope) throws Dropped {
        byte[] bytes = Base64.getDecoder().decode(new String(envelope, UTF_8).strip());
        if (bytes.length < NONCE_BYTES + TAG_BYTES) {
            throw new Dropped(DropReason.malformed);
        }
        try {
            return startCipher(Cipher.DECRYPT_MODE, Arrays.copyOf(bytes, NONCE_BYTES), topic)
                    .doFinal(bytes, NONCE_BYTES, bytes.length - NONCE_BYTES);
        } catch (AEADBadTagException e) {
            throw new Dropped(DropReason.undecryptable);
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("Every Java has AES-GCM", e);
        }
    }

    private void requireNew(Topic topic, long sentMillis) throws Dropped {
        long now = clock.millis();
        if (!isFresh(sentMillis, now) || (isFresh(startMillis, now) && sentMillis < startMillis)) {
            throw new Dropped(DropReason.stale);
        }
        // Only a fresh time counts, lest a clock that was set back leave this end deaf until it has caught up.
        Long last = lastHeardMillis.get(topic);
        if (last != null && sentMillis <= last && isFresh(last, now)) {
            throw new Dropped(DropReason.replayed);
        }
        lastHeardMillis.put(topic, sentMillis);
    }

    private static boolean isFresh(long millis, long now) {
        return millis >= now - FRESH.toMillis() && millis <= now + FRESH.toMillis();
    }

    private Cipher startCipher(int mode, byte[] nonce, Topic topic) throws GeneralSecurityException {
        Cipher cipher = Cipher.getInstance("AES/GCM/NoPadding");
        cipher.init(mode, key, new GCMParameterSpec(TAG_BYTES * Byte.SIZE, nonce));
        cipher.updateAAD(topic.toString().getBytes(UTF_8));
        return cipher;
    }

    private static byte[] randomBytes(int count) {
        byte[] bytes = new byte[count];
        RANDOM.nextBytes(bytes);
        return bytes;
    }
}
