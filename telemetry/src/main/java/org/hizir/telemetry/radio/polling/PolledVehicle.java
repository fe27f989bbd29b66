package org.hizir.telemetry.radio.polling;

import java.time.Duration;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.hizir.telemetry.radio.frame.CrewAction;
import org.hizir.telemetry.radio.frame.Frame;
import org.hizir.telemetry.radio.frame.Order;
import org.jspecify.annotations.Nullable;

/** What a base station remembers of one vehicle. */
final class PolledVehicle {
    /** A time of last poll so long ago that the vehicle is due before all others. */
    private static final long NEVER = Long.MIN_VALUE / 2;

    private final PollingPace pace;
    /** The orders that the vehicle has acknowledged, kept until the centre knows it too. */
    private final Set<Order> delivered = new HashSet<>();

    private Work.Vehicle work;
    private long polledMillis = NEVER;
    private boolean answering;
    private int missedPolls;
    private int missedOrders;
    private @Nullable CrewAction lastAction;

    PolledVehicle(PollingPace pace, Work.Vehicle work) {
        this.pace = pace;
        this.work = work;
    }

    void assign(Work.Vehicle next) {
        if (!work.orders().containsAll(next.orders())) {
            missedOrders = 0;
        }
        delivered.retainAll(next.orders());
        work = next;
    }

    /** An order that has had its retries waits until the vehicle is heard again. */
    Optional<Frame.Dispatch> findDispatch() {
        return work.orders().stream()
                .filter(order -> missedOrders <= pace.retries() && !delivered.contains(order))
                .findFirst()
                .map(order -> new Frame.Dispatch(work.radioId(), order));
    }

    /** How many of its intervals have passed. Polling the highest keeps the ratio of the intervals on a full channel too. */
    double measureDueness(long nowMillis) {
        Duration interval = work.onMission() ? pace.missionInterval() : pace.idleInterval();
        return (double) (nowMillis - polledMillis) / interval.toMillis();
    }

    Frame poll(long nowMillis) {
        polledMillis = nowMillis;
        return new Frame.Query(work.radioId());
    }

    void hear(Frame.Reply reply) {
        answering = true;
        missedPolls = 0;
        missedOrders = 0;
        // More may be waiting behind a new action.
        if (reply.action() != null && !reply.action().equals(lastAction)) {
            polledMillis = NEVER;
        }
        lastAction = reply.action();
    }

    void hear(Frame.Ack ack) {
        answering = true;
        missedOrders = 0;
        work.orders().stream()
                .filter(order -> Frame.Ack.of(ack.vehicle(), order).equals(ack))
                .forEach(delivered::add);
    }

    /** A vehicle that is switched off or out of range gets no retries of a poll, which would only take the others' time. */
    void miss(Frame unanswered) {
        if (unanswered instanceof Frame.Dispatch) {
            missedOrders++;
        } else if (answering && ++missedPolls <= pace.retries()) {
            polledMillis = NEVER;
        } else {
            answering = false;
        }
    }
}
