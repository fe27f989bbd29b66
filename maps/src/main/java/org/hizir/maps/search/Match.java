package org.hizir.maps.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.hizir.maps.search.Numbers.Use;
import org.hizir.maps.search.Word.Role;

/**
 * Which typed words an entry explains. Each is spent on at most one word of the entry's name, sort, neighbourhood or
 * district. Sets of words are bits, by their position.
 */
final class Match {
    /** In "Moda Mah." the word is a neighbourhood's, and in "Moda Cad." a street's. The other reading counts less. */
    private static final double MISREAD_SHARE = 0.6;
    /** "Gül Sok. 3" is a door before it is "Gül 3. Sokak". */
    private static final double DOOR_IN_NAME_SHARE = 0.3;
    /** For a "Caddesi" that does not follow the name that it belongs to. */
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

    private record Pair(int typed, Part part, int known, double quality, double worth, boolean slip) {}

    private static final Comparator<Pair> BEST_FIRST = Comparator.comparingDouble(Pair::quality)
            .thenComparingDouble(Pair::worth)
            .reversed();
    /** In "Koşyolu Cad. Koşuyolu" the best fit for the name is the word that the neighbourhood needs. */
    private static final Comparator<Pair> AREAS_FIRST =
            Comparator.<Pair, Boolean>comparing(pair -> !pair.part().isArea()).thenComparing(BEST_FIRST);

    private final Question question;
    private final Candidate candidate;
    private final int[] found = new int[Part.values().length];
    private final int[] spentOn = new int[Part.values().length];
    private final double[] worthOf = new double[Part.values().length];
    private int spent;
    private boolean slipped;
    private boolean typeFollows;

    private Match(Question question, Candidate candidate, List<Pair> pairs, Comparator<Pair> order, int taken) {
        this.question = question;
        this.candidate = candidate;
        this.spent = taken;
        pairs.sort(order);
        pairs.forEach(this::spendIfFree);
        spendGenericWords();
        spent &= ~taken;
    }

    /** Empty unless the entry's name is among the words that are not taken. */
    static Optional<Match> find(Question question, Candidate candidate, int taken) {
        List<Pair> pairs = new ArrayList<>();
        for (Part part : Part.values()) {
            addPairs(question, candidate, part, pairs);
        }
        Match best = null;
        for (Comparator<Pair> order : isContested(pairs) ? List.of(BEST_FIRST, AREAS_FIRST) : List.of(BEST_FIRST)) {
            Match match = new Match(question, candidate, pairs, order, taken);
            if (match.isSound() && (best == null || match.gain() > best.gain())) {
                best = match;
            }
        }
        return Optional.ofNullable(best);
    }

    /** Whether some typed word fits both the name and an area. */
    private static boolean isContested(List<Pair> pairs) {
        int inAreas = 0;
        int elsewhere = 0;
        for (Pair pair : pairs) {
            inAreas |= pair.part().isArea() ? pair.typed() : 0;
            elsewhere |= pair.part().isArea() ? 0 : pair.typed();
        }
        return (inAreas & elsewhere) != 0;
    }

    private static void addPairs(Question question, Candidate candidate, Part part, List<Pair> pairs) {
        boolean isArea = part.isArea() || candidate.entry().isArea();
        for (Phrase.Run known : candidate.getPhrase(part).runs()) {
            for (Term term : question.terms()) {
                Term.Fit fit = term.fit(known.text());
                boolean partial = fit == Term.Fit.START || fit == Term.Fit.SLIPPED_START;
                if (fit == Term.Fit.NONE || (partial && term.text().length() <= known.lastWordOffset())) {
                    continue;
                }
                // Of two beginnings, the one that leaves less to type.
                double likeness = fit.likeness
                        + (partial ? 0.08 * term.text().length() / known.text().length() : 0);
                double quality = likeness * part.weight * shareByContext(question, term, isArea);
                pairs.add(new Pair(
                        term.positions(), part, known.positions(), quality, quality * term.weight(), fit.isSlip()));
            }
        }
    }

