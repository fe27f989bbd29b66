package org.hizir.telemetry.radio.frame;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.nio.ByteBuffer;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hizir.base.Point;
import org.hizir.telemetry.Reading;
import org.junit.jupiter.api.Test;

class FramesTest {
    private static byte[] randomBytes(Random random, int count) {
        byte[] bytes = new byte[count];
        random.nextBytes(bytes);
        return bytes;
    }

    private static <T> T pick(Random random, T[] choices) {
        return choices[random.nextInt(choices.length)];
    }

    private static Frame randomCheckedFrame(Random random) {
        int vehicle = random.nextInt(1, Integer.MAX_VALUE);
        int subject = random.nextInt(Frames.SHORT_IDS);
        var action = new CrewAction(pick(random, CrewAction.Kind.values()), subject, random.nextInt(1 << 16));
        var order = new Order(
                pick(random, Order.OrderKind.values()), subject, "Iğdır Şoförü 🚑".repeat(random.nextInt(20)));
        return switch (random.nextInt(4)) {
            case 0 -> new Frame.Reply(vehicle, null, random.nextBoolean(), action, random.nextInt(1 << 24));
            case 1 -> new Frame.Receipt(vehicle, action);
            case 2 -> new Frame.Dispatch(vehicle, order);
            default -> Frame.Ack.of(vehicle, order);
        };
    }

    private static Reading carry(Reading fix) {
        byte[] bytes = Frames.encode(new Frame.Reply(7, fix, false, null, 0));
        assertThat(bytes).hasSize(33).startsWith("AED".getBytes(US_ASCII));
        return requireNonNull(((Frame.Reply) Frames.decode(bytes).orElseThrow()).fix());
    }

    @Test
    void theQueryAndTheCrcAreThePublishedOnes() {
        assertThat(HexFormat.of().formatHex(Frames.encode(new Frame.Query(258))))
                .isEqualTo("0100000102");
        assertThat(Crc24.of("123456789".getBytes(US_ASCII), 0, 9)).isEqualTo(0x21CF02);
    }

    @Property(seed = "1", tries = 300)
    void aFixKeepsItsPlaceToTwoMetres(@ForAll long seed) {
        Random random = new Random(seed);
        double kmh = random.nextInt(250);
        double course = 2.0 * random.nextInt(180);
        Instant time = Instant.ofEpochSecond(random.nextLong(1, 1L << 32));
        Reading sent = new Reading(time, random.nextDouble(-90, 90), random.nextDouble(-180, 180), kmh, course);

        Reading got = carry(sent);

        assertThat(new Point(got.lat(), got.lon()).metersTo(new Point(sent.lat(), sent.lon())))
                .isLessThan(2);
        assertThat(got).isEqualTo(new Reading(time, got.lat(), got.lon(), kmh, course));
    }

    @Test
    void whatIsUnknownStaysUnknownAndZeroStaysZero() {
        Reading blank = new Reading(Instant.parse("2026-03-01T09:30:00Z"), 0, 0, null, null);
        assertThat(carry(blank)).isEqualTo(blank);
    }

    @Property(seed = "2", tries = 300)
    void aFrameIsFoundAfterNoiseAndAfterOneThatWasCutShort(@ForAll long seed) {
        Random random = new Random(seed);
        Frame sent = randomCheckedFrame(random);
        byte[] other = Frames.encode(randomCheckedFrame(random));
        List<Frame> found = new ArrayList<>();
        FrameFinder finder = new FrameFinder(bytes -> Frames.decode(bytes).ifPresent(found::add));

        for (byte[] part : List.of(
                randomBytes(random, 300),
                Arrays.copyOf(other, random.nextInt(other.length - 2)),
                Frames.encode(sent))) {
            for (byte next : part) {
                finder.accept(next);
            }
        }

        assertThat(found).filteredOn(frame -> !(frame instanceof Frame.Query)).containsExactly(sent);
    }

    @Property(seed = "3", tries = 500)
    void twoErrorsThatCancelInTheXorAreCaught(@ForAll long seed) {
        Random random = new Random(seed);
        byte[] bytes = Frames.encode(randomCheckedFrame(random));
        int first = random.nextInt(3, bytes.length - 3);
        byte error = (byte) random.nextInt(1, 256);
        bytes[first] ^= error;
        bytes[random.nextInt(first + 1, bytes.length - 2)] ^= error;

        assertThat(Frames.decode(bytes)).isEmpty();
    }

    @Property(seed = "4", tries = 300)
    void aSoundCrcAroundNonsenseIsNoCrash(@ForAll long seed) {
        Random random = new Random(seed);
        int length = random.nextInt(3);
        ByteBuffer bytes =
                ByteBuffer.allocate(20).put("HZ".getBytes(US_ASCII)).put((byte) "ARMETx".charAt(random.nextInt(6)));
        bytes.putInt(7).put((byte) length).put(randomBytes(random, length));

        assertThat(Frames.decode(Crc24.seal(bytes))).isEmpty();
    }

    @Test
    void aLongTextIsCutBetweenLettersAndSaysSo() {
        assertThat(new Order(Order.OrderKind.text, 1, "a" + "ş".repeat(500)).text())
                .matches("aş+… \\(devamını sorun\\)");
    }

    @Property(tries = 2000, seed = "1")
    void anyBlockWithARightCheckIsAFrameOrNothing(@ForAll long seed) {
        byte[] block = new byte[28];
        new Random(seed).nextBytes(block);
        assertThatCode(() -> Frames.decode(Frames.wrapBlock(block))).doesNotThrowAnyException();
        assertThatCode(() -> Frames.decode(Arrays.copyOf(Frames.wrapBlock(block), block[0] & 63)))
                .doesNotThrowAnyException();
    }
}
