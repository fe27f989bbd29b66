package org.hizir.cli.tags;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.function.Consumer;
import org.llrp.ltk.exceptions.InvalidLLRPMessageException;
import org.llrp.ltk.generated.LLRPMessageFactory;
import org.llrp.ltk.generated.enumerations.ConnectionAttemptStatusType;
import org.llrp.ltk.generated.enumerations.StatusCode;
import org.llrp.ltk.generated.interfaces.EPCParameter;
import org.llrp.ltk.generated.messages.ADD_ROSPEC_RESPONSE;
import org.llrp.ltk.generated.messages.ENABLE_ROSPEC_RESPONSE;
import org.llrp.ltk.generated.messages.ERROR_MESSAGE;
import org.llrp.ltk.generated.messages.KEEPALIVE;
import org.llrp.ltk.generated.messages.KEEPALIVE_ACK;
import org.llrp.ltk.generated.messages.READER_EVENT_NOTIFICATION;
import org.llrp.ltk.generated.messages.RO_ACCESS_REPORT;
import org.llrp.ltk.generated.parameters.EPCData;
import org.llrp.ltk.generated.parameters.EPC_96;
import org.llrp.ltk.generated.parameters.LLRPStatus;
import org.llrp.ltk.types.LLRPMessage;

/** One connection to a reader that speaks LLRP 1.0.1. */
final class LlrpReader {
    private static final int HEADER_BYTES = 10;
    private static final int MOST_BYTES = 1 << 20;
    private static final int SILENCE_MILLIS = 3 * InventoryRequests.KEEPALIVE_MILLIS;

    private final DataInputStream in;
    private final OutputStream out;
    private final Consumer<String> tags;
    private final Runnable reading;
    private final Iterator<LLRPMessage> setUp = InventoryRequests.listRequests().iterator();

    private LlrpReader(Socket socket, Consumer<String> tags, Runnable reading) throws IOException {
        in = new DataInputStream(new BufferedInputStream(socket.getInputStream()));
        out = socket.getOutputStream();
        this.tags = tags;
        this.reading = reading;
    }

    /** Passes on each tag's EPC in hex, until the connection fails. */
    static void listen(String host, int port, Consumer<String> tags, Runnable reading) throws IOException {
        try (Socket socket = new Socket()) {
            socket.connect(new InetSocketAddress(host, port), SILENCE_MILLIS);
            socket.setSoTimeout(SILENCE_MILLIS);
            LlrpReader reader = new LlrpReader(socket, tags, reading);
            while (true) {
                reader.handle(reader.receive());
            }
        } catch (InvalidLLRPMessageException e) {
            throw new IOException("it sent a message that is not LLRP", e);
        }
    }

    private LLRPMessage receive() throws IOException, InvalidLLRPMessageException {
        short versionAndType = in.readShort();
        int length = in.readInt();
        if (length < HEADER_BYTES || length > MOST_BYTES) {
            throw new IOException("it does not speak LLRP");
        }
        byte[] bytes = ByteBuffer.allocate(length)
                .putShort(versionAndType)
                .putInt(length)
                .array();
        in.readFully(bytes, Short.BYTES + Integer.BYTES, length - Short.BYTES - Integer.BYTES);
        return LLRPMessageFactory.createLLRPMessage(bytes);
    }

    /** The reader greets first, and each request waits for the answer to the last. */
    private void handle(LLRPMessage message) throws IOException, InvalidLLRPMessageException {
        if (message instanceof RO_ACCESS_REPORT report) {
            report.getTagReportDataList().forEach(data -> tags.accept(toHex(data.getEPCParameter())));
        } else if (message instanceof KEEPALIVE) {
            var acknowledgement = new KEEPALIVE_ACK();
            acknowledgement.setMessageID(message.getMessageID());
            out.write(acknowledgement.encodeBinary());
        } else if (message instanceof READER_EVENT_NOTIFICATION notice) {
            var attempt = notice.getReaderEventNotificationData().getConnectionAttemptEvent();
            if (attempt != null && attempt.getStatus().intValue() == ConnectionAttemptStatusType.Success) {
                sendNext();
            } else if (attempt != null
                    && attempt.getStatus().intValue() != ConnectionAttemptStatusType.Another_Connection_Attempted) {
                throw new IOException("another program is connected to it");
            }
        } else if (message instanceof ENABLE_ROSPEC_RESPONSE enabled) {
            requireSuccess(enabled.getLLRPStatus());
            reading.run();
        } else {
            if (message instanceof ADD_ROSPEC_RESPONSE added) {
                requireSuccess(added.getLLRPStatus());
            } else if (message instanceof ERROR_MESSAGE error) {
                requireSuccess(error.getLLRPStatus());
            }
            sendNext();
        }
    }

    private void sendNext() throws IOException, InvalidLLRPMessageException {
        if (setUp.hasNext()) {
            out.write(setUp.next().encodeBinary());
        }
    }

    private static void requireSuccess(LLRPStatus status) throws IOException {
        if (status.getStatusCode().intValue() != StatusCode.M_Success) {
            throw new IOException("it refuses to read: " + status.getStatusCode());
        }
    }

    /** Makes the hex from the bytes, as the library's own text drops leading zeros. */
    private static String toHex(EPCParameter epc) {
        byte[] bytes = epc instanceof EPC_96 common
                ? common.getEPC().encodeBinary().toByteArray()
                : ((EPCData) epc).getEPC().encodeBinary().toByteArray();
        return HexFormat.of().withUpperCase().formatHex(bytes, epc instanceof EPC_96 ? 0 : Short.BYTES, bytes.length);
    }
}
