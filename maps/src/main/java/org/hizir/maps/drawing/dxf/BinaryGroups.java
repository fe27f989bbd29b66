package org.hizir.maps.drawing.dxf;

import java.io.IOException;
import java.io.InputStream;

/** Reads binary DXF: little-endian codes, each followed by a value whose size the code decides. */
final class BinaryGroups implements Groups {
    static final String SENTINEL = "AutoCAD Binary DXF\r\n\u001A\0";

    /** In files with codes of one byte, this says that a code of two bytes follows. */
    private static final int WIDE_CODE = 255;

    private final InputStream in;
    private final boolean narrowCodes;
    private final StringBuilder text = new StringBuilder();
    private double number;
    private long offset = SENTINEL.length();

    /** @param head the file's first bytes */
    BinaryGroups(InputStream in, String head) throws IOException {
        this.in = in;
        in.skipNBytes(SENTINEL.length());
        // The first code is 0 and its value a word. Old releases spend one byte on the code, and later ones two.
        narrowCodes = head.startsWith("\0S", SENTINEL.length());
    }

    @Override
    public int next() throws IOException {
        int code = (int) readBytes(narrowCodes ? 1 : 2);
        if (narrowCodes && code == WIDE_CODE) {
            code = (int) readBytes(2);
        }
        text.setLength(0);
        if (isIn(code, 10, 59, 110, 149, 210, 239, 460, 469, 1010, 1059)) {
            number = Double.longBitsToDouble(readBytes(Long.BYTES));
        } else if (isIn(code, 60, 79, 170, 179, 270, 289, 370, 389, 400, 409, 1060, 1070)) {
            number = (short) readBytes(Short.BYTES);
        } else if (isIn(code, 90, 99, 420, 429, 440, 459, 1071, 1071)) {
            number = (int) readBytes(Integer.BYTES);
        } else if (isIn(code, 160, 169)) {
            number = (double) readBytes(Long.BYTES);
        } else if (isIn(code, 290, 299)) {
            number = readByte();
        } else if (isIn(code, 310, 319, 1004, 1004)) {
            for (int left = readByte(); left > 0; left--) {
                readByte();
            }
        } else if (code <= 1071) {
            for (int letter = readByte(); letter != 0; letter = readByte()) {
                text.append((char) letter);
            }
        } else {
            throw damaged("a group code should stand there");
        }
        return code;
    }

    /** The ranges are given as first, last, first, last. */
    private static boolean isIn(int code, int... ranges) {
        for (int i = 0; i < ranges.length; i += 2) {
            if (code >= ranges[i] && code <= ranges[i + 1]) {
                return true;
            }
        }
        return false;
    }

    private long readBytes(int count) throws IOException {
        long value = 0;
        for (int i = 0; i < count; i++) {
            value |= (long) readByte() << (Byte.SIZE * i);
        }
        return value;
    }

    private int readByte() throws IOException {
        int value = in.read();
        if (value < 0) {
            throw cutOff();
        }
        offset++;
        return value;
    }

    @Override
    public String getRawText() {
        return text.toString();
    }

    @Override
    public double getNumber() {
        return number;
    }

    @Override
    public String describePosition() {
        return "byte " + offset;
    }
}
