package org.hizir.telemetry.radio.frame;

import org.hizir.telemetry.Reading;
import org.jspecify.annotations.Nullable;

/** What one burst says. {@link Frames} has the bytes. */
public sealed interface Frame {
    /** The radio id of the vehicle that it is from or for. */
    int vehicle();

    /** Base to vehicle: where are you? */
    record Query(int vehicle) implements Frame {}

    /**
     * Vehicle to base.
     *
     * @param emergency whether the switch is on now
     * @param action the oldest for which the vehicle has no receipt; an emergency goes first
     */
    record Reply(
            int vehicle,
            @Nullable Reading fix,
            boolean emergency,
            @Nullable CrewAction action,
            int actionAgeSeconds) implements Frame {}

    /** Base to vehicle: the action is on disk, so go on to the next. */
    record Receipt(int vehicle, CrewAction action) implements Frame {}

    /** Base to vehicle. */
    record Dispatch(int vehicle, Order order) implements Frame {}

    /** Vehicle to base: the order has arrived, which is not to say that anyone has read it. */
    record Ack(int vehicle, Order.OrderKind kind, int subject, int digest) implements Frame {
        public static Ack of(int vehicle, Order order) {
            return new Ack(vehicle, order.kind(), order.subject(), order.digest());
        }
    }
}
