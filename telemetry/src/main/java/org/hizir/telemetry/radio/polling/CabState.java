package org.hizir.telemetry.radio.polling;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.hizir.telemetry.radio.frame.CrewAction;
import org.hizir.telemetry.radio.frame.Order;
import org.jspecify.annotations.Nullable;

/**
 * All that a vehicle must remember through a power cut.
 *
 * @param lastTexts the subjects of the texts that were shown lately, so that a repeat is not
 * @param unsent what the base has given no receipt for, in the order of sending
 */
public record CabState(
        @Nullable Order mission, List<Order> unread, List<Integer> lastTexts, List<Pending> unsent, boolean emergency) {
    public static final CabState EMPTY = new CabState(null, List.of(), List.of(), List.of(), false);

    private static final int REMEMBERED_TEXTS = 100;

    public record Pending(CrewAction action, long atMillis) {}

    /** The state after an order has arrived. An order that it has had already changes nothing. */
    CabState receive(Order order) {
        return switch (order.kind()) {
            case mission -> new CabState(order, unread, lastTexts, unsent, emergency);
            case missionEnded -> new CabState(null, unread, lastTexts, unsent, emergency);
            case text ->
                lastTexts.contains(order.subject())
                        ? this
                        : new CabState(
                                mission,
                                append(unread, order),
                                Stream.concat(Stream.of(order.subject()), lastTexts.stream())
                                        .limit(REMEMBERED_TEXTS)
                                        .toList(),
                                unsent,
                                emergency);
        };
    }

    CabState report(CrewAction action, long nowMillis) {
        if (unsent.stream().anyMatch(pending -> pending.action().equals(action))) {
            return this;
        }
        List<Pending> queue = new ArrayList<>(unsent);
        queue.add(action.kind() == CrewAction.Kind.emergency ? 0 : queue.size(), new Pending(action, nowMillis));
        return new CabState(mission, unread, lastTexts, List.copyOf(queue), emergency);
    }

    CabState forget(CrewAction action) {
        List<Pending> rest = unsent.stream()
                .filter(pending -> !pending.action().equals(action))
                .toList();
        return new CabState(mission, unread, lastTexts, rest, emergency);
    }

    CabState withAllRead() {
        return new CabState(mission, List.of(), lastTexts, unsent, emergency);
    }

    CabState withEmergency(boolean on) {
        return new CabState(mission, unread, lastTexts, unsent, on);
    }

    private static <T> List<T> append(List<T> list, T last) {
        return Stream.concat(list.stream(), Stream.of(last)).toList();
    }
}
