package org.hizir.telemetry.radio.link;

import com.fazecast.jSerialComm.SerialPort;
import com.fazecast.jSerialComm.SerialPortInvalidPortException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.hizir.base.BadInputException;

/** A serial port at 8N1. */
public final class Port {
    /** The input to which the radio's squelch, or the modem's carrier detect, is wired. */
    public enum BusyLine {
        dcd,
        cts,
        dsr,
        none
    }

    private final String name;
    private final SerialPort port;

    private Port(String name, SerialPort port) {
        this.name = name;
        this.port = port;
    }

    public static Port open(String name, int baud) {
        SerialPort port;
        try {
            port = SerialPort.getCommPort(name);
        } catch (SerialPortInvalidPortException e) {
            throw new BadInputException("There is no serial port " + name + ". Give one such as /dev/ttyUSB0", e);
        }
        port.setComPortParameters(baud, 8, SerialPort.ONE_STOP_BIT, SerialPort.NO_PARITY);
        port.setComPortTimeouts(SerialPort.TIMEOUT_READ_SEMI_BLOCKING | SerialPort.TIMEOUT_WRITE_BLOCKING, 0, 0);
        // Otherwise opening the port would key the transmitter.
        port.clearRTS();
        if (!port.openPort()) {
            throw new BadInputException(
                    "The serial port " + name + " cannot be opened (error " + port.getLastErrorCode()
                            + "). Check that it is one, that no other program has it, and that this user is in its group, often dialout");
        }
        return new Port(name, port);
    }

    public InputStream in() {
        return port.getInputStream();
    }

    public OutputStream out() {
        return port.getOutputStream();
    }

    public PushToTalk keyByRts() {
        if (!port.clearRTS()) {
            throw new BadInputException(
                    name + " has no RTS line to key the radio with. For a modem that keys it by itself, give --no-rts");
        }
        // A transmitter that is left keyed jams the channel for everyone.
        SerialPort.addShutdownHook(new Thread(port::clearRTS));
        return on -> {
            if (!(on ? port.setRTS() : port.clearRTS())) {
                throw new IOException("RTS of " + name + " cannot be set");
            }
        };
    }

    public void close() {
        port.closePort();
    }

    public boolean isRaised(BusyLine line) {
        return switch (line) {
            case dcd -> port.getDCD();
            case cts -> port.getCTS();
            case dsr -> port.getDSR();
            case none -> false;
        };
    }
}
