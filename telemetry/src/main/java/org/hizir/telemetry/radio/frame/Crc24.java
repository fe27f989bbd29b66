package org.hizir.telemetry.radio.frame;

import java.nio.ByteBuffer;

/** OpenPGP's CRC, and the three-byte numbers that frames are full of. */
final class Crc24 {
    static final int BYTES = 3;
    private static final int START = 0xB704CE;
    private static final int POLYNOMIAL = 0x1864CFB;

    private Crc24() {}

    static int of(byte[] bytes, int from, int to) {
        int crc = START;
        for (int i = from; i < to; i++) {
            crc ^= Byte.toUnsignedInt(bytes[i]) << 16;
            for (int bit = 0; bit < 8; bit++) {
                crc = crc << 1 ^ ((crc & 0x800000) == 0 ? 0 : POLYNOMIAL);
            }
        }
        return crc;
    }

    /** Ends what has been written with its CRC. */
    static byte[] seal(ByteBuffer bytes) {
        int length = bytes.position();
        byte[] sealed = new byte[length + BYTES];
        bytes.get(0, sealed, 0, length);
        putTriple(ByteBuffer.wrap(sealed, length, BYTES), of(sealed, 0, length));
        return sealed;
    }

    static boolean isSealed(byte[] bytes) {
        return of(bytes, 0, bytes.length) == 0;
    }

    static void putTriple(ByteBuffer bytes, int value) {
        bytes.put((byte) (value >> 16)).putShort((short) value);
    }

    static int readTriple(ByteBuffer bytes) {
        return Byte.toUnsignedInt(bytes.get()) << 16 | bytes.getChar();
    }
}
