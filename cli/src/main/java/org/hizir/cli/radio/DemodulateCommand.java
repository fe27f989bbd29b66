package org.hizir.cli.radio;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.hizir.base.BadInputException;
import org.hizir.telemetry.radio.frame.FrameFinder;
import org.hizir.telemetry.radio.frame.Frames;
import org.hizir.telemetry.radio.modem.Demodulator;
import org.hizir.telemetry.radio.modem.Wav;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "demodulate", description = "Prints, in hex, each reply in a recording whose XOR holds.")
final class DemodulateCommand implements Runnable {
    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "FILE.wav")
    Path file;

    @Override
    public void run() {
        try (InputStream in = Files.newInputStream(file)) {
            Wav wav = Wav.open(file.toString(), in);
            // The radio may be on any channel, and mixing them would add the others' noise or cancel it out.
            List<Listener> listeners = new ArrayList<>();
            for (int channel = 0; channel < wav.pcm().channels(); channel++) {
                listeners.add(new Listener(wav.pcm().rate()));
            }
            Map<String, Long> printedAt = new HashMap<>();
            long frames = 0;
            byte[] block;
            do {
                block = wav.readBlock();
                frames += block.length / wav.pcm().frameBytes();
                for (int channel = 0; channel < listeners.size(); channel++) {
                    for (String reply : listeners.get(channel).read(wav.pcm().toSamples(block, channel))) {
                        print(reply, frames, wav.pcm().rate(), printedAt);
                    }
                }
            } while (block.length > 0);
        } catch (IOException e) {
            throw BadInputException.cannot("read", file, e);
        }
    }

    /** Prints a reply once. The same reply within less than its own length is the one burst, heard on another channel. */
    private void print(String reply, long frames, int rate, Map<String, Long> printedAt) {
        printedAt.values().removeIf(at -> frames - at > rate / 5);
        if (printedAt.putIfAbsent(reply, frames) == null) {
            spec.commandLine().getOut().println(reply);
        }
    }

    private static final class Listener {
        private final List<String> replies = new ArrayList<>();
        private final Demodulator modem;

        Listener(int rate) {
            modem = new Demodulator(rate, new FrameFinder(frame -> {
                if (Frames.isReply(frame)) {
                    replies.add(HexFormat.of().formatHex(frame));
                }
            }));
        }

        /** No samples mean the end. */
        List<String> read(float[] samples) {
            replies.clear();
            modem.accept(samples);
            if (samples.length == 0) {
                modem.finish();
            }
            return replies;
        }
    }
}
