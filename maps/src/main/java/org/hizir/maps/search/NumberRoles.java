package org.hizir.maps.search;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.hizir.maps.search.Word.Role;

/** Tells what each number in a query counts, from the words around it. */
final class NumberRoles {
    private static final Set<String> FLAT_INITIALS = Set.of("d", "k");
    private static final Set<String> JOINTS = Set.of("/", "-");

    enum Use {
        /** Not a number, nor a part of one. */
        NONE,
        /** "1203. Sokak" */
        STREET,
        /** "No: 5" */
        DOOR,
        /** "Lale Sok. 5", but also "Lale Sok. 19 Mayıs Mah." */
        LIKELY_DOOR,
        /** "Fatih 1203", "Lale 5" */
        UNCLEAR,
        /** What only the crew needs: the B of "5/B", "daire 3". */
        DETAIL
    }

    private final Reading reading;
    private final List<Word> words;
    private final Use[] uses;
    private boolean afterDoor;

    NumberRoles(Reading reading) {
        this.reading = reading;
        this.words = reading.words();
        this.uses = new Use[words.size()];
        int at = 0;
        while (at < uses.length) {
            Use use = judge(at);
            boolean door = use == Use.DOOR || use == Use.LIKELY_DOOR;
            afterDoor |= door;
            int end = door ? endOfDoor(at) : at + 1;
            uses[at++] = use;
            while (at < end) {
                uses[at++] = Use.DETAIL;
            }
        }
    }

    Use getUse(int position) {
        return uses[position];
    }

    /** The door number that starts at a position, with what is joined to it: "5/B". */
    String getDoor(int position) {
        StringBuilder door = new StringBuilder(words.get(position).written());
        for (Word part : words.subList(position + 1, endOfDoor(position))) {
            door.append(part.gap().strip()).append(part.written());
        }
        return door.toString().toUpperCase(Locale.ROOT);
    }

    private Use judge(int at) {
        if (!reading.hasRoleAt(at, Role.NUMBER)) {
            boolean block = words.get(at).written().length() == 1 && reading.hasRoleAt(at + 1, Role.FLAT);
            return block || isFlatWord(at) ? Use.DETAIL : Use.NONE;
        }
        if (!words.get(at).isDigits()) {
            return Use.STREET;
        }
        if (reading.hasRoleAt(at - 1, Role.DOOR)) {
            return afterDoor || (at > 1 && words.get(at - 2).text().equals("daire")) ? Use.DETAIL : Use.DOOR;
        }
        if (reading.hasRoleAt(at + 1, Role.STREET)) {
            return Use.STREET;
        }
        // "Kat 2" and "2. kat" are floors. In "Lale Sok. 5 kat 2" and "3. kat 5" the 5 is not.
        boolean counted = at > 0 && isFlatWord(at - 1) && !isBlockAt(at - 1) && !isOrdinalAt(at - 2);
        boolean ordinal = reading.hasRoleAt(at + 1, Role.FLAT) && (afterDoor || isOrdinalAt(at));
        if (counted || ordinal) {
            return Use.DETAIL;
        }
        boolean afterStreet = at > 1
                && reading.hasRoleAt(at - 1, Role.STREET)
                && !words.get(at - 2).isGeneric();
        return afterStreet && !afterDoor ? Use.LIKELY_DOOR : Use.UNCLEAR;
    }

    private boolean isOrdinalAt(int at) {
        return reading.hasRoleAt(at, Role.NUMBER) && words.get(at + 1).gap().startsWith(".");
    }

    private boolean isFlatWord(int at) {
        if (reading.hasRoleAt(at, Role.FLAT)) {
            // There is a "Daire Sokağı".
            return !reading.hasRoleAt(at + 1, Role.STREET);
        }
        return afterDoor && isFlatInitial(at);
    }

    private boolean isFlatInitial(int at) {
        Word word = words.get(at);
        return FLAT_INITIALS.contains(word.written())
                && word.gap().endsWith(" ")
                && reading.hasRoleAt(at + 1, Role.NUMBER);
    }

    private int endOfDoor(int start) {
        int end = start + 1;
        while (end < words.size() && continuesDoor(end)) {
            end++;
        }
        return end;
    }

    private boolean continuesDoor(int at) {
        Word word = words.get(at);
        boolean joined = word.gap().isEmpty() || JOINTS.contains(word.gap().strip());
        if (word.isDigits()) {
            return joined && !reading.hasRoleAt(at + 1, Role.STREET);
        }
        boolean blockOrFlat = isFlatInitial(at) || (!joined && isBlockAt(at + 1));
        return word.role() == Role.NAME
                && !blockOrFlat
                && (joined
                        ? word.written().length() <= 2
                        : word.written().length() == 1 && word.gap().isBlank());
    }

    private boolean isBlockAt(int at) {
        return at < words.size() && words.get(at).text().equals("blok");
    }
}
