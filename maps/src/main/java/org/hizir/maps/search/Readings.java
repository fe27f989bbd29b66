package org.hizir.maps.search;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hizir.maps.search.Keywords.Keyword;
import org.hizir.maps.search.Word.Role;

/**
 * Lists what a query may mean. A slip inside a name is left to {@link Term}; here are those that change what the words
 * are or do: a slip in a space or in a keyword, and a keyword that is unfinished or out of place.
 */
final class Readings {
    private static final int MAX_READINGS = 6;
    private static final double GUESS_COST = 0.25;
    private static final double SLIP_COST = 0.3;
    /** A word that is on the map as it stands is less likely to be a slip. */
    private static final double UNLIKELY_SLIP_COST = 0.4;

    private static final int MIN_KEYWORD_LETTERS = 3;
    private static final int MIN_PIECE_LETTERS = 2;

    private final Reading typed;
    private final List<PlaceIndex> indexes;
    private final Map<List<String>, Reading> readings = new LinkedHashMap<>();

    private Readings(Reading typed, List<PlaceIndex> indexes) {
        this.typed = typed;
        this.indexes = indexes;
    }

    /** The readings of a query, the likeliest first, which is the query as it was typed. */
    static List<Reading> list(String query, List<PlaceIndex> indexes) {
        return new Readings(Reading.asTyped(query), indexes).list();
    }

    private List<Reading> list() {
        add(typed);
        for (int i = 0; i < typed.words().size(); i++) {
            if (typed.words().get(i).role() == Role.NAME) {
                finishKeyword(i);
                mendKeyword(i);
                split(i);
            }
            if (i > 0) {
                putNumberFirst(i);
                mendSpace(i);
                mendDigit(i);
            }
        }
        return readings.values().stream()
                .sorted(Comparator.comparingDouble(Reading::cost))
                .limit(MAX_READINGS)
                .toList();
    }

    /** Completes a keyword that is still being typed: "Moda ca", "camii karş". */
    private void finishKeyword(int at) {
        if (at == 0 || !typed.isOpenAt(at) || typed.words().get(at - 1).isGeneric()) {
            return;
        }
        String start = written(at);
        Keywords.bySpelling().forEach((spelling, keyword) -> {
            if (keyword.role() == Role.NAME) {
                return;
            }
            if (spelling.startsWith(start) && (isGeneric(keyword) || start.length() >= MIN_KEYWORD_LETTERS)) {
                add(new Reading(typed.replace(at, at + 1, List.of(keyword.text())), false, GUESS_COST, false));
            } else if (start.length() > MIN_KEYWORD_LETTERS
                    && !isKnown(start, true)
                    && Typos.isNearStart(start, spelling)) {
                addMended(at, at + 1, List.of(keyword.text()), UNLIKELY_SLIP_COST);
            }
        });
    }

    /** Mends a mistyped keyword: "Lale sokka", "Ulu cmai". */
    private void mendKeyword(int at) {
        String word = written(at);
        if (!isKnown(word, false)) {
            addKeywordsNear(word, Keywords.byInflection(), at, at + 1);
        } else if (at > 0 && !typed.hasRoleAt(at + 1, Role.STREET) && !typed.hasRoleAt(at + 1, Role.AREA)) {
            Keywords.bySpelling().forEach((spelling, keyword) -> {
                if (isGeneric(keyword) && spelling.length() >= MIN_KEYWORD_LETTERS && Typos.isNear(word, spelling)) {
                    addMended(at, at + 1, List.of(keyword.text()), UNLIKELY_SLIP_COST);
                }
            });
        }
    }

    private void addKeywordsNear(String word, Map<String, Keyword> keywords, int start, int end) {
        keywords.forEach((spelling, keyword) -> {
            boolean telling = isGeneric(keyword) || spelling.length() > MIN_KEYWORD_LETTERS;
            if (telling
                    && Typos.isNear(word, spelling)
                    && !Character.isDigit(keyword.text().charAt(0))) {
                addMended(start, end, List.of(keyword.text()), SLIP_COST);
            }
        });
    }

