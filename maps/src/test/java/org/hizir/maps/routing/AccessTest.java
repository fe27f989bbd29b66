package org.hizir.maps.routing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hizir.maps.routing.Sketch.at;
import static org.hizir.maps.routing.Sketch.ladder;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Where routes start and end, and what they pass only if they must. */
class AccessTest {
    @TempDir
    Path folder;

    private static Origin parkedAt(double east, double north) {
        return new Origin(at(east, north), null);
    }

    /*
     *  3 <------------ 4     16 m between the carriageways
     *  1 ------------> 2
     */
    @Test
    void aMovingVehicleIsOnTheCarriagewayThatRunsItsWay() {
        Roads roads = new Sketch()
                .node(1, 0, 0)
                .node(2, 2000, 0)
                .node(3, 0, 16)
                .node(4, 2000, 16)
                .way(1, "highway=primary oneway=yes", 1, 2, 4)
                .way(2, "highway=primary oneway=yes", 4, 3, 1)
                .toRoads(folder);

        Route eastwards = roads.route(new Origin(at(600, 11), 90.0), at(1400, 0));

        assertThat(eastwards.distanceMeters()).isCloseTo(811, within(1.0));
        assertThat(eastwards.instructions())
                .extracting(Instruction::maneuver)
                .containsExactly(Maneuver.depart, Maneuver.arrive);
        assertThat(roads.route(new Origin(at(600, 11), 270.0), at(1400, 0)).distanceMeters())
                .isGreaterThan(2000);
    }

    /*
     *  4 ----- 5 ----- 6 <--- 9 -- 10     3-7 may not be entered, and 9-6 only leaves.
     *  |       |       |      |     |
     *  1 ----- 2 ----- 3 ---- 7 --- 8
     */
    @Test
    void aSealedPocketIsApproachedAsNearAsTheRulesAllow() {
        Roads roads = ladder("")
                .node(7, 600, 0)
                .node(8, 800, 0)
                .node(9, 600, 200)
                .node(10, 800, 200)
                .way(37, "", 3, 7)
                .way(78, "", 7, 8, 10, 9)
                .way(79, "", 7, 9)
                .way(96, "oneway=yes", 9, 6)
                .restriction("restriction=no_straight_on", 23, "node", 3, 37)
                .restriction("restriction=no_left_turn", 36, "node", 3, 37)
                .toRoads(folder);

        List<Arrival> arrivals = roads.rank(List.of(parkedAt(0, 0), parkedAt(200, 0)), at(800, 20), 5);

        assertThat(arrivals).extracting(Arrival::origin).containsExactly(1, 0);
        assertThat(arrivals).allSatisfy(one -> assertThat(one.metersLeft()).isCloseTo(400, within(1.0)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"highway=motorway", "tunnel=yes", "bridge=yes", "highway=trunk oneway=yes"})
    void aHouseIsReachedFromItsStreetButAnAccidentOnTheRoadThatPassesIt(String tags) {
        Roads roads = ladder(tags).toRoads(folder);

        assertThat(roads.route(parkedAt(0, 0), at(220, 50)).metersLeft()).isCloseTo(50, within(0.5));
        assertThat(roads.route(parkedAt(0, 0), at(203, 50)).metersLeft()).isCloseTo(3, within(0.5));
    }

    /*
     *  4 ----- 5 ----- 6 --x-- 8     x is a gate
     *  |       |       |
     *  1 ----- 2 ----- 3
     */
    private Roads withYard(String gateTags, String roadTags) {
        return ladder("")
                .node(7, 450, 200, gateTags)
                .node(8, 600, 200)
                .way(68, roadTags, 6, 7, 8)
                .toRoads(folder);
    }

    @ParameterizedTest
    @CsvSource({
        "barrier=gate locked=yes, '', 30",
        "barrier=lift_gate access=no, '', 30",
        "barrier=bollard bollard=removable, '', 30",
        "barrier=gate access=private, access=private, 30",
        "'', access=private, 0"
    })
    void theLastResortCostsOnlyTheTimeThatItTakes(String gateTags, String roadTags, int gateSeconds) {
        Route route = withYard(gateTags, roadTags).route(parkedAt(300, 200), at(600, 200));

        assertThat(route.metersLeft()).isLessThan(0.1);
        assertThat(route.durationSeconds()).isCloseTo(300 * 3.6 / 25 + gateSeconds, within(0.1));
        assertThat(route.instructions().stream().filter(step -> step.maneuver() == Maneuver.gate))
                .hasSize(gateSeconds / 30);
    }

    @Test
    void aUnitInItsGatedYardIsRankedByItsTrueTime() {
        List<Origin> fleet = List.of(parkedAt(0, 0), parkedAt(470, 200), parkedAt(0, 100));

        assertThat(withYard("barrier=gate", "").rank(fleet, at(400, 150), 1))
                .extracting(Arrival::origin)
                .containsExactly(1);
    }
}
