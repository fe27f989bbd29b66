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
public final class Poller implements Party {
    /** An answer is decoded a moment after the channel clears. */
    private static final long SETTLING_MILLIS = 150;

    private final Pace pace;
    private final Airtime airtime;
    private final Consumer<Frame> keeper;
    private final Map<Integer, Contact> contacts = new LinkedHashMap<>();
    private final Map<Integer, Frame.Receipt> receipts = new LinkedHashMap<>();
    private @Nullable Frame open;
    private long openedMillis;
    private long deadlineMillis;

    /** The keeper gets what vehicles said, and must have it safe when it returns: they are then told to forget it. */
    public Poller(Pace pace, Consumer<Frame> keeper) {
        this.pace = pace;
        this.keeper = keeper;
        airtime = new Airtime(pace.speechShare());
    }

    public void assign(Work work) {
        Map<Integer, Contact> before = new HashMap<>(contacts);
        contacts.clear();
        for (Work.Vehicle vehicle : work.vehicles()) {
            Contact contact = before.getOrDefault(vehicle.radioId(), new Contact(pace, vehicle));
            contact.assign(vehicle);
            contacts.put(vehicle.radioId(), contact);
        }
    }

    @Override
    public void hear(Frame frame, long nowMillis) {
        Contact contact = contacts.get(frame.vehicle());
        if (contact == null) {
            return;
        }
        if (frame instanceof Frame.Reply reply) {
            keeper.accept(reply);
            contact.hear(reply);
            if (reply.action() != null) {
                receipts.put(reply.vehicle(), new Frame.Receipt(reply.vehicle(), reply.action()));
            }
        } else if (frame instanceof Frame.Ack ack) {
            keeper.accept(ack);
            contact.hear(ack);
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
            Optional.ofNullable(contacts.get(awaited.vehicle())).ifPresent(contact -> contact.miss(awaited));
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
        return contacts.values().stream()
                .flatMap(contact -> contact.findDispatch().stream())
                .min(Comparator.comparing(dispatch -> dispatch.order().kind()));
    }

    private Optional<Frame> takePoll(long nowMillis) {
        return contacts.values().stream()
                .filter(contact -> !airtime.isResting(nowMillis) && contact.measureDueness(nowMillis) >= 1)
                .max(Comparator.comparingDouble(contact -> contact.measureDueness(nowMillis)))
                .map(contact -> contact.poll(nowMillis));
    }
}
