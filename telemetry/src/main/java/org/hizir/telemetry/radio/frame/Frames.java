package org.hizir.telemetry.radio.frame;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Optional;

/** Frames to bytes and back. docs/radio.md has the layouts. */
public final class Frames {
    /** A frame has room for an id's remainder by this. */
    public static final int SHORT_IDS = 1 << 24;

    public static final int QUERY_BYTES = 5;
    public static final int REPLY_BYTES = 33;

    /** The signature, the type, the vehicle and the length. */
    private static final int HEADER_BYTES = 8;

    static final int LONGEST_BYTES = HEADER_BYTES + 3 + Order.LONGEST_TEXT_BYTES + Crc24.BYTES;

    private static final byte QUERY = 0x01;
    private static final byte[] REPLY = "AED".getBytes(US_ASCII);
    private static final byte[] SEALED = "HZ".getBytes(US_ASCII);
    private static final byte ACK = 'A';
    private static final byte RECEIPT = 'R';

    private Frames() {}

    public static int shorten(long id) {
        return (int) (id % SHORT_IDS);
    }

    public static byte[] encode(Frame frame) {
        if (frame instanceof Frame.Query) {
            return ByteBuffer.allocate(QUERY_BYTES)
                    .put(QUERY)
                    .putInt(frame.vehicle())
                    .array();
        }
        if (frame instanceof Frame.Reply reply) {
            return wrapBlock(ReplyBlock.encode(reply));
        }
        ByteBuffer body = ByteBuffer.allocate(LONGEST_BYTES).position(HEADER_BYTES);
        byte type;
        if (frame instanceof Frame.Dispatch dispatch) {
            type = dispatch.order().kind().code;
            Crc24.putTriple(body, dispatch.order().subject());
            body.put(dispatch.order().text().getBytes(UTF_8));
        } else if (frame instanceof Frame.Ack ack) {
            type = ACK;
            Crc24.putTriple(body.put(ack.kind().code), ack.subject());
            Crc24.putTriple(body, ack.digest());
        } else {
            CrewAction action = ((Frame.Receipt) frame).action();
            type = RECEIPT;
            Crc24.putTriple(body.put((byte) action.kind().code), action.subject());
            body.putChar((char) action.hospital());
        }
        int end = body.position();
        body.rewind().put(SEALED).put(type).putInt(frame.vehicle()).put((byte) (end - HEADER_BYTES));
        return Crc24.seal(body.position(end));
    }

    /** Empty unless the bytes are exactly one frame, all of whose checks hold. */
    public static Optional<Frame> decode(byte[] bytes) {
        if (isQuery(bytes, 0, bytes.length)) {
            return Optional.of(new Frame.Query(ByteBuffer.wrap(bytes).getInt(1)));
        }
        if (isReply(bytes)) {
            return ReplyBlock.decode(Arrays.copyOfRange(bytes, REPLY.length, REPLY.length + ReplyBlock.BYTES));
        }
        return isSealed(bytes, 0, bytes.length) ? decodeSealed(bytes) : Optional.empty();
    }

    /** The reply that carries any 28 bytes. */
    public static byte[] wrapBlock(byte[] block) {
        byte xor = 0;
        for (byte next : block) {
            xor ^= next;
        }
        byte[] check = HexFormat.of().withUpperCase().toHexDigits(xor).getBytes(US_ASCII);
        return ByteBuffer.allocate(REPLY_BYTES).put(REPLY).put(block).put(check).array();
    }

    /** Whether the signature and the XOR hold, whatever the block says. */
    public static boolean isReply(byte[] bytes) {
        return isReply(bytes, 0, bytes.length);
    }

    static boolean isFrame(byte[] bytes, int from, int to) {
        return isQuery(bytes, from, to) || isReply(bytes, from, to) || isSealed(bytes, from, to);
    }

    private static boolean isQuery(byte[] bytes, int from, int to) {
        return to - from == QUERY_BYTES && bytes[from] == QUERY;
    }

    private static boolean isReply(byte[] bytes, int from, int to) {
        int block = from + REPLY.length;
        return to - from == REPLY_BYTES
                && Arrays.equals(
                        bytes,
                        from,
                        to,
                        wrapBlock(Arrays.copyOfRange(bytes, block, block + ReplyBlock.BYTES)),
                        0,
                        REPLY_BYTES);
    }

    private static boolean isSealed(byte[] bytes, int from, int to) {
        int bodyBytes = to - from - HEADER_BYTES - Crc24.BYTES;
        return bodyBytes >= 0
                && Byte.toUnsignedInt(bytes[from + HEADER_BYTES - 1]) == bodyBytes
                && Arrays.equals(bytes, from, from + SEALED.length, SEALED, 0, SEALED.length)
                && Crc24.isSealed(Arrays.copyOfRange(bytes, from, to));
    }

    private static Optional<Frame> decodeSealed(byte[] bytes) {
        byte type = bytes[SEALED.length];
        int vehicle = ByteBuffer.wrap(bytes).getInt(SEALED.length + 1);
        ByteBuffer body = ByteBuffer.wrap(bytes, HEADER_BYTES, bytes.length - HEADER_BYTES - Crc24.BYTES);
        try {
            if (type == ACK) {
                return Order.OrderKind.find(body.get())
                        .map(kind -> new Frame.Ack(vehicle, kind, Crc24.readTriple(body), Crc24.readTriple(body)));
            }
            if (type == RECEIPT) {
                return ReplyBlock.readAction(body.get(), body).map(action -> new Frame.Receipt(vehicle, action));
            }
            return Order.OrderKind.find(type)
                    .map(kind -> new Frame.Dispatch(
                            vehicle,
                            new Order(
                                    kind,
                                    Crc24.readTriple(body),
                                    UTF_8.decode(body).toString())));
        } catch (BufferUnderflowException tooShort) {
            return Optional.empty();
        }
    }
}
