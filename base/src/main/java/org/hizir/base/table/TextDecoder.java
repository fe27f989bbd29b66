package org.hizir.base.table;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;

/** Turns a text file's bytes into the text that its author saw. */
final class TextDecoder {
    private static final Charset WINDOWS_TURKISH = Charset.forName("windows-1254");

    private TextDecoder() {}

    static String decode(byte[] bytes) {
        String text = decodeAsMarked(bytes);
        return mendLetters(text.startsWith("\uFEFF") ? text.substring(1) : text);
    }

    private static String decodeAsMarked(byte[] bytes) {
        if (bytes.length >= 2 && ((bytes[0] == (byte) 0xFF && bytes[1] == (byte) 0xFE) || bytes[1] == 0)) {
            return new String(bytes, UTF_16LE);
        }
        if (bytes.length >= 2 && ((bytes[0] == (byte) 0xFE && bytes[1] == (byte) 0xFF) || bytes[0] == 0)) {
            return new String(bytes, UTF_16BE);
        }
        try {
            return UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
        } catch (CharacterCodingException notUtf8) {
            return new String(bytes, WINDOWS_TURKISH);
        }
    }

    /** Public registers are often Windows-1254 read as Latin-1, which turns six Turkish letters into Icelandic ones. */
    private static String mendLetters(String text) {
        return text.replace('Ý', 'İ')
                .replace('ý', 'ı')
                .replace('Þ', 'Ş')
                .replace('þ', 'ş')
                .replace('Ð', 'Ğ')
                .replace('ð', 'ğ');
    }
}
