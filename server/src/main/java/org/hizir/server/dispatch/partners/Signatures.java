package org.hizir.server.dispatch.partners;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.hizir.server.core.platform.Secrets;

/** Signs and checks webhooks as the Standard Webhooks specification has it, so that partners can use its libraries. */
public final class Signatures {
    private static final String PREFIX = "whsec_";
    private static final Duration TOLERANCE = Duration.ofMinutes(5);

    private Signatures() {}

    static String generateSecret() {
        return PREFIX
                + Base64.getEncoder().encodeToString(Base64.getUrlDecoder().decode(Secrets.generate()));
    }

    public static String sign(String secret, String id, long timestamp, byte[] body) {
        try {
            Mac mac = Mac.getInstance("HmacSHA256");
            mac.init(new SecretKeySpec(Base64.getDecoder().decode(secret.substring(PREFIX.length())), "HmacSHA256"));
            mac.update((id + "." + timestamp + ".").getBytes(UTF_8));
            return "v1," + Base64.getEncoder().encodeToString(mac.doFinal(body));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("Every Java has HMAC-SHA256", e);
        }
    }

    /** Checks the time by the machine's clock, not the centre's, as the other side knows nothing of a demo's. */
    static boolean isValid(String secret, UnaryOperator<String> header, byte[] body) {
        String timestamp = header.apply("webhook-timestamp");
        if (!timestamp.matches("\\d{1,12}")
                || Math.abs(Instant.now().getEpochSecond() - Long.parseLong(timestamp)) > TOLERANCE.toSeconds()) {
            return false;
        }
        byte[] expected = sign(secret, header.apply("webhook-id"), Long.parseLong(timestamp), body)
                .getBytes(UTF_8);
        return Stream.of(header.apply("webhook-signature").split(" ", -1))
                .anyMatch(given -> MessageDigest.isEqual(expected, given.getBytes(UTF_8)));
    }
}
