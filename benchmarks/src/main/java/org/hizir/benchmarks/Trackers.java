package org.hizir.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.SocketChannel;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A fleet of devices on one thread, each with a connection of its own. It is bare, as it shares the cores with the centre. */
final class Trackers implements AutoCloseable {
    record Tally(long done, long turnedAway, long failed, double seconds) {
        double perSecond() {
            return done / seconds;
        }
    }

    private static final Pattern LENGTH = Pattern.compile("(?i)content-length: (\\d+)");

    private static final class Device {
        final int number;
        final StringBuilder heard = new StringBuilder();
        SocketChannel channel;
        long restUntilNanos = System.nanoTime();

        Device(int number, SocketChannel channel) {
            this.number = number;
            this.channel = channel;
        }
    }

    private final InetSocketAddress centre;
    private final Selector selector = Selector.open();
    private final Deque<Device> idle = new ArrayDeque<>();
    private final ByteBuffer buffer = ByteBuffer.allocateDirect(1 << 16);
    private final Map<Integer, Long> statuses = new HashMap<>();
    private int inFlight;

    Trackers(int port, int count) throws IOException {
        centre = new InetSocketAddress(InetAddress.getLoopbackAddress(), port);
        for (int number = 0; number < count; number++) {
            idle.add(new Device(number, SocketChannel.open()));
        }
    }

    /** Sends requests in turn, at most so many a second and so many at once. A device that is turned away rests for a second. */
    Tally run(Duration span, double perSecond, int atOnce, IntFunction<String> request) throws IOException {
        statuses.clear();
        long start = System.nanoTime();
        long sent = 0;
        for (long now = start; now - start < span.toNanos() || inFlight > 0; now = System.nanoTime()) {
            for (int tried = idle.size();
                    tried > 0
                            && now - start < span.toNanos()
                            && inFlight < atOnce
                            && sent < perSecond * (now - start) / 1e9;
                    tried--) {
                Device device = idle.remove();
                if (now - device.restUntilNanos < 0) {
                    idle.add(device);
                } else {
                    send(device, request.apply(device.number));
                    sent++;
                }
            }
            selector.select(key -> read((Device) key.attachment()), 1);
        }
        long done = statuses.getOrDefault(200, 0L) + statuses.getOrDefault(201, 0L);
        long turnedAway = statuses.getOrDefault(503, 0L);
        return new Tally(done, turnedAway, sent - done - turnedAway, (System.nanoTime() - start) / 1e9);
    }

    private void send(Device device, String request) throws IOException {
        if (!device.channel.isConnected()) {
            device.channel.close();
            device.channel = SocketChannel.open(centre);
            device.channel.configureBlocking(false).register(selector, SelectionKey.OP_READ, device);
        }
        device.channel.write(ByteBuffer.wrap(request.getBytes(UTF_8)));
        device.heard.setLength(0);
        device.heard.append(' ');
        inFlight++;
    }

    private void read(Device device) {
        try {
            boolean open = readMore(device);
            String heard = device.heard.toString();
            int head = heard.indexOf("\r\n\r\n");
            Matcher length = LENGTH.matcher(heard);
            boolean whole = head > 0
                    && (length.find()
                            ? heard.length() - head - 4 >= Integer.parseInt(length.group(1))
                            : heard.endsWith("0\r\n\r\n"));
            if (!open || (whole && heard.contains("Connection: close"))) {
                device.channel.close();
            }
            if (!heard.isEmpty() && (whole || !open)) {
                int status = whole ? Integer.parseInt(heard.substring(10, 13)) : 0;
                statuses.merge(status, 1L, Long::sum);
                device.restUntilNanos = System.nanoTime() + (status == 503 ? 1_000_000_000 : 0);
                device.heard.setLength(0);
                inFlight--;
                idle.add(device);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private boolean readMore(Device device) {
        try {
            boolean open = device.channel.read(buffer.clear()) >= 0;
            device.heard.append(StandardCharsets.ISO_8859_1.decode(buffer.flip()));
            return open;
        } catch (IOException reset) {
            return false;
        }
    }

    @Override
    public void close() throws IOException {
        for (Device device : idle) {
            device.channel.close();
        }
        selector.close();
    }
}
