package org.hizir.telemetry.radio.frame;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.Optional;

/**
 * What the centre has for a vehicle. A text that is too long for a frame is cut, and says so.
 *
 * @param subject the {@link Frames#shorten short id} of the mission or the message
 */
public record Order(OrderKind kind, int subject, String text) {
    static final int LONGEST_TEXT_BYTES = 200;
    private static final String CUT = "… (devamını sorun)";

    public enum OrderKind {
        mission('M'),
        missionEnded('E'),
        text('T');

        final byte code;

        OrderKind(char code) {
            this.code = (byte) code;
        }

        static Optional<OrderKind> find(int code) {
            return Arrays.stream(values()).filter(kind -> kind.code == code).findFirst();
        }
    }

    public Order {
        byte[] bytes = text.getBytes(UTF_8);
        if (bytes.length > LONGEST_TEXT_BYTES) {
            int end = LONGEST_TEXT_BYTES - CUT.getBytes(UTF_8).length;
            while ((bytes[end] & 0xC0) == 0x80) {
                end--;
            }
            text = new String(bytes, 0, end, UTF_8) + CUT;
        }
    }

    /** Tells a corrected mission from the one that the vehicle has. */
    public int digest() {
        byte[] bytes = ((char) kind.code + " " + subject + " " + text).getBytes(UTF_8);
        return Crc24.of(bytes, 0, bytes.length);
    }
}
