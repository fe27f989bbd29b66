package org.hizir.maps.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import org.hizir.base.Turkish;
import org.hizir.maps.features.Features;
import org.hizir.maps.town.Town;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Asks for the generated town's own streets, with their words shuffled and with slips anywhere but in a number. */
class RandomizedSearchTest {
    private static final int QUERIES = 600;
    private static final String KEYS = "abcdefghijklmnoprstuvyz ";
    private static final List<Entry> STREETS = new ArrayList<>();

    private static Places places;

    private final Random random = new Random(112);

    @BeforeAll
    static void index(@TempDir Path folder) {
        Town.write(7, folder.resolve("town.osm"));
        Features features = Features.read(folder.resolve("town.osm"));
        Entries.forEach(features, Localities.of(features), (entry, course) -> {
            if (entry.isStreet() && !entry.locality().neighbourhood().isEmpty()) {
                STREETS.add(entry);
            }
        });
        Places.build(features, folder);
        places = Places.open(folder);
    }

    @Test
    void findsEveryAddressAsItIsWritten() {
        assertThat(listMisses(RandomizedSearchTest::write)).isEmpty();
    }

    @Test
    void findsNearlyAllWithTheirWordsShuffled() {
        assertThat(listMisses(street -> shuffle(write(street)))).hasSizeLessThanOrEqualTo(QUERIES / 100);
    }

    @Test
    void findsNearlyAllWithASlip() {
        assertThat(listMisses(street -> slip(write(street)))).hasSizeLessThanOrEqualTo(QUERIES / 100);
    }

    @Test
    void findsNearlyAllWithBoth() {
        assertThat(listMisses(street -> slip(shuffle(write(street))))).hasSizeLessThanOrEqualTo(3 * QUERIES / 100);
    }

    private List<String> listMisses(Function<Entry, String> typist) {
        List<String> misses = new ArrayList<>();
        for (int i = 0; i < QUERIES; i++) {
            Entry street = STREETS.get(random.nextInt(STREETS.size()));
            String query = typist.apply(street);
            List<String> first =
                    places.search(query, 1).stream().map(Place::label).toList();
            if (!first.contains(street.toPlace(false).label())) {
                misses.add(query + " -> " + first);
            }
        }
        return misses;
    }

    private static String write(Entry street) {
        return Turkish.fold(street.locality().neighbourhood() + " mahallesi "
                + street.names().official());
    }

    private String shuffle(String text) {
        List<String> words = new ArrayList<>(List.of(text.split(" ", -1)));
        Collections.shuffle(words, random);
        return String.join(" ", words);
    }

    private String slip(String text) {
        int at = random.ints(0, text.length() - 1)
                .filter(i -> text.substring(i, i + 2).chars().noneMatch(Character::isDigit))
                .findFirst()
                .orElseThrow();
        char key = KEYS.charAt(random.nextInt(KEYS.length()));
        StringBuilder typed = new StringBuilder(text);
        return switch (random.nextInt(4)) {
            case 0 -> typed.replace(at, at + 1, String.valueOf(key)).toString();
            case 1 -> typed.deleteCharAt(at).toString();
            case 2 -> typed.insert(at, key).toString();
            default -> typed.deleteCharAt(at).insert(at + 1, text.charAt(at)).toString();
        };
    }
}
