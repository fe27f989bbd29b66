package org.hizir.telemetry.radio.polling;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.hizir.telemetry.radio.frame.Frame;
import org.jspecify.annotations.Nullable;

/** The base station's end: receipts first, then missions, then texts, then the poll that is most overdue. */
public final class Poller implements PollingParty {
    /** An answer is decoded a moment after the channel clears. */
    private static final long SETTLING_MILLIS = 150;

    private final PollingPace pace;
    private final AirtimeBudget airtime;
    private final Consumer<Frame> keeper;
    private final Map<Integer, PolledVehicle> polledVehicles = new LinkedHashMap<>();
    private final Map<Integer, Frame.Receipt> receipts = new LinkedHashMap<>();
    private @Nullable Frame open;
    private long openedMillis;
    private long deadlineMillis;

    /** The keeper gets what vehicles said, and must have it safe when it returns: they are then told to forget it. */
    public Poller(PollingPace pace, Consumer<Frame> keeper) {
        this.pace = pace;
        this.keeper = keeper;
        airtime = new AirtimeBudget(pace.speechShare());
    }

    public void assign(Work work) {
        Map<Integer, PolledVehicle> before = new HashMap<>(polledVehicles);
        polledVehicles.clear();
        for (Work.Vehicle vehicle : work.vehicles()) {
            PolledVehicle polled = before.getOrDefault(vehicle.radioId(), new PolledVehicle(pace, vehicle));
            polled.assign(vehicle);
            polledVehicles.put(vehicle.radioId(), polled);
        }
    }

    @Override
    public void hear(Frame frame, long nowMillis) {
        PolledVehicle polled = polledVehicles.get(frame.vehicle());
        if (polled == null) {
            return;
        }
        if (frame instanceof Frame.Reply reply) {
            keeper.accept(reply);
            polled.hear(reply);
            if (reply.action() != null) {
                receipts.put(reply.vehicle(), new Frame.Receipt(reply.vehicle(), reply.action()));
            }
        } else if (frame instanceof Frame.Ack ack) {
            keeper.accept(ack);
            polled.hear(ack);
        }
        if (isAwaited(frame)) {
            close(nowMillis);
        }
    }

    @Override
    public Optional<Frame> speak(boolean channelBusy, long nowMillis) {
        if (channelBusy) {
            deadlineMillis = Math.max(deadlineMillis, nowMillis + SETTLING_MILLIS);
            return Optional.empty();
        }
        Frame awaited = open;
        if (awaited != null) {
            if (nowMillis < deadlineMillis) {
                return Optional.empty();
            }
            Optional.ofNullable(polledVehicles.get(awaited.vehicle())).ifPresent(polled -> polled.miss(awaited));
            close(nowMillis);
        }
        Optional<Frame> next = takeReceipt().or(this::findDispatch).or(() -> takePoll(nowMillis));
        open = next.orElse(null);
        openedMillis = nowMillis;
        return next;
    }

    @Override
    public void finishSpeaking(long nowMillis) {
        deadlineMillis = nowMillis + pace.timeout().toMillis();
        if (open instanceof Frame.Receipt) {
            close(nowMillis);
        }
    }

    private boolean isAwaited(Frame heard) {
        return open != null
                && open.vehicle() == heard.vehicle()
                && (open instanceof Frame.Query ? heard instanceof Frame.Reply : heard instanceof Frame.Ack);
    }

    private void close(long nowMillis) {
        // Speech that held up an answer is not polling's time, and must not earn a rest as long as itself.
        long longest = pace.timeout().plusSeconds(3).toMillis();
        airtime.charge(Math.max(openedMillis, nowMillis - longest), nowMillis);
        open = null;
    }

    private Optional<Frame> takeReceipt() {
        return receipts.keySet().stream().findFirst().map(receipts::remove);
    }

    private Optional<Frame.Dispatch> findDispatch() {
        return polledVehicles.values().stream()
                .flatMap(polled -> polled.findDispatch().stream())
                .min(Comparator.comparing(dispatch -> dispatch.order().kind()));
    }

    private Optional<Frame> takePoll(long nowMillis) {
        return polledVehicles.values().stream()
                .filter(polled -> !airtime.isResting(nowMillis) && polled.measureDueness(nowMillis) >= 1)
                .max(Comparator.comparingDouble(polled -> polled.measureDueness(nowMillis)))
                .map(polled -> polled.poll(nowMillis));
    }
}
