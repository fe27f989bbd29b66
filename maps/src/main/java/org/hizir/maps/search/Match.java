package org.hizir.maps.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * How well an entry answers a question. Each typed word is spent on at most one word of the entry's name, neighbourhood
 * or district. The score is the evidence so explained, less a little for each part of the name that was not typed.
 */
final class Match {
    /** For "Caddesi" and the like: in full beside the word that it belongs to, and by half elsewhere. */
    private static final double GENERIC_WEIGHT = 0.3;
    /** In "Moda Mah." the word is a neighbourhood's, and in "Moda Cad." a street's. The other reading counts less. */
    private static final double MISREAD_WEIGHT = 0.3;

    private static final double UNTYPED_NAME_COST = 0.6;
    private static final double PROMINENCE_WEIGHT = 0.15;

    /** The wider the area, the less it says about the place. */
    private enum Part {
        NAME(1),
        NEIGHBOURHOOD(0.9),
        DISTRICT(0.6);

        final double weight;

        Part(double weight) {
            this.weight = weight;
        }
    }

    private record Pair(Words.Run typed, Part part, Words.Run known, double worth) {}

    private final Question question;
    private final Entry entry;
    private final List<String> name;
    /** For each part, one bit for each of its words that was typed. */
    private final Map<Part, Long> found = new EnumMap<>(Part.class);

    private long spentWords;
    private double evidence;

    Match(Question question, Entry entry) {
        this.question = question;
        this.entry = entry;
        this.name = Words.list(entry.name());
        List<Pair> pairs = new ArrayList<>();
        addPairs(Part.NAME, name, pairs);
        addPairs(Part.NEIGHBOURHOOD, Words.list(entry.locality().neighbourhood()), pairs);
        addPairs(Part.DISTRICT, Words.list(entry.locality().district()), pairs);
        pairs.sort(Comparator.comparingDouble(Pair::worth).reversed());
        pairs.forEach(this::spendIfFree);
    }

    private void addPairs(Part part, List<String> words, List<Pair> pairs) {
        for (Words.Run known : Words.listRuns(words)) {
            for (Words.Run typed : question.runs()) {
                double likeness = likeness(typed, known, words.get(known.end() - 1));
                if (likeness > 0) {
                    double weight = part.weight * (isMisread(typed, part) ? MISREAD_WEIGHT : 1);
                    pairs.add(new Pair(typed, part, known, likeness * weight * evidenceIn(typed)));
                }
            }
        }
    }

    private void spendIfFree(Pair pair) {
        long foundInPart = found.getOrDefault(pair.part(), 0L);
        if ((spentWords & pair.typed().positions()) == 0
                && (foundInPart & pair.known().positions()) == 0) {
            spentWords |= pair.typed().positions();
            found.put(pair.part(), foundInPart | pair.known().positions());
            evidence += pair.worth();
        }
    }

    /** 1 for the same letters, less for a beginning, and 0 for anything else. */
    private double likeness(Words.Run typed, Words.Run known, String lastKnownWord) {
        if (typed.text().equals(known.text())) {
            return 1;
        }
        int lettersBeforeLast = known.text().length() - lastKnownWord.length();
        return question.findPrefix(typed)
                .filter(prefix ->
                        prefix.length() > lettersBeforeLast && known.text().startsWith(prefix))
                .map(prefix -> 0.7 + 0.1 * prefix.length() / known.text().length())
                .orElse(0.0);
    }

    private double evidenceIn(Words.Run typed) {
        double sum = 0;
        for (int i = typed.start(); i < typed.end(); i++) {
            boolean weak = Words.isGeneric(question.wordAt(i)) || question.isDoorNumber(i);
            sum += weak ? GENERIC_WEIGHT * (i == typed.start() ? 0.5 : 1) : 1;
        }
        return sum;
    }

    private boolean isMisread(Words.Run typed, Part part) {
        boolean isArea = part != Part.NAME || entry.kind() == Place.Kind.neighbourhood;
        String next = question.wordAt(typed.end());
        return Words.isGeneric(next) && !next.equals(Words.NUMBER) && next.equals(Words.NEIGHBOURHOOD) != isArea;
    }

    /** Whether any word that tells this name from others was typed. */
    boolean namesEntry() {
        return typedShareOfName() > 0;
    }

    double score() {
        return evidence - UNTYPED_NAME_COST * (1 - typedShareOfName()) + PROMINENCE_WEIGHT * entry.prominence();
    }

    private double typedShareOfName() {
        long foundInName = found.getOrDefault(Part.NAME, 0L);
        return IntStream.range(0, name.size())
                // The first word always tells: there is a "Meydan Sokağı".
                .filter(i -> i == 0 || !Words.isGeneric(name.get(i)))
                .mapToLong(i -> (foundInName >> i) & 1)
                .average()
                .orElse(0);
    }

    /** The first typed number that the entry does not explain, which may be a door's. */
    Optional<String> findSpareNumber() {
        return IntStream.range(0, question.words().size())
                .filter(i -> ((spentWords >> i) & 1) == 0)
                .mapToObj(question::wordAt)
                .filter(Words::isNumber)
                .findFirst();
    }
}
