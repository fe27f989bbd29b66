package org.hizir.maps.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the quick ways of finding a slip against a plain edit distance, on words so alike that slips abound. */
class VocabularyTest {
    private final Random random = new Random(112);

    @Test
    void aSlipIsAnEditDistanceOfOne() {
        for (int i = 0; i < 5_000; i++) {
            String typed = makeWord();
            String known = makeWord();

            assertThat(Typos.isNear(typed, known)).as("%s %s", typed, known).isEqualTo(distance(typed, known) <= 1);
            assertThat(Typos.isNearStart(typed, known))
                    .as("%s %s", typed, known)
                    .isEqualTo(IntStream.rangeClosed(0, known.length())
                            .anyMatch(end -> distance(typed, known.substring(0, end)) <= 1));
        }
    }

    @Test
    void listsEveryWordThatAScanFinds() {
        List<String> words =
                Stream.generate(this::makeWord).limit(300).distinct().toList();
        Vocabulary vocabulary = new Vocabulary(words);
        for (int i = 0; i < 1_000; i++) {
            Term term = new Term(1, makeWord(), 1, random.nextBoolean(), random.nextBoolean());

            assertThat(vocabulary.listFor(term))
                    .as("%s", term)
                    .isEqualTo(words.stream()
                            .filter(word -> term.fit(word) != Term.Fit.NONE)
                            .collect(Collectors.toSet()));
        }
    }

    private String makeWord() {
        return random.ints(1 + random.nextInt(6), 'a', 'd')
                .mapToObj(Character::toString)
                .collect(Collectors.joining());
    }

    private static int distance(String one, String other) {
        int[][] edits = new int[one.length() + 1][other.length() + 1];
        for (int i = 0; i <= one.length(); i++) {
            for (int j = 0; j <= other.length(); j++) {
                if (i == 0 || j == 0) {
                    edits[i][j] = i + j;
                    continue;
                }
                int wrong = one.charAt(i - 1) == other.charAt(j - 1) ? 0 : 1;
                edits[i][j] = Math.min(edits[i - 1][j - 1] + wrong, 1 + Math.min(edits[i - 1][j], edits[i][j - 1]));
                if (i > 1
                        && j > 1
                        && one.charAt(i - 1) == other.charAt(j - 2)
                        && one.charAt(i - 2) == other.charAt(j - 1)) {
                    edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
                }
            }
        }
        return edits[one.length()][other.length()];
    }
}
