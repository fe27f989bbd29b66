package org.hizir.telemetry.radio.link;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.DataLine;
import javax.sound.sampled.LineUnavailableException;
import javax.sound.sampled.Mixer;
import javax.sound.sampled.SourceDataLine;
import javax.sound.sampled.TargetDataLine;
import org.hizir.base.BadInputException;
import org.hizir.telemetry.radio.modem.Bell202;
import org.jspecify.annotations.Nullable;

/** A sound card as streams of {@link Pcm#plain} sound. */
public final class SoundCard {
    private static final String DEFAULT = "default";

    private final String name;
    private final AudioFormat format;

    /** Takes {@code default}, or part of a card's name. */
    public SoundCard(String name, int rate) {
        this.name = name;
        format = new AudioFormat((float) Bell202.requireRate(rate), Short.SIZE, 1, true, false);
    }

    public InputStream record() {
        try {
            TargetDataLine line = AudioSystem.getTargetDataLine(format, findMixer(TargetDataLine.class));
            line.open(format);
            line.start();
            return new AudioInputStream(line);
        } catch (LineUnavailableException | IllegalArgumentException e) {
            throw refuse("record", e);
        }
    }

    /** Opens the card's output. Flushing the stream waits until all has been played. */
    public OutputStream play() {
        try {
            SourceDataLine line = AudioSystem.getSourceDataLine(format, findMixer(SourceDataLine.class));
            line.open(format);
            line.start();
            return new ByteArrayOutputStream() {
                @Override
                public void flush() {
                    line.write(buf, 0, count);
                    line.drain();
                    reset();
                }
            };
        } catch (LineUnavailableException | IllegalArgumentException e) {
            throw refuse("play", e);
        }
    }

    private Mixer.@Nullable Info findMixer(Class<?> line) {
        if (name.equals(DEFAULT)) {
            return null;
        }
        return Arrays.stream(AudioSystem.getMixerInfo())
                .filter(info -> info.getName().contains(name)
                        && AudioSystem.getMixer(info).isLineSupported(new DataLine.Info(line, format)))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("no card of that name does"));
    }

    private BadInputException refuse(String verb, Exception cause) {
        List<String> names = Arrays.stream(AudioSystem.getMixerInfo())
                .map(Mixer.Info::getName)
                .toList();
        return new BadInputException(
                "The sound card '" + name + "' cannot " + verb + " 16-bit mono at this --rate (" + cause.getMessage()
                        + "). "
                        + (names.isEmpty()
                                ? "Java finds no card here; try --pcm-in and --pcm-out"
                                : "The cards are " + names),
                cause);
    }
}
