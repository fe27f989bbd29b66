package org.hizir.server.dispatch.calls;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetSocketAddress;
import java.net.SocketException;
import java.net.SocketTimeoutException;
import java.util.Arrays;
import org.hizir.base.BadInputException;
import org.hizir.server.core.jobs.Job;
import org.hizir.server.core.jobs.Jobs;
import org.hizir.server.core.platform.Settings;
import org.hizir.server.core.platform.Sql;
import org.hizir.server.core.policy.Policies;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;

/** The UDP port that the exchange sends to. It hears only the addresses that the centre's policy names. */
@Component
public final class SipPort implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(SipPort.class);
    private static final int USUAL_PORT = 5060;
    private static final int LARGEST_DATAGRAM = 65_535;
    private static final int RECEIVE_BUFFER_BYTES = 4 << 20;

    private final DatagramSocket socket;
    private final Policies policies;
    private final SipRedirector redirector;
    private final byte[] buffer = new byte[LARGEST_DATAGRAM];

    SipPort(Settings settings, Policies policies, Sql sql, Switchboard switchboard, Calls calls, Jobs jobs)
            throws SocketException {
        this.policies = policies;
        socket = open(settings);
        socket.setSoTimeout((int) SipRedirector.LOOK_EVERY.toMillis());
        socket.setReceiveBufferSize(RECEIVE_BUFFER_BYTES);
        redirector = new SipRedirector(sql, switchboard, calls, this::send);
        jobs.assign(Job.sipPort, this::listen);
    }

    public int port() {
        return socket.getLocalPort();
    }

    /** A centre with no exchange must not fail to start because some other program has the usual port. */
    private static DatagramSocket open(Settings settings) throws SocketException {
        int port = requireNonNullElse(settings.sipPort(), USUAL_PORT);
        try {
            return new DatagramSocket(new InetSocketAddress(settings.host(), port));
        } catch (SocketException e) {
            if (settings.sipPort() != null) {
                throw new BadInputException(
                        "The SIP port " + port + " on " + settings.host()
                                + " is in use or cannot be opened. Stop what is using it, or choose another with HIZIR_SIP_PORT",
                        e);
            }
            DatagramSocket other = new DatagramSocket(new InetSocketAddress(settings.host(), 0));
            LOG.warn(
                    "The SIP port {} is in use, so this centre listens on {}. Choose one with HIZIR_SIP_PORT",
                    port,
                    other.getLocalPort());
            return other;
        }
    }

    private void listen() {
        DatagramPacket packet = new DatagramPacket(buffer, buffer.length);
        try {
            socket.receive(packet);
            if (policies.get().isExchange(packet.getAddress())) {
                byte[] datagram = Arrays.copyOf(buffer, packet.getLength());
                SipMessages.read(datagram)
                        .ifPresent(request ->
                                redirector.handle(request, datagram, (InetSocketAddress) packet.getSocketAddress()));
            }
        } catch (SocketTimeoutException quiet) {
            // Time to look at the calls that wait.
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        redirector.sendDue();
    }

    private void send(byte[] message, InetSocketAddress peer) {
        try {
            socket.send(new DatagramPacket(message, message.length, peer));
        } catch (IOException e) {
            LOG.warn("The exchange at {} cannot be reached: {}", peer, e.toString());
        }
    }

    @Override
    public void close() {
        socket.close();
    }
}
