package org.hizir.telemetry.mqtt;

/** A message that is not to be acted on. */
public final class Dropped extends Exception {
    public enum DropReason {
        oversized,
        malformed,
        undecryptable,
        /** Sent too long ago, or by a clock that is wrong. */
        stale,
        replayed,
        unknownDevice,
        /** It came faster than it could be handled. */
        overload
    }

    private final DropReason reason;

    Dropped(DropReason reason) {
        super(reason.name(), null, false, false);
        this.reason = reason;
    }

    public DropReason reason() {
        return reason;
    }
}
