package org.hizir.cli.radio;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.hizir.base.BadInputException;
import org.hizir.telemetry.radio.modem.Bell202;
import org.hizir.telemetry.radio.modem.Pcm;
import org.hizir.telemetry.radio.modem.Wav;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "modulate", description = "Writes each line of hex on standard input as one burst.")
final class ModulateCommand implements Runnable {
    private static final int PAUSES_PER_SECOND = 10;
    private static final int LONGEST_BURST_BYTES = 10_000;

    @Option(names = "--out", required = true, paramLabel = "FILE.wav")
    Path file;

    @Option(names = "--rate", paramLabel = "HZ", description = "Samples a second.")
    int rate = 48_000;

    @Override
    public void run() {
        byte[] pause = new byte[Bell202.requireRate(rate) / PAUSES_PER_SECOND * Short.BYTES];
        List<byte[]> bursts = readBursts();
        long soundBytes = bursts.stream()
                .mapToLong(burst -> toSound(burst).length + (long) pause.length)
                .sum();
        if (soundBytes >= Integer.MAX_VALUE) {
            throw new BadInputException("That is more than 2 GB of sound. Give fewer lines, or a lower --rate");
        }
        try (OutputStream out = Files.newOutputStream(file)) {
            out.write(Wav.header(rate, (int) soundBytes));
            for (byte[] burst : bursts) {
                out.write(toSound(burst));
                out.write(pause);
            }
        } catch (IOException e) {
            throw BadInputException.cannot("write", file, e);
        }
    }

    private byte[] toSound(byte[] burst) {
        return Pcm.toPlainBytes(Bell202.modulate(burst, LinkOptions.USUAL_LEAD, rate));
    }

    private static List<byte[]> readBursts() {
        List<String> lines = new BufferedReader(new InputStreamReader(System.in, UTF_8))
                .lines()
                .toList();
        List<byte[]> bursts = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            String hex = lines.get(i).replaceAll("\\s", "");
            if (hex.length() % 2 != 0
                    || hex.length() > 2 * LONGEST_BURST_BYTES
                    || !hex.chars().allMatch(HexFormat::isHexDigit)) {
                throw new BadInputException("Line " + (i + 1) + " of the input is not a burst. Give up to "
                        + LONGEST_BURST_BYTES + " bytes as pairs of hex digits, such as 0100000007");
            }
            if (!hex.isEmpty()) {
                bursts.add(HexFormat.of().parseHex(hex));
            }
        }
        if (bursts.isEmpty()) {
            throw new BadInputException("There is nothing to send. Give lines of hex on standard input");
        }
        return bursts;
    }
}