    private static double shareByContext(Question question, Term term, boolean isArea) {
        int next = Integer.SIZE - Integer.numberOfLeadingZeros(term.positions());
        if (!isArea && question.numbers().getUse(next - 1) == Use.LIKELY_DOOR) {
            return DOOR_IN_NAME_SHARE;
        }
        return question.reading().hasRoleAt(next, isArea ? Role.STREET : Role.AREA) ? MISREAD_SHARE : 1;
    }

    private void spendIfFree(Pair pair) {
        int part = pair.part().ordinal();
        if ((spent & pair.typed()) == 0 && (found[part] & pair.known()) == 0) {
            found[part] |= pair.known();
            slipped |= pair.slip();
            spend(pair.typed(), pair.part(), pair.worth());
        }
    }

    private void spend(int typed, Part part, double worth) {
        spent |= typed;
        spentOn[part.ordinal()] |= typed;
        worthOf[part.ordinal()] += worth;
    }

    private void spendGenericWords() {
        Phrase name = candidate.getPhrase(Part.NAME);
        for (int i = 0; i < name.words().size(); i++) {
            String text = name.words().get(i).text();
            if ((name.telling() & (1 << i)) == 0) {
                typeFollows |= spendGeneric(
                        question.positionsOf(text), Part.NAME);
            }
        }
        int areaWords = question.positionsOf(Role.AREA);
        spendGeneric(areaWords, entry().isArea() ? Part.NAME : Part.NEIGHBOURHOOD);
        spendGeneric(areaWords, Part.DISTRICT);
    }

    /** Returns whether one of these words follows the part's own. */
    private boolean spendGeneric(int typed, Part part) {
        int free = found[part.ordinal()] == 0 ? 0 : typed & ~spent;
        int following = free & (spentOn[part.ordinal()] << 1);
        if (following != 0) {
            spend(Integer.lowestOneBit(following), part, Question.WEAK_WEIGHT);
        } else if (free != 0 && part != Part.DISTRICT) {
            spend(Integer.lowestOneBit(free), part, Question.WEAK_WEIGHT * STRAY_SHARE);
        }
        return following != 0;
    }

    /** "Gül 2. Sokak" is no answer to "Gül 3. Sokak". */
    private boolean isSound() {
        List<Word> name = candidate.getPhrase(Part.NAME).words();
        boolean otherNumber = (question.positionsOf(Use.STREET) & ~spent) != 0;
        for (int i = 0; otherNumber && i < name.size(); i++) {
            if (name.get(i).role() == Role.NUMBER && (found[Part.NAME.ordinal()] & (1 << i)) == 0) {
                return false;
            }
        }
        return typedShare(Part.NAME) > 0;
    }

    /** The weight of the words explained, less a little for what was left untyped. */
    double gain() {
        double gain = PROMINENCE_WEIGHT * entry().prominence() - UNTYPED_NAME_COST * (1 - typedShare(Part.NAME));
        for (Part part : Part.values()) {
            gain += worthOf[part.ordinal()] * (part.isArea() ? (1 + typedShare(part)) / 2 : 1);
        }
        int telling = tellingWords() >>> Integer.numberOfTrailingZeros(tellingWords());
        return Integer.bitCount(telling + 1) == 1 ? gain : gain - SCATTERED_NAME_COST;
    }

    private double typedShare(Part part) {
        return candidate.getPhrase(part).shareOf(found[part.ordinal()]);
    }

    /** Whether it is plain that this name was meant: all of it was typed, or a part of it and then "Caddesi". */
    boolean isPlainlyNamed() {
        return typedShare(Part.NAME) == 1 || typeFollows || found[Part.SORT.ordinal()] != 0;
    }

    double nameWorth() {
        return worthOf[Part.NAME.ordinal()];
    }

    int nameWords() {
        return spentOn[Part.NAME.ordinal()];
    }

    /** The words spent on the name, without any "Caddesi", which another street may have more right to. */
    int tellingWords() {
        return nameWords() & ~question.positionsOf(Role.STREET);
    }

    boolean isInNamedDistrict() {
        return found[Part.DISTRICT.ordinal()] != 0;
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
