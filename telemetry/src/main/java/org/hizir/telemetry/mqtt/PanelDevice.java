package org.hizir.telemetry.mqtt;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import org.hizir.telemetry.mqtt.Payload.InformDrivers;
import org.hizir.telemetry.mqtt.Payload.PanelStatus;
import org.jspecify.annotations.Nullable;

/** A panel at the roadside: shows what it is told while the lease lasts, and says what it shows. */
public final class PanelDevice implements AutoCloseable {
    /** The physical sign that drivers look at. */
    public interface Display {
        /** Called several times a second with the face that should be up. Answers with the one that is. */
        PanelStatus show(Face face);
    }

    public static final Duration HEARTBEAT = Duration.ofSeconds(10);

    private static final int LONGEST_LEASE_SECONDS = 60;
    private static final long TICK_MILLIS = 250;

    private final DeviceLink link;
    private final Display display;
    private final LongSupplier nanos;
    private final ScheduledFuture<?> ticks;
    private Face wanted = Face.dark;
    private long leaseEndNanos;
    private long reportedNanos;
    private @Nullable PanelStatus reported;
    private boolean closed;

    /**
     * @param worker a single thread, which several panels may share
     * @param nanos a clock that is never set, such as {@link System#nanoTime}
     */
    public PanelDevice(
            BrokerAddress broker,
            DeviceCredentials credentials,
            Display display,
            Consumer<Optional<String>> troubles,
            ScheduledExecutorService worker,
            LongSupplier nanos) {
        this.display = display;
        this.nanos = nanos;
        link = new DeviceLink(broker, credentials, payload -> worker.execute(() -> obey(payload)), troubles);
        ticks = worker.scheduleWithFixedDelay(this::refresh, 0, TICK_MILLIS, TimeUnit.MILLISECONDS);
        link.open();
    }

    private synchronized void obey(Payload payload) {
        if (payload instanceof InformDrivers command) {
            wanted = command.face();
            leaseEndNanos = nanos.getAsLong()
                    + TimeUnit.SECONDS.toNanos(Math.min(command.leaseSeconds(), LONGEST_LEASE_SECONDS));
            reported = null;
            refresh();
        }
    }

    private synchronized void refresh() {
        if (closed) {
            return;
        }
        long now = nanos.getAsLong();
        if (now - leaseEndNanos >= 0) {
            wanted = Face.dark;
        }
        PanelStatus status = display.show(wanted);
        if (link.findTrouble().isPresent()) {
            reported = null;
        } else if (!status.equals(reported) || now - reportedNanos >= HEARTBEAT.toNanos()) {
            link.send(status);
            reported = status;
            reportedNanos = now;
        }
    }

    @Override
    public synchronized void close() {
        wanted = Face.dark;
        refresh();
        closed = true;
        ticks.cancel(false);
        link.close();
    }
}
