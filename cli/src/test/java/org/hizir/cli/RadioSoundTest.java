package org.hizir.cli;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import org.hizir.telemetry.radio.frame.Frames;
import org.hizir.telemetry.radio.modem.Bell202;
import org.hizir.telemetry.radio.modem.Wav;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RadioSoundTest {
    private static final byte[] REPLY = Frames.wrapBlock("any twenty-eight bytes do it".getBytes(US_ASCII));
    private static final String HEX = HexFormat.of().formatHex(REPLY);
    private static final int RATE = 44_100;

    @TempDir
    Path folder;

    private Result demodulate(byte[] file) throws IOException {
        return Result.run(
                "radio",
                "demodulate",
                Files.write(folder.resolve("air.wav"), file).toString());
    }

    private Result modulate(String input) {
        InputStream before = System.in;
        System.setIn(new ByteArrayInputStream(input.getBytes(US_ASCII)));
        try {
            return Result.run(
                    "radio", "modulate", "--out", folder.resolve("out.wav").toString());
        } finally {
            System.setIn(before);
        }
    }

    /** One reply, with each channel at its gain, and a chunk of odd length before the sound. */
    private static byte[] record(int coding, int bits, double... gains) {
        float[] sound = Bell202.modulate(REPLY, Bell202.SHORTEST_LEAD, RATE);
        int size = sound.length * gains.length * bits / 8;
        ByteBuffer file =
                ByteBuffer.allocate(54 + size).order(ByteOrder.LITTLE_ENDIAN).put(Wav.header(RATE, size), 0, 36);
        file.putShort(20, (short) coding).putShort(22, (short) gains.length).putShort(34, (short) bits);
        file.put("LIST".getBytes(US_ASCII))
                .putInt(1)
                .putShort((short) 0)
                .put("data".getBytes(US_ASCII))
                .putInt(size);
        for (float sample : sound) {
            for (double gain : gains) {
                long value = coding == 3
                        ? Float.floatToIntBits((float) (sample * gain))
                        : Math.round(sample * gain * (1L << (bits - 1))) + (bits == 8 ? 128 : 0);
                for (int shift = 0; shift < bits; shift += 8) {
                    file.put((byte) (value >> shift));
                }
            }
        }
        return file.array();
    }

    @ParameterizedTest
    @CsvSource({"1, 8", "1, 16", "1, 24", "1, 32", "3, 32"})
    void readsMonoAndStereoHoweverItIsWiredAndAFileThatWasCutOff(int coding, int bits) throws IOException {
        byte[] mono = record(coding, bits, 1);
        for (byte[] file : List.of(
                mono,
                Arrays.copyOf(mono, mono.length - 101),
                record(coding, bits, 0, 1),
                record(coding, bits, 1, -1))) {
            assertThat(demodulate(file).out().lines()).containsExactly(HEX);
        }
    }

    @Test
    void whatIsSentTwiceIsReadTwice() throws IOException {
        assertThat(modulate(HEX + "\r\n\n" + HEX + "\n").exitCode()).isZero();
        assertThat(demodulate(Files.readAllBytes(folder.resolve("out.wav")))
                        .out()
                        .lines())
                .containsExactly(HEX, HEX);
    }

    @Test
    void badInputIsRefusedWithItsReason() throws IOException {
        demodulate(new byte[0]).assertRefused("is empty");
        demodulate("ID3 and so on, an MP3".getBytes(US_ASCII)).assertRefused("is not a WAV file");
        demodulate(record(7, 8, 1)).assertRefused("is compressed");
        demodulate(Arrays.copyOf(record(1, 16, 1), 30)).assertRefused("ends before its sound begins");
        demodulate(Wav.header(4000, 0)).assertRefused("not 4000");
        Result.run("radio", "demodulate", "none.wav").assertRefused("no such file");
        modulate("01\nxyz\n").assertRefused("Line 2");
        assertThat(folder.resolve("out.wav")).doesNotExist();
        Result.run("radio", "base", "--centre", "centre", "--data", folder.toString())
                .assertRefused("--centre must be");
        Result.run(
                        "radio",
                        "vehicle",
                        "--id",
                        "1",
                        "--gps",
                        folder.resolve("air.wav").toString(),
                        "--data",
                        folder.toString())
                .assertRefused("Say how the radio is wired");
    }
}
