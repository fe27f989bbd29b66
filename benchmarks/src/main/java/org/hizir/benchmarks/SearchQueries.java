package org.hizir.benchmarks;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hizir.base.Turkish;
import org.hizir.maps.features.Road;
import org.hizir.maps.features.Shapes;
import org.hizir.maps.search.Place;
import org.hizir.maps.search.Places;

/** What a call taker might type for addresses that are drawn at random from a map. */
final class SearchQueries {
    private static final int ADDRESSES = 1_500;
    private static final int TYPED_BY_LETTER = 150;
    private static final String KEYS = "abcdefghijklmnoprstuvyz ";

    /** @param whole whether all of the address has been typed, so that it should be found first */
    record Query(String text, Place wanted, boolean whole) {
        boolean isAnsweredBy(Place found) {
            return found.kind() != Place.Kind.corner
                    && Objects.equals(found.street(), wanted.street())
                    && Objects.equals(found.neighbourhood(), wanted.neighbourhood());
        }
    }

    private final Random random = new Random(112);
    private final List<Place> addresses;

    SearchQueries(List<Road> roads, Places places) {
        List<Road> named = roads.stream().filter(road -> !road.name().isEmpty()).toList();
        addresses = random.ints(ADDRESSES, 0, named.size())
                .mapToObj(i -> named.get(i).line())
                .map(line -> Shapes.pointAt(line, 0).towards(Shapes.pointAt(line, 1), 0.5))
                .flatMap(point -> places.findNearest(point).stream())
                .filter(place -> place.street() != null)
                .toList();
    }

    List<Place> listAddresses() {
        return addresses;
    }

    Map<String, List<Query>> listByStyle() {
        Map<String, List<Query>> styles = new LinkedHashMap<>();
        styles.put("keystrokes", byLetter(whole(this::write)));
        styles.put("keystrokes, slip", byLetter(whole(place -> slip(write(place)))));
        styles.put("whole", whole(place -> write(place) + " no:" + (1 + random.nextInt(60))));
        styles.put("whole, slip", whole(place -> slip(write(place)) + " no:" + (1 + random.nextInt(60))));
        styles.put("shuffled", whole(place -> shuffle(write(place))));
        styles.put("shuffled, slip", whole(place -> slip(shuffle(write(place)))));
        return styles;
    }

    private List<Query> whole(Function<Place, String> typist) {
        return addresses.stream()
                .map(place -> new Query(typist.apply(place), place, true))
                .toList();
    }

    private static List<Query> byLetter(List<Query> queries) {
        return queries.stream()
                .limit(TYPED_BY_LETTER)
                .flatMap(query -> IntStream.rangeClosed(1, query.text().length())
                        .mapToObj(end -> new Query(query.text().substring(0, end), query.wanted(), false)))
                .toList();
    }

    private String write(Place place) {
        String street = Turkish.fold(String.valueOf(place.street()));
        String typed = random.nextBoolean()
                ? street
                : street.replaceAll("soka(gi|k)$", "sok").replaceAll("caddesi$", "cad");
        if (place.neighbourhood() == null) {
            return typed;
        }
        String neighbourhood = Turkish.fold(place.neighbourhood());
        return random.nextBoolean() ? neighbourhood + " mah " + typed : typed + " " + neighbourhood;
    }

    private String shuffle(String text) {
        List<String> words = new ArrayList<>(List.of(text.split(" ", -1)));
        Collections.shuffle(words, random);
        return String.join(" ", words);
    }

    /** Anywhere but in a number, which is never corrected. */
    private String slip(String text) {
        int[] spots = IntStream.range(0, text.length() - 1)
                .filter(i -> text.substring(i, i + 2).chars().noneMatch(Character::isDigit))
                .toArray();
        if (spots.length == 0) {
            return text;
        }
        int at = spots[random.nextInt(spots.length)];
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
