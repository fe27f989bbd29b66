package org.hizir.maps.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * How well an entry answers a question. Each typed word is spent on at most one word of the entry's name, neighbourhood
 * or district. The score is the evidence so explained, less a little for each part of the name that was not typed.
 */
final class Match {
    private static final double GENERIC_WEIGHT = 0.3;
    private static final double LOCALITY_WEIGHT = 0.9;
    /** In "Moda Mah." the word is a neighbourhood's, and in "Moda Cad." a street's. The other reading counts less. */
    private static final double MISREAD_WEIGHT = 0.3;

    private static final double UNTYPED_NAME_COST = 0.6;
    private static final double PROMINENCE_WEIGHT = 0.15;

    private enum Part {
        NAME,
        LOCALITY
    }

    private record Pair(Words.Run typed, int list, Words.Run known, double worth) {}

    private final Question question;
    private final Entry entry;
    private final List<String> name;
    private long spentWords;
    private final long foundInName;
    private double evidence;

    Match(Question question, Entry entry) {
        this.question = question;
        this.entry = entry;
        this.name = Words.list(entry.name());
        List<Pair> pairs = new ArrayList<>();
        addPairs(name, 0, Part.NAME, pairs);
        addPairs(Words.list(entry.locality().neighbourhood()), 1, Part.LOCALITY, pairs);
        addPairs(Words.list(entry.locality().district()), 2, Part.LOCALITY, pairs);
        pairs.sort(Comparator.comparingDouble(Pair::worth).reversed());
        long[] found = new long[3];
        for (Pair pair : pairs) {
            if ((spentWords & pair.typed().positions()) == 0
                    && (found[pair.list()] & pair.known().positions()) == 0) {
                spentWords |= pair.typed().positions();
                found[pair.list()] |= pair.known().positions();
                evidence += pair.worth();
            }
        }
        foundInName = found[0];
    }

    private void addPairs(List<String> words, int list, Part part, List<Pair> pairs) {
        for (Words.Run known : Words.listRuns(words)) {
            for (Words.Run typed : question.runs()) {
                double likeness = likeness(typed, known, words.get(known.end() - 1));
                if (likeness > 0) {
                    pairs.add(new Pair(typed, list, known, likeness * weight(typed) * fit(typed, part)));
                }
            }
        }
    }

    /** 1 for the same letters, less for a beginning, and 0 for anything else. */
    private double likeness(Words.Run typed, Words.Run known, String lastKnownWord) {
        if (typed.text().equals(known.text())) {
            return 1;
        }
        int lettersBeforeLast = known.text().length() - lastKnownWord.length();
        return question.findPrefix(typed)
                .filter(prefix -> !isDoorNumber(typed.start()))
                .filter(prefix ->
                        prefix.length() > lettersBeforeLast && known.text().startsWith(prefix))
                .map(prefix -> 0.7 + 0.1 * prefix.length() / known.text().length())
                .orElse(0.0);
    }

    private double weight(Words.Run typed) {
        double sum = 0;
        for (int i = typed.start(); i < typed.end(); i++) {
            sum += Words.isGeneric(question.words().get(i)) || isDoorNumber(i) ? GENERIC_WEIGHT : 1;
        }
        return sum;
    }

    /** A number after "No", or after a street's name that it does not itself begin. */
    private boolean isDoorNumber(int position) {
        List<String> words = question.words();
        boolean beforeGeneric = position + 1 < words.size() && Words.isGeneric(words.get(position + 1));
        return Words.isNumber(words.get(position))
                && position > 0
                && (question.has(position - 1, Words.NUMBER)
                        || (!beforeGeneric
                                && !question.has(position - 1, Words.NEIGHBOURHOOD)
                                && words.subList(0, position).stream().anyMatch(Words::isGeneric)));
    }

    private double fit(Words.Run typed, Part part) {
        boolean isArea = part == Part.LOCALITY || entry.kind() == Place.Kind.NEIGHBOURHOOD;
        String next = typed.end() < question.words().size() ? question.words().get(typed.end()) : "";
        boolean marked = Words.isGeneric(next) && !next.equals(Words.NUMBER);
        boolean misread = marked && next.equals(Words.NEIGHBOURHOOD) != isArea;
        return (part == Part.LOCALITY ? LOCALITY_WEIGHT : 1) * (misread ? MISREAD_WEIGHT : 1);
    }

    Entry entry() {
        return entry;
    }

    /** Whether any word that tells this name from others was typed. */
    boolean namesEntry() {
        return typedShareOfName() > 0;
    }

    double score() {
        return evidence - UNTYPED_NAME_COST * (1 - typedShareOfName()) + PROMINENCE_WEIGHT * entry.prominence();
    }

    private double typedShareOfName() {
        int telling = 0;
        int typed = 0;
        for (int i = 0; i < name.size(); i++) {
            // The first word always tells: there is a "Meydan Sokağı".
            if (i == 0 || !Words.isGeneric(name.get(i))) {
                telling++;
                typed += (int) ((foundInName >> i) & 1);
            }
        }
        return (double) typed / telling;
    }

    /** The first typed number that the entry does not explain, which may be a door's. */
    Optional<String> findSpareNumber() {
        return IntStream.range(0, question.words().size())
                .filter(i -> ((spentWords >> i) & 1) == 0)
                .mapToObj(question.words()::get)
                .filter(Words::isNumber)
                .findFirst();
    }
}
