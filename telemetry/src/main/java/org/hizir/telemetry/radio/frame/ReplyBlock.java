package org.hizir.telemetry.radio.frame;

import java.nio.ByteBuffer;
import java.time.Instant;
import java.util.Optional;
import org.hizir.telemetry.Reading;
import org.jspecify.annotations.Nullable;

/** The 28 bytes inside a reply. docs/radio.md has the layout. */
final class ReplyBlock {
    static final int BYTES = 28;

    private static final int LARGEST_TRIPLE = 0xFFFFFF;
    private static final long LAST_SECOND = 0xFFFF_FFFFL;
    private static final int UNKNOWN = 0xFF;
    private static final int EMERGENCY = 0x80;
    private static final int COURSE_STEP_DEGREES = 2;

    private ReplyBlock() {}

    static byte[] encode(Frame.Reply reply) {
        ByteBuffer bytes = ByteBuffer.allocate(BYTES).putInt(reply.vehicle());
        Reading fix = reply.fix();
        if (fix != null && fits(fix)) {
            putFix(bytes, fix);
        }
        CrewAction action = reply.action();
        bytes.position(16)
                .put((byte) ((reply.emergency() ? EMERGENCY : 0) | (action == null ? 0 : action.kind().code)));
        if (action != null) {
            Crc24.putTriple(bytes, action.subject());
            bytes.putChar((char) action.hospital());
            Crc24.putTriple(bytes, Math.max(0, Math.min(LARGEST_TRIPLE, reply.actionAgeSeconds())));
        }
        return Crc24.seal(bytes.position(BYTES - Crc24.BYTES));
    }

    static Optional<Frame> decode(byte[] block) {
        if (!Crc24.isSealed(block)) {
            return Optional.empty();
        }
        ByteBuffer bytes = ByteBuffer.wrap(block);
        int vehicle = bytes.getInt();
        Reading fix = readFix(bytes);
        int flags = Byte.toUnsignedInt(bytes.get());
        CrewAction action = readAction(flags & ~EMERGENCY, bytes).orElse(null);
        return Optional.of(new Frame.Reply(vehicle, fix, (flags & EMERGENCY) != 0, action, Crc24.readTriple(bytes)));
    }

    static Optional<CrewAction> readAction(int code, ByteBuffer bytes) {
        int subject = Crc24.readTriple(bytes);
        int hospital = bytes.getChar();
        return CrewAction.Kind.find(code).map(kind -> new CrewAction(kind, subject, hospital));
    }

    private static boolean fits(Reading fix) {
        return Math.abs(fix.lat()) <= 90
                && Math.abs(fix.lon()) <= 180
                && fix.time().getEpochSecond() <= LAST_SECOND;
    }

    private static void putFix(ByteBuffer bytes, Reading fix) {
        Double kmh = fix.speedKmh();
        Double course = fix.course();
        bytes.putInt((int) fix.time().getEpochSecond());
        Crc24.putTriple(bytes, (int) Math.round((fix.lat() + 90) / 180 * LARGEST_TRIPLE));
        Crc24.putTriple(bytes, (int) Math.round((fix.lon() + 180) / 360 * LARGEST_TRIPLE));
        bytes.put((byte) (kmh == null ? UNKNOWN : Math.min(UNKNOWN - 1, Math.round(kmh))));
        bytes.put((byte)
                (course == null ? UNKNOWN : Math.round(course / COURSE_STEP_DEGREES) % (360 / COURSE_STEP_DEGREES)));
    }

    private static @Nullable Reading readFix(ByteBuffer bytes) {
        long second = Integer.toUnsignedLong(bytes.getInt());
        double lat = toDegrees(Crc24.readTriple(bytes), 90);
        double lon = toDegrees(Crc24.readTriple(bytes), 180);
        int kmh = Byte.toUnsignedInt(bytes.get());
        int course = Byte.toUnsignedInt(bytes.get());
        if (second == 0) {
            return null;
        }
        return new Reading(
                Instant.ofEpochSecond(second),
                lat,
                lon,
                kmh == UNKNOWN ? null : (double) kmh,
                course == UNKNOWN ? null : (double) course * COURSE_STEP_DEGREES);
    }

    /** No step of the scale falls exactly on 0°, yet a receiver's 0,0 must stay 0,0, for the centre to set it aside. */
    private static double toDegrees(int steps, int limit) {
        return steps == LARGEST_TRIPLE / 2 + 1 ? 0 : Math.round((2.0 * steps / LARGEST_TRIPLE - 1) * limit * 1e6) / 1e6;
    }
}
