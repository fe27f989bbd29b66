package org.hizir.telemetry.radio.polling;

/** Keeps speech its share of the channel, in pauses that are long enough to start speaking in. */
final class AirtimeBudget {
    private static final long TURN_MILLIS = 3000;

    private final double restPerUse;
    private long usedMillis;
    private long restUntilMillis = Long.MIN_VALUE;

    AirtimeBudget(double speechShare) {
        restPerUse = speechShare / (1 - speechShare);
    }

    boolean isResting(long nowMillis) {
        return nowMillis < restUntilMillis;
    }

    /** What cannot wait may be sent during a rest, which then lasts longer by as much. */
    void charge(long startMillis, long endMillis) {
        long millis = endMillis - startMillis;
        if (isResting(startMillis)) {
            restUntilMillis += millis;
        }
        usedMillis += millis;
        if (usedMillis >= TURN_MILLIS) {
            restUntilMillis = Math.max(restUntilMillis, endMillis) + Math.round(usedMillis * restPerUse);
            usedMillis = 0;
        }
    }
}
