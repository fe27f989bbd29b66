package org.hizir.cli;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.hizir.telemetry.radio.modem.Pcm;

/** One audio channel in real time, between ends that each have the named pipes NAME.in and NAME.out. */
final class NoisyAir implements AutoCloseable {
    static final int RATE = 8000;

    private static final int BLOCK_MILLIS = 20;
    private static final int BLOCK_SAMPLES = RATE * BLOCK_MILLIS / 1000;
    /** 12 dB Eb/N0, for the modem's amplitude of a half. */
    private static final double NOISE = 0.5 * Math.sqrt(RATE / 4800.0 / Math.pow(10, 1.2));

    private final List<FileInputStream> microphones = new ArrayList<>();
    private final List<RandomAccessFile> speakers = new ArrayList<>();
    private final Random random = new Random(1);
    private final java.util.concurrent.ScheduledExecutorService timer =
            java.util.concurrent.Executors.newSingleThreadScheduledExecutor();
    private final java.util.concurrent.Future<?> carrying;

    NoisyAir(Path folder, String... ends) throws IOException {
        for (String end : ends) {
            microphones.add(new FileInputStream(
                    new RandomAccessFile(folder.resolve(end + ".out").toFile(), "rw").getFD()));
            speakers.add(new RandomAccessFile(folder.resolve(end + ".in").toFile(), "rw"));
        }
        carrying = timer.scheduleAtFixedRate(this::carry, 0, BLOCK_MILLIS, TimeUnit.MILLISECONDS);
    }

    private void carry() {
        try {
            float[] air = new float[BLOCK_SAMPLES];
            for (InputStream microphone : microphones) {
                byte[] bytes = new byte[Math.min(microphone.available(), BLOCK_SAMPLES * Short.BYTES)];
                microphone.readNBytes(bytes, 0, bytes.length);
                float[] sent = Pcm.plain(RATE).toSamples(bytes, 0);
                for (int i = 0; i < sent.length; i++) {
                    air[i] += sent[i];
                }
            }
            for (int i = 0; i < air.length; i++) {
                air[i] = (float) (0.5 * (air[i] + NOISE * random.nextGaussian()));
            }
            for (RandomAccessFile speaker : speakers) {
                speaker.write(Pcm.toPlainBytes(air));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() throws IOException {
        carrying.cancel(false);
        timer.shutdown();
        for (InputStream microphone : microphones) {
            microphone.close();
        }
        for (RandomAccessFile speaker : speakers) {
            speaker.close();
        }
    }
}
