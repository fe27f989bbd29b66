package org.hizir.telemetry.nmea;

import java.util.HexFormat;
import java.util.List;
import java.util.function.Consumer;

/** Finds the sound NMEA sentences in a stream of bytes, whatever lies between them. */
final class Sentences {
    /** The standard allows 82 characters, and precise receivers write more. */
    private static final int LONGEST = 300;

    private final Consumer<List<String>> listener;
    private final StringBuilder body = new StringBuilder();
    private boolean inSentence;
    private boolean sendsChecksums;

    /** The listener gets each sentence's fields, the first being such as {@code GNRMC}. */
    Sentences(Consumer<List<String>> listener) {
        this.listener = listener;
    }

    void accept(byte next) {
        if (next == '$') {
            body.setLength(0);
            inSentence = true;
        } else if (inSentence && (next < ' ' || body.length() == LONGEST)) {
            inSentence = false;
            // Some old receivers send no checksums. From any other, a line without one was cut short.
            if ((next == '\r' || next == '\n') && !sendsChecksums && body.indexOf("*") < 0) {
                publish(body.toString());
            }
        } else if (inSentence) {
            body.append((char) next);
            int star = body.length() - 3;
            if (star >= 0 && body.charAt(star) == '*') {
                inSentence = false;
                check(body.substring(0, star), body.substring(star + 1));
            }
        }
    }

    private void check(String text, String checksum) {
        if (HexFormat.of()
                .toHexDigits((byte) text.chars().reduce(0, (sum, letter) -> sum ^ letter))
                .equalsIgnoreCase(checksum)) {
            sendsChecksums = true;
            publish(text);
        }
    }

    private void publish(String text) {
        listener.accept(List.of(text.split(",", -1)));
    }
}
