package org.hizir.maps.drawing.dxf;

import java.io.IOException;

/** The pairs of a code and a value of which a DXF file consists. */
sealed interface Groups permits AsciiGroups, BinaryGroups {
    int END_OF_FILE = Integer.MIN_VALUE;

    /** Moves to the next pair, and returns its code or {@link #END_OF_FILE}. */
    int next() throws IOException;

    /** The value with one character for each byte, as its encoding is not known until the whole file is read. */
    String getRawText();

    double getNumber() throws IOException;

    /** Where the reader is in the file, for an error message: "line 12". */
    String describePosition();

    default DrawingException damaged(String how) {
        return new DrawingException("is damaged at " + describePosition() + ": " + how + ". Export the drawing again.");
    }

    default DrawingException cutOff() {
        return new DrawingException("is cut off at " + describePosition() + ". Copy or export the drawing again.");
    }
}
