package org.hizir.maps.search;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hizir.maps.search.NumberRoles.Use;
import org.hizir.maps.search.Word.Role;

/** One reading of a query: how much each word says about the place, and the terms to look for. */
final class WeightedQuestion {
    /** The weight of "Caddesi", "yanı", a lone letter, or what is likely a door's number. */
    static final double WEAK_WEIGHT = 0.3;

    /** The weight of a word that many names have, such as "Apartmanı" or "Doktor", or of one with two letters. */
    private static final double COMMON_WEIGHT = 0.5;

    private static final double UNCLEAR_NUMBER_WEIGHT = 0.8;
    /** Words that come in the name's own order fit a little better. */
    private static final double ORDER_BONUS = 0.02;
    /** "Selin" may be a name, and not "of the flood". */
    private static final double STEM_SHARE = 0.85;

    private final Reading reading;
    private final NumberRoles numbers;
    private final double[] weights;
    private final Map<Role, Integer> positionsByRole = new EnumMap<>(Role.class);
    private final Map<Use, Integer> positionsByUse = new EnumMap<>(Use.class);
    private final List<Term> terms = new ArrayList<>();

    WeightedQuestion(Reading reading) {
        this.reading = reading;
        this.numbers = new NumberRoles(reading);
        this.weights = new double[size()];
        for (int i = 0; i < size(); i++) {
            weights[i] = weigh(i);
            positionsByRole.merge(wordAt(i).role(), weights[i] > 0 ? 1 << i : 0, Integer::sum);
            positionsByUse.merge(numbers.getUse(i), 1 << i, Integer::sum);
        }
        for (int i = 0; i < size(); i++) {
            if (weights[i] > 0) {
                addWord(i);
                addJoined(i);
            }
        }
    }

    private double weigh(int at) {
        return switch (numbers.getUse(at)) {
            case DOOR, DETAIL -> 0;
            case STREET -> 1;
            case LIKELY_DOOR -> WEAK_WEIGHT;
            case UNCLEAR -> UNCLEAR_NUMBER_WEIGHT;
            case NONE -> weighWord(at);
        };
    }

    private double weighWord(int at) {
        Word word = wordAt(at);
        if (word.role() == Role.DOOR && reading.hasRoleAt(at + 1, Role.NUMBER)) {
            return 0;
        }
        // Before "Sokak" or "Mahallesi", a keyword is a name like any other: "Köse Sokak", "Çarşı Mahallesi".
        boolean titled = reading.hasRoleAt(at + 1, Role.STREET) || reading.hasRoleAt(at + 1, Role.AREA);
        if (word.isGeneric() || (word.role() != Role.NAME && !titled)) {
            return WEAK_WEIGHT;
        }
        if (Keywords.find(word.written()) != null) {
            return titled ? 1 : COMMON_WEIGHT;
        }
        int letters = reading.isOpenAt(at) ? Integer.MAX_VALUE : word.text().length();
        return letters == 1 ? WEAK_WEIGHT : letters == 2 ? COMMON_WEIGHT : 1;
    }

    private void addWord(int at) {
        Word word = wordAt(at);
        boolean open = reading.isOpenAt(at) && numbers.getUse(at) != Use.LIKELY_DOOR;
        boolean maySlip =
                !word.isDigits() && !word.isGeneric() && word.written().length() > 1;
        terms.add(new Term(1 << at, word.written(), weights[at], open, maySlip));
        if (!word.text().equals(word.written())) {
            terms.add(new Term(1 << at, word.text(), weights[at], false, false));
        } else if (word.role() == Role.NAME) {
            int minLetters = reading.hasRoleAt(at + 1, Role.RELATION) ? 2 : 4;
            for (String stem : Keywords.listStems(word.written(), minLetters)) {
                terms.add(new Term(1 << at, stem, STEM_SHARE * weights[at], false, false));
            }
        }
    }

    private void addJoined(int start) {
        String text = wordAt(start).written();
        boolean generic = wordAt(start).isGeneric();
        for (int last = start + 1; last < Math.min(size(), start + Words.MAX_JOINED); last++) {
            Word next = wordAt(last);
            if (wordAt(start).isDigits() || next.isDigits() || weights[last] == 0) {
                return;
            }
            text = text.concat(next.written());
            generic |= next.isGeneric();
            boolean open = reading.isOpenAt(last);
            // The first letter of the next word is not a letter too many in this one.
            boolean maySlip = !generic && !(open && next.written().length() == 1);
            int positions = Words.positions(start, last + 1);
            terms.add(new Term(positions, text, weightOf(positions) + ORDER_BONUS, open, maySlip));
        }
    }

    Reading reading() {
        return reading;
    }

    NumberRoles numbers() {
        return numbers;
    }

    List<Term> terms() {
        return terms;
    }

    int size() {
        return reading.words().size();
    }

    Word wordAt(int position) {
        return reading.words().get(position);
    }

    int positionsOf(Role role) {
        return positionsByRole.getOrDefault(role, 0);
    }

    int positionsOf(Use use) {
        return positionsByUse.getOrDefault(use, 0);
    }

    int positionsOf(String text) {
        int positions = 0;
        for (int i = 0; i < size(); i++) {
            positions |= wordAt(i).text().equals(text) ? 1 << i : 0;
        }
        return positions;
    }

    double weightOf(int positions) {
        double sum = 0;
        for (int i = 0; i < weights.length; i++) {
            sum += ((positions >> i) & 1) * weights[i];
        }
        return sum;
    }

    /** Whether a term is just the "sok" of "Lale sok", which names no shop called "Şok". */
    boolean isStreetType(Term term) {
        int at = Integer.numberOfTrailingZeros(term.positions());
        return (term.positions() & positionsOf(Role.STREET)) == term.positions()
                && at > 0
                && !wordAt(at - 1).isGeneric()
                && !reading.hasRoleAt(at + 1, Role.STREET);
    }

    /** Where the door's number is, if one is among the words that are not spent on a name. */
    Optional<Integer> findDoor(int spent) {
        for (Use use : List.of(Use.DOOR, Use.LIKELY_DOOR, Use.UNCLEAR)) {
            int free = positionsOf(use) & ~spent;
            if (free != 0) {
                return Optional.of(Integer.numberOfTrailingZeros(free));
            }
        }
        return Optional.empty();
    }

    /** Where a word such as "yanı" is, if one is not spent on a name. */
    Optional<Integer> findRelation(int spent) {
        int free = positionsOf(Role.RELATION) & ~spent;
        return free == 0 ? Optional.empty() : Optional.of(Integer.numberOfTrailingZeros(free));
    }
}
