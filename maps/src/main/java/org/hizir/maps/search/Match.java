package org.hizir.maps.search;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hizir.maps.search.NumberRoles.Use;
import org.hizir.maps.search.Word.Role;

/**
 * Which typed words an entry explains. Each is spent on at most one word of the entry's name, sort, neighbourhood or
 * district. Sets of words are bits, by their position.
 */
final class Match {
    /** The share of its weight that a "Caddesi" earns if it does not follow the name that it belongs to. */
    private static final double STRAY_SHARE = 0.5;

    private static final double UNTYPED_NAME_COST = 0.6;
    /** Words of a name seldom have others between them. */
    private static final double SCATTERED_NAME_COST = 0.2;

    private static final double PROMINENCE_WEIGHT = 0.15;

    /** The wider the area, the less it says about the place. */
    enum Part {
        NAME(1),
        SORT(0.8),
        NEIGHBOURHOOD(0.9),
        DISTRICT(0.6);

        final double weight;

        Part(double weight) {
            this.weight = weight;
        }

        boolean isArea() {
            return this == NEIGHBOURHOOD || this == DISTRICT;
        }
    }

    /** Which words of one part were found, by which typed words, and what they are worth. */
    private static final class Tally {
        int found;
        int spent;
        double worth;
    }

    private final WeightedQuestion question;
    private final Candidate candidate;
    private final Map<Part, Tally> tallies = new EnumMap<>(Part.class);
    private int spent;
    private boolean slipped;
    private boolean typeFollows;

    private Match(WeightedQuestion question, Candidate candidate, List<WordLink> links, int taken) {
        this.question = question;
        this.candidate = candidate;
        this.spent = taken;
        links.forEach(this::spendIfFree);
        spendGenericWords();
        spent &= ~taken;
    }

    /** Empty unless the entry's name is among the words that are not taken. */
    static Optional<Match> find(WeightedQuestion question, Candidate candidate, int taken) {
        Match best = null;
        for (List<WordLink> links : WordLink.listOrders(question, candidate)) {
            Match match = new Match(question, candidate, links, taken);
            if (match.isSound() && (best == null || match.gain() > best.gain())) {
                best = match;
            }
        }
        return Optional.ofNullable(best);
    }

    private Tally get(Part part) {
        return tallies.computeIfAbsent(part, any -> new Tally());
    }

    private void spendIfFree(WordLink link) {
        Tally tally = get(link.part());
        if ((spent & link.typed()) == 0 && (tally.found & link.known()) == 0) {
            tally.found |= link.known();
            slipped |= link.slip();
            spend(link.typed(), link.part(), link.worth());
        }
    }

    private void spend(int typed, Part part, double worth) {
        spent |= typed;
        get(part).spent |= typed;
        get(part).worth += worth;
    }

    private void spendGenericWords() {
        Phrase name = candidate.getPhrase(Part.NAME);
        for (int i = 0; i < name.words().size(); i++) {
            String text = name.words().get(i).text();
            if ((name.telling() & (1 << i)) == 0) {
                typeFollows |= spendGeneric(question.positionsOf(text), Part.NAME);
            }
        }
        int areaWords = question.positionsOf(Role.AREA);
        spendGeneric(areaWords, entry().isArea() ? Part.NAME : Part.NEIGHBOURHOOD);
        spendGeneric(areaWords, Part.DISTRICT);
    }

    /** Returns whether one of these words follows the part's own. */
    private boolean spendGeneric(int typed, Part part) {
        int free = get(part).found == 0 ? 0 : typed & ~spent;
        int following = free & (get(part).spent << 1);
        if (following != 0) {
            spend(Integer.lowestOneBit(following), part, WeightedQuestion.WEAK_WEIGHT);
        } else if (free != 0 && part != Part.DISTRICT) {
            spend(Integer.lowestOneBit(free), part, WeightedQuestion.WEAK_WEIGHT * STRAY_SHARE);
        }
        return following != 0;
    }

    /** "Gül 2. Sokak" is no answer to "Gül 3. Sokak". */
    private boolean isSound() {
        List<Word> name = candidate.getPhrase(Part.NAME).words();
        boolean otherNumber = (question.positionsOf(Use.STREET) & ~spent) != 0;
        for (int i = 0; otherNumber && i < name.size(); i++) {
            if (name.get(i).role() == Role.NUMBER && (get(Part.NAME).found & (1 << i)) == 0) {
                return false;
            }
        }
        return typedShare(Part.NAME) > 0;
    }

    /** The weight of the words explained, less a little for what was left untyped. */
    double gain() {
        double gain = PROMINENCE_WEIGHT * entry().prominence() - UNTYPED_NAME_COST * (1 - typedShare(Part.NAME));
        for (Part part : Part.values()) {
            gain += get(part).worth * (part.isArea() ? (1 + typedShare(part)) / 2 : 1);
        }
        int telling = tellingWords() >>> Integer.numberOfTrailingZeros(tellingWords());
        return Integer.bitCount(telling + 1) == 1 ? gain : gain - SCATTERED_NAME_COST;
    }

    private double typedShare(Part part) {
        return candidate.getPhrase(part).shareOf(get(part).found);
    }

    /** Whether it is plain that this name was meant: all of it was typed, or a part of it and then "Caddesi". */
    boolean isPlainlyNamed() {
        return typedShare(Part.NAME) == 1 || typeFollows || get(Part.SORT).found != 0;
    }

    /** Whether "Caddesi" follows the name of something that is none. */
    boolean hasOtherType() {
        return ((nameWords() << 1) & question.positionsOf(Role.STREET) & ~spent) != 0;
    }

    double nameWorth() {
        return get(Part.NAME).worth;
    }

    int nameWords() {
        return get(Part.NAME).spent;
    }

    /** The words spent on the name, without any "Caddesi", which another street may have more right to. */
    int tellingWords() {
        return nameWords() & ~question.positionsOf(Role.STREET);
    }

    boolean isInNamedDistrict() {
        return get(Part.DISTRICT).found != 0;
    }

    int spent() {
        return spent;
    }

    boolean isCorrected() {
        return slipped || question.reading().corrected();
    }

    Candidate candidate() {
        return candidate;
    }

    Entry entry() {
        return candidate.entry();
    }
}
