package org.hizir.maps.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Path;
import org.hizir.base.Point;
import org.hizir.maps.features.OsmSketch;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CoordinatesTest {
    /** 41°00'18" north, 29°00'27" east. */
    private static final Point POINT = new Point(41.005, 29.0075);

    private static Places places;

    @BeforeAll
    static void index(@TempDir Path folder) throws IOException {
        OsmSketch map = new OsmSketch();
        map.region(8, "Moda", 0, 0, 1_000, 1_000);
        map.street("Lale Sokağı", 500, 550, 800, 550);
        Places.build(map.read(folder), folder);
        places = Places.open(folder);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "41.005, 29.0075",
                "41.005,29.0075",
                "(41.005 29.0075)",
                "41,005 29,0075",
                "41,005, 29,0075",
                "41,005,29,0075",
                "41,005;29,0075",
                "N41.005 E29.0075",
                "29.0075°E 41.005°N",
                "Boylam: 29,0075 Enlem: 41,005",
                "lat=41.005, lon=29.0075",
                "Konumum: 41.00500, 29.00750 acele edin",
                "41°00'18\"N 29°00'27\"E",
                "41º 0′ 18,0″ K, 29º 0′ 27,0″ D",
                "41°0’18’’ kuzey 29°0’27’’ doğu",
                "41 00 18 K 29 00 27 D",
                "N 41°00.300' E 029°00.450'",
                "geo:41.005,29.0075;u=35",
                "geo:0,0?q=41.005,29.0075(Ev)",
                "https://maps.google.com/?q=41.005,29.0075",
                "buradayım https://www.google.com/maps/search/?api=1&query=41.005%2C29.0075",
                "https://www.google.com/maps/search/41.005,+29.0075?entry=tts",
                "google.com/maps/@41.005,29.0075,17z",
                "https://www.google.com/maps/place/Lale/@41.1,29.1,17z/data=!4m6!3m5!8m2!3d41.005!4d29.0075",
                "https://www.google.com/maps/place/41%C2%B000'18.0%22N+29%C2%B000'27.0%22E",
                "https://yandex.com.tr/harita/?ll=29.0075%2C41.005&z=17",
                "https://yandex.com.tr/maps/?ll=29.1%2C41.1&pt=29.0075,41.005",
                "https://yandex.com.tr/harita/?ll=29.1%2C41.1&whatshere%5Bpoint%5D=29.0075%2C41.005",
                "https://maps.apple.com/?ll=41.005,29.0075&q=Ev",
                "https://maps.apple.com/place?coordinate=41.005,29.0075",
                "https://www.openstreetmap.org/#map=18/41.005/29.0075",
                "https://www.openstreetmap.org/?mlat=41.005&mlon=29.0075#map=12/41.1/29.1"
            })
    void readsAPointAndLabelsItWithItsAddress(String text) {
        assertThat(places.search(text, 5)).singleElement().satisfies(place -> {
            assertThat(place.point().metersTo(POINT)).isLessThan(0.1);
            assertThat(place.label()).isEqualTo("41.00500, 29.00750: Lale Sokağı, Moda");
            assertThat(place.kind()).isEqualTo(Place.Kind.coordinates);
            assertThat(place.corrected()).isFalse();
        });
    }

    @Test
    void offersASwappedPairFirstIfOnlyThatIsOnTheMap() {
        assertThat(places.search("29.0075, 41.005", 5))
                .extracting(Place::label, Place::corrected)
                .containsExactly(
                        tuple("41.00500, 29.00750 (enlem ve boylam yer değiştirdi): Lale Sokağı, Moda", true),
                        tuple("29.00750, 41.00500 (harita dışında)", false));
    }

    @Test
    void stillGivesAPointOffTheMap() {
        assertThat(places.search("33.5°S 70.5°W", 5)).extracting(Place::point).containsExactly(new Point(-33.5, -70.5));
    }

    @Test
    void isNoMoreExactThanItsDigitsOrItsSourceSay() {
        assertThat(getAccuracyMeters("41.0050000, 29.0075000")).isEqualTo(10);
        assertThat(getAccuracyMeters("41.01, 29.01")).isEqualTo(556);
        assertThat(getAccuracyMeters("geo:41.00500,29.00750;u=350")).isEqualTo(350);
        assertThat(getAccuracyMeters("https://google.com/maps/@41.00500,29.00750,17z"))
                .isEqualTo(200);
    }

    private static int getAccuracyMeters(String text) {
        return places.search(text, 1).get(0).accuracyMeters();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "41,005",
                "12 14 16 18",
                "lale sok 12,14 16,18",
                "lale sok 5 12 d 3 4 k",
                "141.005, 129.0075",
                "41°75'18\"N 29°00'27\"E",
                "https://maps.app.goo.gl/lale"
            })
    void takesNothingElseForAPoint(String text) {
        assertThat(places.search(text, 5)).noneMatch(place -> place.kind() == Place.Kind.coordinates);
    }
}
