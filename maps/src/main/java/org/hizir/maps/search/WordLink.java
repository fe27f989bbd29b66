package org.hizir.maps.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.hizir.maps.search.Match.Part;
import org.hizir.maps.search.NumberRoles.Use;
import org.hizir.maps.search.Word.Role;

/**
 * A link from typed words to the words of an entry that they fit, each given by their positions.
 *
 * @param quality how well they fit, from 0 to 1
 * @param worth the quality times the weight of the typed words
 */
record WordLink(int typed, Part part, int known, double quality, double worth, boolean slip) {
    /** In "Moda Mah." the word is a neighbourhood's, and in "Moda Cad." a street's. The other reading counts less. */
    private static final double MISREAD_SHARE = 0.6;
    /** "Gül Sok. 3" is a door before it is "Gül 3. Sokak". */
    private static final double DOOR_IN_NAME_SHARE = 0.3;
    /** Of two beginnings, the one that leaves less to type fits a little better. */
    private static final double COMPLETION_WEIGHT = 0.08;

    private static final Comparator<WordLink> BEST_FIRST = Comparator.comparingDouble(WordLink::quality)
            .thenComparingDouble(WordLink::worth)
            .reversed();
    /** In "Koşyolu Cad. Koşuyolu" the best fit for the name is the word that the neighbourhood needs. */
    private static final Comparator<WordLink> AREAS_FIRST = Comparator.<WordLink, Boolean>comparing(
                    link -> !link.part().isArea())
            .thenComparing(BEST_FIRST);

    /** All the links, in each order that is worth trying. */
    static List<List<WordLink>> listOrders(WeightedQuestion question, Candidate candidate) {
        List<WordLink> links = new ArrayList<>();
        for (Part part : Part.values()) {
            addLinks(question, candidate, part, links);
        }
        links.sort(BEST_FIRST);
        return isContested(links)
                ? List.of(links, links.stream().sorted(AREAS_FIRST).toList())
                : List.of(links);
    }

    /** Whether some typed word fits both the name and an area. */
    private static boolean isContested(List<WordLink> links) {
        int inAreas = 0;
        int elsewhere = 0;
        for (WordLink link : links) {
            inAreas |= link.part().isArea() ? link.typed() : 0;
            elsewhere |= link.part().isArea() ? 0 : link.typed();
        }
        return (inAreas & elsewhere) != 0;
    }

    private static void addLinks(WeightedQuestion question, Candidate candidate, Part part, List<WordLink> links) {
        boolean isArea = part.isArea() || candidate.entry().isArea();
        for (Phrase.Run known : candidate.getPhrase(part).runs()) {
            for (Term term : question.terms()) {
                Term.Fit fit = term.fit(known.text());
                boolean partial = fit == Term.Fit.START || fit == Term.Fit.SLIPPED_START;
                if (fit == Term.Fit.NONE
                        || (partial && term.text().length() <= known.lastWordOffset())
                        || question.isStreetType(term)) {
                    continue;
                }
                double completion = partial
                        ? COMPLETION_WEIGHT
                                * term.text().length()
                                / known.text().length()
                        : 0;
                double quality = (fit.likeness + completion) * part.weight * shareByContext(question, term, isArea);
                links.add(new WordLink(
                        term.positions(), part, known.positions(), quality, quality * term.weight(), fit.isSlip()));
            }
        }
    }

    private static double shareByContext(WeightedQuestion question, Term term, boolean isArea) {
        int next = Integer.SIZE - Integer.numberOfLeadingZeros(term.positions());
        if (!isArea && question.numbers().getUse(next - 1) == Use.LIKELY_DOOR) {
            return DOOR_IN_NAME_SHARE;
        }
        return question.reading().hasRoleAt(next, isArea ? Role.STREET : Role.AREA) ? MISREAD_SHARE : 1;
    }
}
