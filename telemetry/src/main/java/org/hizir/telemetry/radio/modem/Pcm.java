package org.hizir.telemetry.radio.modem;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** How samples lie in bytes: little-endian, with the channels interleaved. */
public record Pcm(int rate, int channels, int sampleBytes, boolean floating) {
    /** Signed 16-bit mono: what sound cards and pipes carry, and what the modem writes. */
    public static Pcm plain(int rate) {
        return new Pcm(Bell202.requireRate(rate), 1, Short.BYTES, false);
    }

    public static byte[] toPlainBytes(float[] samples) {
        ByteBuffer bytes = ByteBuffer.allocate(samples.length * Short.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        for (float sample : samples) {
            bytes.putShort((short) Math.round(Math.max(-1, Math.min(1, sample)) * Short.MAX_VALUE));
        }
        return bytes.array();
    }

    public int frameBytes() {
        return channels * sampleBytes;
    }

    /** One channel's samples, between -1 and 1. A frame that is cut short is left out. */
    public float[] toSamples(byte[] bytes, int channel) {
        ByteBuffer buffer = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        float[] samples = new float[bytes.length / frameBytes()];
        for (int i = 0; i < samples.length; i++) {
            int at = i * frameBytes() + channel * sampleBytes;
            samples[i] = floating ? readFloat(buffer, at) : readInteger(buffer, at);
        }
        return samples;
    }

    private float readFloat(ByteBuffer buffer, int at) {
        float value = sampleBytes == Float.BYTES ? buffer.getFloat(at) : (float) buffer.getDouble(at);
        // One NaN would deafen the modem for good.
        return Float.isNaN(value) ? 0 : Math.max(-1, Math.min(1, value));
    }

    /** Single bytes are unsigned. Of wider samples, the top 16 bits are plenty. */
    private float readInteger(ByteBuffer buffer, int at) {
        return sampleBytes == 1
                ? (Byte.toUnsignedInt(buffer.get(at)) - 128) / 128f
                : buffer.getShort(at + sampleBytes - Short.BYTES) / 32_768f;
    }
}
