package org.hizir.maps.search;

/**
 * One way to look for one or more typed words.
 *
 * @param positions a bit for each of those words
 * @param weight what finding it exactly is worth
 * @param open whether more letters may follow
 */
record Term(int positions, String text, double weight, boolean open, boolean maySlip) {
    /** With fewer letters, a slip would lead to a large share of all words. */
    private static final int MIN_SLIPPED_START_LETTERS = 4;

    private static final int MIN_SLIPPED_LETTERS = 3;

    /** How a known word fits, and what share of the weight that earns. */
    enum Fit {
        EXACT(1),
        START(0.78),
        SLIP(0.7),
        /** One letter is a large part of a short word. */
        SHORT_SLIP(0.6),
        SLIPPED_START(0.5),
        NONE(0);

        final double likeness;

        Fit(double likeness) {
            this.likeness = likeness;
        }

        boolean isSlip() {
            return this == SLIP || this == SHORT_SLIP || this == SLIPPED_START;
        }
    }

    boolean mayStartWithSlip() {
        return open && maySlip && Integer.bitCount(positions) == 1 && text.length() >= MIN_SLIPPED_START_LETTERS;
    }

    Fit fit(String known) {
        if (known.equals(text)) {
            return Fit.EXACT;
        }
        if (open && known.startsWith(text)) {
            return Fit.START;
        }
        if (!maySlip || Character.isDigit(known.charAt(0))) {
            return Fit.NONE;
        }
        int letters = Math.max(text.length(), known.length());
        if (letters >= MIN_SLIPPED_LETTERS && Typos.isNear(text, known)) {
            return letters > MIN_SLIPPED_LETTERS ? Fit.SLIP : Fit.SHORT_SLIP;
        }
        return mayStartWithSlip() && Typos.isNearStart(text, known) ? Fit.SLIPPED_START : Fit.NONE;
    }
}
