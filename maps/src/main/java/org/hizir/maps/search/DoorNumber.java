package org.hizir.maps.search;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hizir.base.Turkish;

/**
 * A building's number, or the run of numbers on one side of the street that it takes up.
 *
 * @param entrance the B of "5/B" or "5B"; empty if there is none
 */
record DoorNumber(int first, int last, String entrance) {
    private static final Pattern NUMBER = Pattern.compile("(?:no\\W*)?(\\d{1,5})(?!\\d)(.*)");
    private static final Pattern RUN = Pattern.compile("(?:\\s*-\\s*\\d{1,5})*\\s*([-/])\\s*(\\d{1,5})");
    private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\d]");
    /** Beyond this, "12-48" is flat 48 of number 12. */
    private static final int MAX_RUN = 12;

    /** Reads "12", "5/B", "12-14", or a list such as "26,26a,28". What is no number is left out. */
    static List<DoorNumber> listIn(String text) {
        List<DoorNumber> numbers = new ArrayList<>();
        for (String part : Turkish.fold(text).split("[,;]", -1)) {
            Matcher number = NUMBER.matcher(part.strip());
            if (number.matches()) {
                numbers.add(of(Integer.parseInt(number.group(1)), number.group(2)));
            }
        }
        return numbers;
    }

    private static DoorNumber of(int first, String rest) {
        Matcher run = RUN.matcher(rest);
        if (run.matches()) {
            int last = Integer.parseInt(run.group(2));
            // "65/67" is two numbers, but "3/5" is an entrance or a flat.
            boolean plausible =
                    run.group(1).equals("-") ? last - first <= MAX_RUN : last - first == 2 && first > MAX_RUN;
            if (plausible && last > first && (last - first) % 2 == 0) {
                return new DoorNumber(first, last, "");
            }
        }
        return new DoorNumber(first, first, PUNCTUATION.matcher(rest).replaceAll(""));
    }

    boolean isOnSideOf(DoorNumber other) {
        return (first - other.first) % 2 == 0;
    }

    boolean sharesBuildingWith(DoorNumber other) {
        return isOnSideOf(other) && first <= other.last && other.first <= last;
    }
}
