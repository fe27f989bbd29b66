package org.hizir.maps.routing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hizir.maps.routing.Sketch.at;
import static org.hizir.maps.routing.Sketch.ladder;

import java.nio.file.Path;
import java.util.List;
import org.hizir.base.Point;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class InstructionsTest {
    @TempDir
    Path folder;

    private List<Instruction> guide(Sketch sketch, Point from, Point to) {
        return sketch.toRoads(folder).route(new Origin(from, null), to).instructions();
    }

    /*
     *          6     :     8          : is a driveway
     *          |     :     |
     *  1 ----- 2 --- 3 --- 4 ----- 5
     */
    private static Sketch avenue() {
        return new Sketch()
                .node(1, 0, 0)
                .node(2, 100, 0)
                .node(3, 200, 0)
                .node(4, 310, 0)
                .node(5, 400, 0)
                .node(6, 100, 100)
                .node(7, 200, 100)
                .node(8, 310, 200)
                .way(15, "name=Bahariye~Caddesi", 1, 2, 3, 4, 5)
                .way(26, "oneway=-1 name=1203.~Sk.", 2, 6)
                .way(37, "highway=service", 3, 7)
                .way(48, "name=Moda~Caddesi", 4, 8);
    }

    @Test
    void sideStreetsAreCountedAsADriverSeesThem() {
        List<Instruction> steps = guide(avenue(), at(0, 0), at(320, 140));

        assertThat(steps)
                .extracting(Instruction::tr)
                .containsExactly(
                        "Bahariye Caddesi üzerinde doğuya doğru ilerleyin",
                        "300 metre sonra soldan ikinci sokağa, Moda Caddesi'ne dönün",
                        "150 metre sonra hedef sağınızda");
        assertThat(steps)
                .extracting(Instruction::en)
                .containsExactly(
                        "Head east on Bahariye Caddesi",
                        "In 300 metres, take the second left, into Moda Caddesi",
                        "In 150 metres, the destination is on your right");
        assertThat(steps.get(1).point().metersTo(at(310, 0))).isLessThan(0.1);
    }

    @Test
    void theEndOfTheRoadAndTheWalkAreTold() {
        assertThat(guide(avenue(), at(100, 80), at(30, -60)))
                .extracting(Instruction::tr)
                .containsExactly(
                        "1203. Sokak üzerinde güneye doğru ilerleyin",
                        "80 metre sonra yolun sonunda sağa, Bahariye Caddesi'ne dönün",
                        "70 metre sonra durun; hedef solunuzda, 60 metre uzakta");
    }

    @Test
    void aBendIsNoInstructionAndAVehicleFacingAwayTurnsRound() {
        Route route = ladder("").toRoads(folder).route(new Origin(at(50, 0), 90.0), at(0, 50));

        assertThat(route.instructions())
                .extracting(Instruction::tr)
                .containsExactly("Geri dönüp batıya doğru ilerleyin", "100 metre sonra hedefe varacaksınız");
    }

    @Test
    void aCornerIntoAnotherStreetIsToldEvenWithoutAChoice() {
        Sketch sketch = avenue().node(9, 400, -200).way(59, "name=Ilıca~Sokağı", 5, 9);

        assertThat(guide(sketch, at(0, 0), at(400, -100)).get(1).tr())
                .isEqualTo("400 metre sonra yolun sonunda sağa, Ilıca Sokağı'na dönün");
    }

    @ParameterizedTest
    @CsvSource({"100, 0, ilk, first", "0, 100, ikinci, second", "-100, 0, üçüncü, third"})
    void aRoundaboutIsOneInstructionWithItsExit(int east, int north, String tr, String en) {
        Sketch sketch = new Sketch();
        for (int arm = 0; arm < 4; arm++) {
            double x = Math.sin(arm * Math.PI / 2);
            double y = -Math.cos(arm * Math.PI / 2);
            sketch.node(1 + arm, 20 * x, 20 * y).node(11 + arm, 200 * x, 200 * y);
            sketch.way(11 + arm, "name=Atatürk~Bulvarı", 1 + arm, 11 + arm);
        }
        List<Instruction> steps =
                guide(sketch.way(1, "junction=roundabout", 1, 2, 3, 4, 1), at(0, -120), at(east, north));

        assertThat(steps).hasSize(3);
        assertThat(steps.get(1).tr())
                .isEqualTo("100 metre sonra döner kavşakta " + tr + " çıkıştan Atatürk Bulvarı'na girin");
        assertThat(steps.get(1).en()).contains("take the " + en + " exit");
    }

    @Test
    void aSlipRoadIsToldByItsSignAndTheRoadThatItJoins() {
        Sketch sketch = new Sketch()
                .node(1, 0, 0)
                .node(2, 1500, 0)
                .node(3, 2000, 0)
                .node(4, 1700, -40)
                .node(5, 1800, -300)
                .node(6, 1800, 300)
                .node(7, 1800, -900)
                .way(13, "highway=motorway ref=O-1", 1, 2, 3)
                .way(25, "highway=motorway_link oneway=yes destination=Kadıköy;Harem", 2, 4, 5)
                .way(67, "highway=trunk oneway=yes ref=D100", 6, 5, 7)
                .way(71, "", 7, 1);

        assertThat(guide(sketch, at(10, 0), at(1800, -600)).subList(1, 3))
                .extracting(Instruction::tr)
                .containsExactly("1,5 kilometre sonra sağdan, Kadıköy yönüne çıkın", "500 metre sonra D100'e katılın");
    }

    @Test
    void aGapInTheMedianIsOneUTurn() {
        Sketch sketch = new Sketch()
                .node(1, 0, 0)
                .node(2, 200, 0)
                .node(3, 400, 0)
                .node(4, 400, 15)
                .node(5, 200, 15)
                .node(6, 0, 15)
                .way(1, "highway=primary oneway=yes name=Bağdat~Caddesi", 1, 2, 3, 4, 5, 6, 1)
                .way(2, "", 2, 5);

        assertThat(guide(sketch, at(100, 0), at(100, 15)))
                .extracting(Instruction::maneuver)
                .containsExactly(Maneuver.depart, Maneuver.uTurn, Maneuver.arrive);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Moda Caddesi'ne",
                "Ilıca Sokağı'na",
                "Atatürk Bulvarı'na",
                "1203. Sokak'a",
                "Gül Çıkmazı'na",
                "Sahil Yolu'na",
                "Kuzey Marmara Otoyolu'na",
                "Avrasya Tüneli'ne",
                "15 Temmuz Şehitler Köprüsü'ne",
                "Altunizade Kavşağı'na",
                "ŞAİR NEFİ SOKAĞI'na",
                "1. Cadde'ye",
                "Mehmet Ali'ye",
                "İsmet İnönü'ye",
                "Namık Kemal'e",
                "Libadiye'ye",
                "D100'e",
                "O-4'e",
                "O-2'ye",
                "O-6'ya",
                "E80'e",
                "D-010'a",
                "D650'ye",
                "2000'e",
                "1206.'ya",
                "TEM'e",
                "TRT'ye"
            })
    void namesTakeTheRightSuffix(String dative) {
        assertThat(TurkishDative.of(dative.substring(0, dative.indexOf('\'')))).isEqualTo(dative);
    }
}
