package org.hizir.maps.drawing.dxf;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;

/** Reads DXF as text: a code on one line and its value on the next. */
final class AsciiGroups implements Groups {
    private static final int COMMENT = 999;

    private final BufferedReader lines;
    private long lineNumber;
    private String value = "";

    AsciiGroups(InputStream in) {
        lines = new BufferedReader(new InputStreamReader(in, ISO_8859_1), 1 << 16);
    }

    @Override
    public int next() throws IOException {
        while (readLine()) {
            if (value.isBlank()) {
                continue;
            }
            int code = parseCode();
            if (!readLine()) {
                break;
            }
            if (code != COMMENT) {
                return code;
            }
        }
        return END_OF_FILE;
    }

    private boolean readLine() throws IOException {
        String line = lines.readLine();
        if (line == null) {
            return false;
        }
        value = line;
        lineNumber++;
        return true;
    }

    private int parseCode() {
        try {
            return Short.parseShort(value.strip());
        } catch (NumberFormatException notACode) {
            throw damaged("a group code should stand there");
        }
    }

    @Override
    public String getRawText() {
        return value;
    }

    @Override
    public double getNumber() throws IOException {
        try {
            // Some exporters write numbers as their Turkish Windows does.
            return Double.parseDouble(value.replace(',', '.'));
        } catch (NumberFormatException notANumber) {
            throw lines.readLine() == null ? cutOff() : damaged("a number should stand there");
        }
    }

    @Override
    public String describePosition() {
        return "line " + lineNumber;
    }
}
