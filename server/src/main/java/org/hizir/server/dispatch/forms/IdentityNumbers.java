package org.hizir.server.dispatch.forms;

/** The Turkish identity number, which foreign residents have too. */
final class IdentityNumbers {
    private IdentityNumbers() {}

    static boolean isValid(String number) {
        if (!number.matches("[1-9]\\d{10}")) {
            return false;
        }
        int[] digits = number.chars().map(digit -> digit - '0').toArray();
        int odd = digits[0] + digits[2] + digits[4] + digits[6] + digits[8];
        int even = digits[1] + digits[3] + digits[5] + digits[7];
        // The difference can be negative.
        return digits[9] == Math.floorMod(7 * odd - even, 10) && digits[10] == (odd + even + digits[9]) % 10;
    }
}
