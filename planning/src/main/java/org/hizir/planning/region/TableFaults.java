package org.hizir.planning.region;

import static java.util.stream.Collectors.joining;

import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Supplier;
import org.hizir.base.BadInputException;

/** Gathers what is wrong with a region's tables, so that all of it can be mended in one go. */
final class TableFaults {
    private static final int MOST_SHOWN = 100;

    private final Set<String> messages = new LinkedHashSet<>();

    /** Goes on with a stand-in if the reading fails. */
    <T> T read(Supplier<T> reading, T standIn) {
        try {
            return reading.get();
        } catch (BadInputException fault) {
            add(fault);
            return standIn;
        }
    }

    void add(BadInputException fault) {
        messages.add(String.valueOf(fault.getMessage()));
    }

    int count() {
        return messages.size();
    }

    void throwIfAny() {
        if (!messages.isEmpty()) {
            throw new BadInputException("The region has " + (count() == 1 ? "a fault" : count() + " faults") + ":\n"
                    + messages.stream().limit(MOST_SHOWN).collect(joining("\n"))
                    + (count() > MOST_SHOWN ? "\nThe rest will be listed once these are mended" : ""));
        }
    }
}
