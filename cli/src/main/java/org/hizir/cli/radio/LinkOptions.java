package org.hizir.cli.radio;

import static java.util.Objects.requireNonNull;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Objects;
import java.util.stream.Stream;
import org.hizir.base.BadInputException;
import org.hizir.telemetry.radio.link.AudioLink;
import org.hizir.telemetry.radio.link.Link;
import org.hizir.telemetry.radio.link.Port;
import org.hizir.telemetry.radio.link.PushToTalk;
import org.hizir.telemetry.radio.link.SerialLink;
import org.hizir.telemetry.radio.link.SoundCard;
import org.hizir.telemetry.radio.modem.Bell202;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How the radio is wired to this computer. */
final class LinkOptions {
    static final Duration USUAL_LEAD = Duration.ofMillis(150);

    @Option(names = "--serial", paramLabel = "PORT", description = "A Bell 202 modem, with push-to-talk on RTS.")
    @Nullable
    String serial;

    @Option(names = "--no-rts", description = "The serial modem keys the radio by itself.")
    boolean noRts;

    @Option(
            names = "--busy-line",
            paramLabel = "LINE",
            description =
                    "The serial modem's line that is raised while the channel is in use: ${COMPLETION-CANDIDATES}.")
    Port.BusyLine busyLine = Port.BusyLine.dcd;

    @Option(names = "--sound", paramLabel = "CARD", description = "A sound card: 'default', or part of its name.")
    @Nullable
    String sound;

    @Option(
            names = "--pcm-in",
            paramLabel = "PIPE",
            description = "The radio's sound, as signed 16-bit little-endian mono.")
    @Nullable
    Path pcmIn;

    @Option(names = "--pcm-out", paramLabel = "PIPE", description = "Where to write the sound to send.")
    @Nullable
    Path pcmOut;

    @Option(names = "--rate", paramLabel = "HZ", description = "Samples a second, of the card or the pipes.")
    int rate = 48_000;

    @Option(
            names = "--ptt",
            paramLabel = "PORT",
            description =
                    "With a card or pipes: the serial port whose RTS keys the radio. Without it, the radio's VOX must.")
    @Nullable
    String ptt;

    @Option(
            names = "--lead",
            paramLabel = "MS",
            description = "The mark before each burst, while the transmitter and any repeater come up.")
    int leadMillis = (int) USUAL_LEAD.toMillis();

    Link open() {
        Duration lead = Duration.ofMillis(
                RadioCommand.requireWithin("--lead", leadMillis, (int) Bell202.SHORTEST_LEAD.toMillis(), 2000));
        if (Stream.of(serial, sound, pcmIn).filter(Objects::nonNull).count() != 1
                || (pcmIn == null) != (pcmOut == null)) {
            throw new BadInputException(
                    "Say how the radio is wired, in one way: --serial PORT, --sound CARD, or --pcm-in PIPE with --pcm-out PIPE");
        }
        if (serial != null) {
            Port port = Port.open(serial, Bell202.BAUD);
            PushToTalk key = ptt != null || noRts ? openPtt() : port.keyByRts();
            return new SerialLink(port.in(), port.out(), key, () -> port.isRaised(busyLine), lead).listen();
        }
        if (sound != null) {
            SoundCard card = new SoundCard(sound, rate);
            InputStream in = card.record();
            return new AudioLink(() -> in, card.play(), rate, openPtt(), lead).listen();
        }
        return openPipes(requireNonNull(pcmIn), requireNonNull(pcmOut), lead);
    }

    private Link openPipes(Path in, Path out, Duration lead) {
        if (!Files.isReadable(in)) {
            throw new BadInputException("--pcm-in " + in + " cannot be read. Make a pipe with mkfifo");
        }
        try {
            // Opened to read as well, a named pipe does not wait for its other end, which may be waiting for ours.
            OutputStream sink = new FileOutputStream(new RandomAccessFile(out.toFile(), "rw").getFD());
            return new AudioLink(() -> Files.newInputStream(in), sink, rate, openPtt(), lead).listen();
        } catch (IOException e) {
            throw BadInputException.cannot("write", out, e);
        }
    }

    private PushToTalk openPtt() {
        return ptt == null ? PushToTalk.NONE : Port.open(ptt, Bell202.BAUD).keyByRts();
    }
}
