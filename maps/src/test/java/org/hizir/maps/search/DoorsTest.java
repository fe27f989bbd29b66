package org.hizir.maps.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.hizir.maps.features.OsmSketch;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Lale Sokağı runs east for 400 m and then turns north. Odd numbers are on its left, and even ones on its right. */
class DoorsTest {
    private static Places places;

    @BeforeAll
    static void index(@TempDir Path folder) throws IOException {
        OsmSketch map = new OsmSketch();
        map.street("Lale Sokağı", 0, 0, 400, 0, 400, 200);
        door(map, "5", 50, 10);
        door(map, "5/B", 60, 10);
        door(map, "13", 130, 10);
        door(map, "27,29", 280, 10);
        door(map, "2", 20, -10);
        door(map, "12A", 110, -10);
        door(map, "12", 120, -10);
        door(map, "16-20", 180, -10);
        door(map, "30", 300, -10);
        door(map, "50", 410, 100);
        Places.build(map.read(folder), folder);
        places = Places.open(folder);
    }

    private static void door(OsmSketch map, String number, double east, double north) {
        map.node("addr:street=Lale Sokak;addr:housenumber=" + number, east, north);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            lale sok 12                     | No: 12        | house     | 120 | -10 | 10
            12 lale sok                     | No: 12        | house     | 120 | -10 | 10
            lale 12a                        | No: 12A       | house     | 110 | -10 | 10
            lale sok no:12 a                | No: 12A       | house     | 110 | -10 | 10
            lale sok 5/b                    | No: 5/B       | house     |  60 |  10 | 10
            lale sok no 5-B                 | No: 5-B       | house     |  60 |  10 | 10
            lale sok 5/7                    | No: 5/7       | house     |  50 |  10 | 25
            lale sok 12-14                  | No: 12-14     | house     | 120 | -10 | 25
            lale sok 16-20                  | No: 16-20     | house     | 180 | -10 | 10
            lale sok 18                     | No: 18        | house     | 180 | -10 | 25
            lale sok 29                     | No: 29        | house     | 280 |  10 | 10
            lale sok no:12 daire 5 kat 2    | No: 12        | house     | 120 | -10 | 10
            kat 2 daire 5 lale sok no:12    | No: 12        | house     | 120 | -10 | 10
            lale sok 12 k:2 d:5             | No: 12        | house     | 120 | -10 | 10
            lale sok 2. kat 12 numara       | No: 12        | house     | 120 | -10 | 10
            lale sok a blok daire no 5 no 12| No: 12        | house     | 120 | -10 | 10
            lale sok 9                      | No: 9 civarı  | nearHouse |  90 |  10 | 40
            lale sok 6                      | No: 6 civarı  | nearHouse |  56 | -10 | 45
            lale sok 38                     | No: 38 civarı | nearHouse | 344 |  10 | 78
            """)
    void findsADoor(String query, String number, Place.Kind kind, double east, double north, int accuracyMeters) {
        Place door = places.search(query, 1).get(0);

        assertThat(door.label()).isEqualTo("Lale Sokağı " + number);
        assertThat(door.kind()).isEqualTo(kind);
        assertThat(door.point().metersTo(OsmSketch.at(east, north))).isLessThan(1);
        assertThat(door.accuracyMeters()).isEqualTo(accuracyMeters);
    }

    @ParameterizedTest
    @CsvSource({"lale sok 31", "lale sok 1", "lale sok daire 5", "lale sok 34710"})
    void givesTheStreetWhereNoDoorCanBePlaced(String query) {
        assertThat(places.search(query, 5)).extracting(Place::kind).containsExactly(Place.Kind.street);
    }
}
