package org.hizir.maps.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hizir.base.Point;
import org.hizir.maps.features.OsmSketch;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Moda and Fatih make up Kadıköy, west to east. Another Fatih, in Üsküdar, lies to the north, and a village beyond. */
class PlacesTest {
    private static Places places;

    @BeforeAll
    static void index(@TempDir Path folder) throws IOException {
        OsmSketch map = new OsmSketch();
        map.region(6, "Kadıköy", 0, 0, 2_000, 1_000);
        map.region(8, "Moda Mahallesi", 0, 0, 1_000, 1_000);
        map.region(8, "Fatih Mahallesi", 1_000, 0, 2_000, 1_000);
        map.region(8, "Fatih Mahallesi", 1_000, 2_000, 2_000, 3_000);
        IntStream.range(0, 3)
                .forEach(i -> map.node("addr:housenumber=1;addr:district=Üsküdar", 1_100 + 20.0 * i, 2_900));
        map.node("place=village;name=Kuzuköy", 5_000, 5_000);
        map.way("highway=primary;name=İnönü Caddesi", 0, 100, 500, 100);
        map.way("highway=primary;name=İnönü Cad.", 500, 100, 700, 100);
        map.way("highway=primary;name=İnönü Caddesi", 700, 100, 2_000, 100);
        map.street("Ilıca Sokağı", 100, 200, 100, 400, 300, 400, 300, 200);
        map.street("Sınır Sokağı", 1_000, 200, 1_000, 600);
        map.street("Lale Sokağı", 1_200, 500, 1_600, 500);
        map.street("Lale Sokağı", 1_200, 2_500, 1_600, 2_500);
        map.street("Lale Caddesi", 400, 600, 800, 600);
        map.street("Moda Caddesi", 1_200, 700, 1_600, 700);
        map.street("Nail Bey Sokağı", 400, 700, 800, 700);
        map.street("Mahur Sokağı", 400, 800, 800, 800);
        map.street("Doktor Esat Işık Caddesi", 400, 900, 1_010, 900);
        map.street("1203. Sokak", 1_200, 800, 1_600, 800);
        map.street("12. Sokak", 1_200, 900, 1_600, 900);
        map.street("Harman Yolu", 5_000, 5_100, 5_300, 5_100);
        map.node("addr:housenumber=12;addr:street=Lale Sk.", 1_250, 515);
        map.node("amenity=hospital;name=Şifa Hastanesi", 500, 500);
        map.node("amenity=place_of_worship;name=Ulu Cami", 600, 500);
        map.node("highway=bus_stop;name=İnönü Caddesi", 600, 110);
        map.node("emergency=ambulance_station", 1_500, 300);
        Places.build(map.read(folder), folder);
        places = Places.open(folder);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ilica                                  | Ilıca Sokağı, Moda, Kadıköy
            ILICA                                  | Ilıca Sokağı, Moda, Kadıköy
            ılıca sk.                              | Ilıca Sokağı, Moda, Kadıköy
            sokak ılı                              | Ilıca Sokağı, Moda, Kadıköy
            INONU cd moda                          | İnönü Caddesi, Moda, Kadıköy
            fatih mah inönü                        | İnönü Caddesi, Fatih, Kadıköy
            İnönü Cad. No:5/B FATİH/KADIKÖY        | İnönü Caddesi, Fatih, Kadıköy
            lale sok uskudar                       | Lale Sokağı, Fatih, Üsküdar
            kadikoy fatih lale                     | Lale Sokağı, Fatih, Kadıköy
            lale cad                               | Lale Caddesi, Moda, Kadıköy
            lale sok 12 kadıköy                    | Lale Sokağı No: 12, Fatih, Kadıköy
            lale sok no:14 kadıköy                 | Lale Sokağı, Fatih, Kadıköy
            moda                                   | Moda, Kadıköy
            moda mahallesi                         | Moda, Kadıköy
            moda cad                               | Moda Caddesi, Fatih, Kadıköy
            nailbey                                | Nail Bey Sokağı, Moda, Kadıköy
            ma hur                                 | Mahur Sokağı, Moda, Kadıköy
            mah                                    | Mahur Sokağı, Moda, Kadıköy
            dr esat                                | Doktor Esat Işık Caddesi, Moda, Kadıköy
            1203. sokak                            | 1203. Sokak, Fatih, Kadıköy
            sokak 120                              | 1203. Sokak, Fatih, Kadıköy
            12.sk                                  | 12. Sokak, Fatih, Kadıköy
            fatih mah 1203 sok no 12               | 1203. Sokak, Fatih, Kadıköy
            mahur sok no:7/12                      | Mahur Sokağı, Moda, Kadıköy
            ulu camii                              | Ulu Cami, Moda, Kadıköy
            hastane                                | Şifa Hastanesi, Moda, Kadıköy
            harman                                 | Harman Yolu, Kuzuköy
            """)
    void findsFirst(String query, String label) {
        assertThat(listLabels(query)).first().isEqualTo(label);
    }

    @Test
    void givesAStreetOnceForEachNeighbourhoodThatItRunsThroughOrBorders() {
        assertThat(listLabels("inonu"))
                .containsExactlyInAnyOrder(
                        "İnönü Caddesi, Moda, Kadıköy",
                        "İnönü Caddesi, Fatih, Kadıköy",
                        "İnönü Caddesi Durağı, Moda, Kadıköy");
        assertThat(listLabels("sinir"))
                .containsExactlyInAnyOrder("Sınır Sokağı, Moda, Kadıköy", "Sınır Sokağı, Fatih, Kadıköy");
        assertThat(listLabels("esat")).as("it reaches only 10 m into Fatih").hasSize(1);
    }

    @Test
    void offersNamesakesWithTheirDistricts() {
        assertThat(listLabels("fatih mah lale sok").subList(0, 2))
                .containsExactlyInAnyOrder("Lale Sokağı, Fatih, Kadıköy", "Lale Sokağı, Fatih, Üsküdar");
    }

    @Test
    void putsThePointOnABentStreetAndNotInsideTheBend() {
        Point point = places.search("ilica", 1).get(0).point();

        assertThat(Stream.of(OsmSketch.at(100, 300), OsmSketch.at(200, 400), OsmSketch.at(300, 300)))
                .anyMatch(onStreet -> onStreet.metersTo(point) < 0.5);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "  ", "*:*", "sokak ", "zzz", "ili "})
    void findsNothingForWhatNamesNothing(String query) {
        assertThat(listLabels(query)).isEmpty();
    }

    @Test
    void answersAnyTextWithinTheLimit() {
        Random random = new Random(1);
        List<String> pieces = List.of(
                "lale", " ", "sk", "12", "no", ".", "\"", "(", "*", "İ", "😀", "\uD800", "mah", "a".repeat(500), "٣");
        for (int i = 0; i < 300; i++) {
            String query = random.ints(random.nextInt(120), 0, pieces.size())
                    .mapToObj(pieces::get)
                    .collect(Collectors.joining());
            assertThat(places.search(query, 3)).hasSizeLessThanOrEqualTo(3);
        }
    }

    @Test
    void givesAClickTheNearestDoorOrPointOnAStreet() {
        Place street = places.findNearest(OsmSketch.at(1_400, 520)).orElseThrow();

        assertThat(street.label()).isEqualTo("Lale Sokağı, Fatih, Kadıköy");
        assertThat(street.point().metersTo(OsmSketch.at(1_400, 500))).isLessThan(0.5);
        assertThat(places.findNearest(OsmSketch.at(1_252, 513)).map(Place::name))
                .hasValue("Lale Sokağı No: 12");
        assertThat(places.findNearest(OsmSketch.at(3_500, 3_500))).isEmpty();
        assertThat(places.findNearest(new Point(90, 180))).isEmpty();
    }

    @Test
    void listsHospitalsAndStations() {
        assertThat(places.listHospitals()).extracting(Place::name).containsExactly("Şifa Hastanesi");
        assertThat(places.listAmbulanceStations()).extracting(Place::name).containsExactly("Fatih 112 İstasyonu");
    }

    @Test
    void stillAnswersAThreadThatWasInterruptedOrCameAfterClose() {
        places.close();
        Thread.currentThread().interrupt();
        try {
            assertThat(listLabels("ilica")).hasSize(1);
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
    }

    private static List<String> listLabels(String query) {
        return places.search(query, 10).stream().map(Place::label).toList();
    }
}
