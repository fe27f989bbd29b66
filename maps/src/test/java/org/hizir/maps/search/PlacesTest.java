package org.hizir.maps.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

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
        map.street("1203/5. Sokak", 1_200, 850, 1_600, 850);
        map.street("Gül 2. Sokak", 1_700, 800, 1_900, 800);
        map.street("Şair Nefi Sokağı", 1_600, 700, 1_600, 620);
        map.street("Zambak Sokağı", 1_700, 2_500, 1_900, 2_500);
        map.street("Zambak Sokağı", 100, 700, 300, 700);
        map.way("highway=primary;bridge=yes;name=Üstgeçit Bulvarı", 1_400, 660, 1_400, 740);
        map.way("highway=primary;tunnel=yes;name=Derin Tüneli", 1_300, 525, 1_500, 525);
        map.way(
                "highway=residential;name=Barış Sokağı;old_name=Mühürdar Sokağı;loc_name=Tramvay Yolu",
                1_700,
                300,
                1_900,
                300);
        map.node("addr:housenumber=3;addr:street=Mühürdar Sk.", 1_750, 310);
        map.way("highway=trunk;ref=D-100", 0, 20, 900, 20);
        map.node("amenity=school;name=Cumhuriyet İlkokulu", 800, 300);
        map.node("amenity=pharmacy;name=Derman", 850, 300);
        map.node("shop=supermarket;name=Migros", 900, 300);
        map.node("amenity=place_of_worship;name=Merkez Camii", 1_900, 950);
        map.node("amenity=place_of_worship;name=Merkez Camii", 1_250, 720);
        map.node("place=quarter;name=Bahariye", 150, 750);
        map.box("landuse=residential;name=Yeşil Sitesi", 1_700, 400, 1_900, 500);
        map.node("addr:housename=Huzur Apartmanı", 900, 450);
        map.node("highway=motorway_junction;name=Sanayi Kavşağı", 900, 20);
        map.node("shop=supermarket;name=Şok", 950, 300);
        map.street("Moda Mektebi Sokağı", 1_200, 500, 1_200, 400);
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
            1203/5 sk                              | 1203/5. Sokak, Fatih, Kadıköy
            1203 sk 5                              | 1203. Sokak, Fatih, Kadıköy
            fatih sokak 1203                       | 1203. Sokak, Fatih, Kadıköy
            gül ikinci sokak                       | Gül 2. Sokak, Fatih, Kadıköy
            mahur sok kat 12                       | Mahur Sokağı, Moda, Kadıköy
            kadıköy'de lale sokakta                | Lale Sokağı, Fatih, Kadıköy
            bahariye zambak sok                    | Zambak Sokağı, Moda, Kadıköy
            ulu camii yanı                         | Ulu Cami yanı, Moda, Kadıköy
            ulu camisinin önünde                   | Ulu Cami önü, Moda, Kadıköy
            cumhuriyet okulunun karşısı            | Cumhuriyet İlkokulu karşısı, Moda, Kadıköy
            şifa hastanesinin arkası               | Şifa Hastanesi arkası, Moda, Kadıköy
            derman eczanesi bitişiği               | Derman bitişiği, Moda, Kadıköy
            Migros'un karşısındaki                 | Migros karşısı, Moda, Kadıköy
            mühürdar sok                           | Barış Sokağı (eski Mühürdar Sokağı), Fatih, Kadıköy
            tramvay yolu no 3                      | Barış Sokağı (Tramvay Yolu) No: 3, Fatih, Kadıköy
            barış sk 3                             | Barış Sokağı No: 3, Fatih, Kadıköy
            d100                                   | D-100, Moda, Kadıköy
            yeşil site                             | Yeşil Sitesi, Fatih, Kadıköy
            huzur apt                              | Huzur Apartmanı, Moda, Kadıköy
            moda mah mahur sok huzur apt no 5      | Mahur Sokağı, Moda, Kadıköy
            sanayi kavşağı                         | Sanayi Kavşağı, Moda, Kadıköy
            derin tüneli                           | Derin Tüneli, Fatih, Kadıköy
            """)
    void findsFirst(String query, String label) {
        assertThat(places.search(query, 1))
                .extracting(Place::label, Place::corrected)
                .containsExactly(tuple(label, false));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            mahor sok               | Mahur Sokağı, Moda, Kadıköy
            mhur sok                | Mahur Sokağı, Moda, Kadıköy
            mahuur sok              | Mahur Sokağı, Moda, Kadıköy
            amhur sok               | Mahur Sokağı, Moda, Kadıköy
            lale sok uskduar        | Lale Sokağı, Fatih, Üsküdar
            lale cadedsi            | Lale Caddesi, Moda, Kadıköy
            lale cda                | Lale Caddesi, Moda, Kadıköy
            moda mahalesi           | Moda, Kadıköy
            modacad                 | Moda Caddesi, Fatih, Kadıköy
            modaxcad                | Moda Caddesi, Fatih, Kadıköy
            mod acad                | Moda Caddesi, Fatih, Kadıköy
            moda cad desi           | Moda Caddesi, Fatih, Kadıköy
            moda ca desi            | Moda Caddesi, Fatih, Kadıköy
            uskudarlale             | Lale Sokağı, Fatih, Üsküdar
            ma ur sok               | Mahur Sokağı, Moda, Kadıköy
            mah4r sok               | Mahur Sokağı, Moda, Kadıköy
            muhrud                  | Barış Sokağı (eski Mühürdar Sokağı), Fatih, Kadıköy
            ulu cmaii yanı          | Ulu Cami yanı, Moda, Kadıköy
            şifa hastanesnin arkası | Şifa Hastanesi arkası, Moda, Kadıköy
            """)
    void forgivesASlipAndSaysSo(String query, String label) {
        assertThat(places.search(query, 1))
                .extracting(Place::label, Place::corrected)
                .containsExactly(tuple(label, true));
    }

    @Test
    void anAnswerThatExplainsLittleOfTheQuerySaysSo() {
        assertThat(places.search("zümrüdüanka kıraathanesi mahur", 1))
                .extracting(Place::name, Place::corrected)
                .containsExactly(tuple("Mahur Sokağı", true));
    }

    @ParameterizedTest
    @ValueSource(strings = {"1208. sokak", "1230 sk", "120. sokak", "12033 sok", "1203/6 sokak", "gül 3. sokak"})
    void neverCorrectsANumber(String query) {
        assertThat(listLabels(query)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "moda cad ile şair nefi sok köşesi",
                "moda / şair nefi",
                "moda şair nefi kavşağı",
                "moda cad şair nefi sok",
                "fatih mah moda caddesiyle sair nefi sokagin kesistigi yer",
                "moda cad sair nfei sok kosesi"
            })
    void findsACorner(String query) {
        Place corner = places.search(query, 1).get(0);

        assertThat(corner.label()).isEqualTo("Moda Caddesi / Şair Nefi Sokağı köşesi, Fatih, Kadıköy");
        assertThat(corner.kind()).isEqualTo(Place.Kind.corner);
        assertThat(corner.point().metersTo(OsmSketch.at(1_600, 700))).isLessThan(0.5);
    }

    @ParameterizedTest
    @ValueSource(strings = {"moda cad ile lale sok köşesi", "moda cad üstgeçit bulvarı kavşağı"})
    void offersBothStreetsWhereTheyDoNotMeet(String query) {
        assertThat(places.search(query, 10))
                .hasSizeGreaterThan(1)
                .noneMatch(place -> place.kind() == Place.Kind.corner);
    }

    @Test
    void anAbbreviationNamesAShopOnlyWhereItIsNoStreets() {
        assertThat(listLabels("ılıca sok")).hasSize(1);
        assertThat(listLabels("şok")).containsExactly("Şok, Moda, Kadıköy");
    }

    @Test
    void aDoorAfterTwoStreetsIsOnTheSecond() {
        assertThat(listLabels("moda cad şair nefi sok no 4"))
                .startsWith(
                        "Şair Nefi Sokağı, Fatih, Kadıköy", "Moda Caddesi / Şair Nefi Sokağı köşesi, Fatih, Kadıköy");
    }

    @Test
    void aStreetDecidesBetweenLandmarksOfOneName() {
        Place mosque = places.search("moda cad merkez camii yanı", 1).get(0);

        assertThat(mosque.point().metersTo(OsmSketch.at(1_250, 720))).isLessThan(0.5);
    }

    @Test
    void saysHowExactEachPlaceIs() {
        assertThat(Stream.of("lale sok 12", "moda cad", "moda mah", "ulu camii", "ulu camii yanı")
                        .map(query -> places.search(query, 1).get(0)))
                .extracting(Place::accuracyMeters, Place::street, Place::neighbourhood, Place::district)
                .containsExactly(
                        tuple(10, "Lale Sokağı", "Fatih", "Kadıköy"),
                        tuple(200, "Moda Caddesi", "Fatih", "Kadıköy"),
                        tuple(500, null, "Moda", "Kadıköy"),
                        tuple(30, null, "Moda", "Kadıköy"),
                        tuple(80, null, "Moda", "Kadıköy"));
    }

    @Test
    void anAddressOnABoundaryStreetIsInTheNeighbourhoodOfItsSide() {
        assertThat(places.findNearest(OsmSketch.at(990, 400)).map(Place::label))
                .hasValue("Sınır Sokağı, Moda, Kadıköy");
        assertThat(places.findNearest(OsmSketch.at(1_010, 400)).map(Place::label))
                .hasValue("Sınır Sokağı, Fatih, Kadıköy");
    }

    @Test
    void aPointFarFromAnyStreetStillHasItsVillage() {
        assertThat(places.findNearest(OsmSketch.at(5_000, 4_200)).map(Place::neighbourhood))
                .hasValue("Kuzuköy");
    }

    @Test
    void findsTheCentresOwnNamesLikeTheMaps() {
        Places own = places.with(List.of(
                new OwnName("Kahveci Rıza", null, OsmSketch.at(1_500, 2_800)),
                new OwnName("Çiçekçiler Sokağı", "LALE SK.", OsmSketch.at(1_590, 510)),
                new OwnName("Sahil Yolu", "İnönü Caddesi", OsmSketch.at(50, 100)),
                new OwnName("Pazar Sokağı", "Şair Nefi Sokağı", OsmSketch.at(1_600, 650)),
                new OwnName("Kayıp Geçit", "Lale Sokağı", OsmSketch.at(100, 950)),
                new OwnName("?", null, OsmSketch.at(0, 0))));

        assertThat(Stream.of(
                                "kahvci rıza yanı",
                                "cicekciler sk 12",
                                "fatih mah sahil yolu",
                                "pazar sok moda cad",
                                "kayıp geçit")
                        .map(query -> own.search(query, 1).get(0).label()))
                .containsExactly(
                        "Kahveci Rıza yanı, Fatih, Üsküdar",
                        "Lale Sokağı (Çiçekçiler Sokağı) No: 12, Fatih, Kadıköy",
                        "İnönü Caddesi (Sahil Yolu), Fatih, Kadıköy",
                        "Şair Nefi Sokağı (Pazar Sokağı) / Moda Caddesi köşesi, Fatih, Kadıköy",
                        "Kayıp Geçit, Moda, Kadıköy");
        assertThat(own.search("cicekciler", 10))
                .as("not the Lale Sokağı in Üsküdar")
                .hasSize(1);
        assertThat(own.with(List.of()).search("kahveci", 1)).isEmpty();
    }

    @Test
    void searchesADrawingWithCapitalsAndNoNeighbourhoods(@TempDir Path folder) throws IOException {
        OsmSketch drawing = new OsmSketch();
        drawing.street("ILICA SK.", 0, 0, 200, 0);
        drawing.street("İNÖNÜ CD.", 100, 3, 100, 200);
        Places.build(drawing.read(folder), folder);
        Places drawn = Places.open(folder);

        assertThat(drawn.search("moda mahallesi ılıca sokağı", 1))
                .extracting(Place::label, Place::neighbourhood, Place::district)
                .containsExactly(tuple("ILICA SK.", null, null));
        assertThat(drawn.search("inönü ılıca", 1))
                .extracting(Place::label)
                .containsExactly("İNÖNÜ CD. / ILICA SK. köşesi");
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
                "lale",
                " ",
                "sk",
                "12",
                "no",
                ".",
                "\"",
                "(",
                "*",
                "İ",
                "😀",
                "\uD800",
                "mah",
                "a".repeat(500),
                "٣",
                "köşesi",
                "yanı",
                "moda",
                "/",
                "-",
                "kat",
                "40.98",
                "°",
                "geo:",
                "%",
                "9".repeat(30));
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
        assertThat(places.findNearest(OsmSketch.at(3_200, 3_500))).isEmpty();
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