    /** Splits words that ran together: "Modacad", or "modaxcad" with a letter in place of the space. */
    private void split(int at) {
        String word = written(at);
        if (isKnown(word, typed.isOpenAt(at))) {
            return;
        }
        for (int cut = 1; cut < word.length(); cut++) {
            addPieces(at, at + 1, word.substring(0, cut), word.substring(cut));
            addPieces(at, at + 1, word.substring(0, cut), word.substring(cut + 1));
        }
    }

    /** Mends a space in the wrong place: "So kak", "so ak", "mod acad", "modac ad". */
    private void mendSpace(int at) {
        String left = written(at - 1);
        String right = written(at);
        if (typed.words().get(at - 1).isDigits() || typed.words().get(at).isDigits()) {
            return;
        }
        if (Keywords.find(left + right) != null) {
            addMended(at - 1, at + 1, List.of(left + right), SLIP_COST);
        } else if (!isKnown(left, false) || !isKnown(right, typed.isOpenAt(at))) {
            addPieces(at - 1, at + 1, left + right.charAt(0), right.substring(1));
            int last = left.length() - 1;
            addPieces(at - 1, at + 1, left.substring(0, last), left.charAt(last) + right);
            Keywords.bySpelling().forEach((spelling, keyword) -> {
                if (spelling.length() == left.length() + 1 + right.length()
                        && spelling.startsWith(left)
                        && spelling.endsWith(right)) {
                    addMended(at - 1, at + 1, List.of(spelling), SLIP_COST);
                }
            });
        }
    }

    /** Mends a digit that was hit for a letter, as in "Mah4r": the digits are next to the top row of letters. */
    private void mendDigit(int at) {
        if (at + 1 == typed.words().size()
                || written(at).length() > 1
                || !typed.words().get(at).isDigits()) {
            return;
        }
        Word after = typed.words().get(at + 1);
        if (typed.words().get(at).gap().isEmpty() && after.gap().isEmpty() && !typed.hasRoleAt(at - 1, Role.DOOR)) {
            // Without its digit the word lacks a letter at most, and finding it will pay for that slip.
            addMended(at - 1, at + 2, List.of(written(at - 1) + after.written()), GUESS_COST);
        }
    }

    private void addPieces(int start, int end, String left, String right) {
        if (Math.min(left.length(), right.length()) >= MIN_PIECE_LETTERS
                && isKnown(left, false)
                && isKnown(right, typed.isOpenAt(end - 1))) {
            boolean likely = Keywords.find(left) != null || Keywords.find(right) != null;
            addMended(start, end, List.of(left, right), likely ? SLIP_COST : UNLIKELY_SLIP_COST);
        }
    }

    /** In "Fatih sokak 1203" the number may be the street's, and not a door's. */
    private void putNumberFirst(int at) {
        if (at > 1
                && typed.hasRoleAt(at, Role.NUMBER)
                && typed.hasRoleAt(at - 1, Role.STREET)
                && !typed.hasRoleAt(at + 1, Role.STREET)
                && isKnown(written(at), false)) {
            List<Word> words = typed.replace(at - 1, at + 1, List.of(written(at), written(at - 1)));
            add(new Reading(words, typed.open() && !typed.isOpenAt(at), SLIP_COST, false));
        }
    }

    private void addMended(int start, int end, List<String> words, double cost) {
        boolean endsInKeyword = end == typed.words().size() && Keywords.find(words.get(words.size() - 1)) != null;
        add(new Reading(typed.replace(start, end, words), typed.open() && !endsInKeyword, cost, true));
    }

    private void add(Reading reading) {
        readings.merge(
                reading.words().stream().map(Word::text).toList(),
                reading,
                (old, other) -> other.cost() < old.cost() ? other : old);
    }

    private boolean isKnown(String word, boolean open) {
        return Keywords.find(word) != null || indexes.stream().anyMatch(index -> index.knows(word, open));
    }

    private String written(int position) {
        return typed.words().get(position).written();
    }

    private static boolean isGeneric(Keyword keyword) {
        return keyword.role() == Role.STREET || keyword.role() == Role.AREA;
    }
}
