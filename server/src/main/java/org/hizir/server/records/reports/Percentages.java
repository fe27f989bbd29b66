package org.hizir.server.records.reports;

final class Percentages {
    private Percentages() {}

    /** To one decimal, rounded down, so that a target that was just missed never reads as met. */
    static double percent(long part, long whole) {
        long tenths = part * 1000 / whole;
        return tenths / 10.0;
    }
}
