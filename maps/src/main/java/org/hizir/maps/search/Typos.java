package org.hizir.maps.search;

/** Compares words while forgiving one typo, or <i>slip</i>: a letter wrong, missing or added, or two neighbours swapped. */
final class Typos {
    private Typos() {}

    /** Whether the two are the same but for one slip at most. */
    static boolean isNear(String typed, String known) {
        return Math.abs(typed.length() - known.length()) <= 1 && isNear(typed, known, known.length());
    }

    /** Whether the known word starts with what was typed, but for one slip at most. */
    static boolean isNearStart(String typed, String known) {
        for (int length = typed.length() - 1; length <= Math.min(known.length(), typed.length() + 1); length++) {
            if (isNear(typed, known, length)) {
                return true;
            }
        }
        return false;
    }

    private static boolean isNear(String typed, String known, int knownLength) {
        int shorter = Math.min(typed.length(), knownLength);
        int at = 0;
        while (at < shorter && typed.charAt(at) == known.charAt(at)) {
            at++;
        }
        if (at == shorter) {
            return true;
        }
        if (typed.length() != knownLength) {
            int added = typed.length() > knownLength ? 1 : 0;
            return typed.regionMatches(at + added, known, at + 1 - added, shorter - at);
        }
        boolean swapped = at + 1 < shorter
                && typed.charAt(at) == known.charAt(at + 1)
                && typed.charAt(at + 1) == known.charAt(at);
        int rest = at + (swapped ? 2 : 1);
        return typed.regionMatches(rest, known, rest, shorter - rest);
    }
}
