package org.hizir.telemetry.radio.frame;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/**
 * Something that a crew did.
 *
 * @param subject the {@link Frames#shorten short id} of the mission or the text; for an emergency, a random number that tells
 *     one press from the next
 * @param hospital its {@link #codeOf code}, or 0
 */
public record CrewAction(Kind kind, int subject, int hospital) {
    public enum Kind {
        acknowledged(1),
        departed(2),
        onScene(3),
        leftScene(4),
        atHospital(5),
        leftHospital(6),
        atStation(7),
        textRead(8),
        emergency(9);

        final int code;

        Kind(int code) {
            this.code = code;
        }

        static Optional<Kind> find(int code) {
            return Arrays.stream(values()).filter(kind -> kind.code == code).findFirst();
        }
    }

    /** Two bytes, never 0, for a hospital's id as a crew types it: in either case, with any kind of i. */
    public static int codeOf(String hospitalId) {
        byte[] bytes =
                hospitalId.strip().toUpperCase(Locale.ROOT).replace('İ', 'I').getBytes(UTF_8);
        return 1 + Crc24.of(bytes, 0, bytes.length) % 0xFFFF;
    }
}
