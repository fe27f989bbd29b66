package org.hizir.maps.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.hizir.maps.search.Numbers.Use;
import org.hizir.maps.search.Word.Role;

/** One reading of a query: how much each word says about the place, and the terms to look for. */
final class Question {
    /** For "Caddesi", "yanı", a lone letter, or what is likely a door's number. */
    static final double WEAK_WEIGHT = 0.3;

    private static final double TWO_LETTER_WEIGHT = 0.6;
    private static final double UNCLEAR_NUMBER_WEIGHT = 0.8;
    /** Words that come in the name's own order fit a little better. */
    private static final double ORDER_BONUS = 0.02;
    /** "Selin" may be a name, and not "of the flood". */
    private static final double STEM_SHARE = 0.85;

    private final Reading reading;
    private final Numbers numbers;
    private final double[] weights;
    private final List<Term> terms = new ArrayList<>();

    Question(Reading reading) {
        this.reading = reading;
        this.numbers = new Numbers(reading);
        this.weights = new double[size()];
        for (int i = 0; i < size(); i++) {
            weights[i] = weigh(i);
        }
        for (int i = 0; i < size(); i++) {
            if (weights[i] > 0) {
                addWord(i);
                addJoined(i);
            }
        }
    }

    private double weigh(int at) {
        Word word = wordAt(at);
        return switch (numbers.getUse(at)) {
            case DOOR, DETAIL -> 0;
            case STREET -> 1;
            case LIKELY_DOOR -> WEAK_WEIGHT;
            case UNCLEAR -> UNCLEAR_NUMBER_WEIGHT;
            case NONE -> {
                if (word.role() == Role.DOOR && reading.hasRoleAt(at + 1, Role.NUMBER)) {
                    yield 0;
                }
                int letters =
                        reading.isOpenAt(at) ? Integer.MAX_VALUE : word.text().length();
                if (!isName(at) || letters == 1) {
                    yield WEAK_WEIGHT;
                }
                yield letters == 2 ? TWO_LETTER_WEIGHT : 1;
            }
        };
    }

    /** Before "Sokak" a keyword is a name like any other, as in "Yakını Sokak". */
    private boolean isName(int at) {
        Word word = wordAt(at);
        return word.role() == Role.NAME || (!word.isGeneric() && reading.hasRoleAt(at + 1, Role.STREET));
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

    Numbers numbers() {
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
        return positionsWhere(i -> wordAt(i).role() == role && weights[i] > 0);
    }

    int positionsOf(Use use) {
        return positionsWhere(i -> numbers.getUse(i) == use);
    }

    int positionsWhere(IntPredicate test) {
        int positions = 0;
        for (int i = 0; i < size(); i++) {
            positions |= test.test(i) ? 1 << i : 0;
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
