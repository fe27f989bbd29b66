package org.hizir.maps.routing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.hizir.maps.routing.Sketch.at;
import static org.hizir.maps.routing.Sketch.ladder;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.hizir.base.BadInputException;
import org.hizir.base.NoAnswerException;
import org.hizir.base.Point;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RoadsTest {
    private static final double STREET_SECONDS_PER_METER = 3.6 / 25;

    @TempDir
    Path folder;

    private static Route route(Roads roads, Point from, Point to) {
        return roads.route(new Origin(from, null), to);
    }

    private static void assertMeters(Route route, double meters) {
        assertThat(route.distanceMeters()).isCloseTo(meters, within(1.0));
    }

    private static List<Origin> parkedAt(Point... points) {
        return Stream.of(points).map(point -> new Origin(point, null)).toList();
    }

    @Test
    void timeIsTheDrivingAndTheTurns() {
        Route route = route(ladder("").toRoads(folder), at(150, 0), at(200, 100));

        assertMeters(route, 150);
        assertThat(route.durationSeconds()).isCloseTo(150 * STREET_SECONDS_PER_METER + 4, within(0.1));
        assertThat(route.junctions()).isEqualTo(1);
        assertThat(route.line()).hasSize(3);
        assertThat(route.secondsAlong().get(1)).isCloseTo(50 * STREET_SECONDS_PER_METER, within(0.1));
    }

    @Test
    void aVehicleOffTheRoadMustFirstReachItAndTheRouteEndsOnTheRoad() {
        Route route = route(ladder("").toRoads(folder), at(50, -100), at(150, -30));

        assertMeters(route, 200);
        assertThat(route.durationSeconds()).isCloseTo(24 + 100 * STREET_SECONDS_PER_METER, within(0.1));
        assertThat(route.line().get(0)).isEqualTo(at(50, -100));
        assertThat(route.line().get(2).metersTo(at(150, 0))).isLessThan(0.1);
    }

    @ParameterizedTest
    @CsvSource({"200, 0", "120, 0"})
    void aVehicleAlreadyThereHasALineOfTwoPointsAndNoWayToGo(double east, double north) {
        Route route = route(ladder("").toRoads(folder), at(east, north), at(east, north));

        assertThat(route.durationSeconds()).isLessThan(0.01);
        assertThat(route.line()).hasSize(2);
    }

    @Test
    void aVehicleThatHasPassedThePlaceOnAOneWayStreetGoesRoundTheBlock() {
        Roads roads = ladder("oneway=yes").toRoads(folder);

        assertMeters(route(roads, at(200, 80), at(200, 120)), 40);
        assertMeters(route(roads, at(200, 120), at(200, 80)), 760);
    }

    @Test
    void aVehicleFacingAwayMustTurnRound() {
        List<Origin> eastAndWest = List.of(new Origin(at(100, 0), 90.0), new Origin(at(100, 0), 270.0));

        List<Arrival> arrivals = ladder("").toRoads(folder).rank(eastAndWest, at(50, 0), 2);

        assertThat(arrivals).extracting(Arrival::origin).containsExactly(1, 0);
        assertThat(arrivals.get(1).seconds() - arrivals.get(0).seconds()).isCloseTo(20, within(0.01));
    }

    @ParameterizedTest
    @CsvSource({
        "restriction=no_left_turn, 25, 500",
        "restriction=only_straight_on, 23, 500",
        "restriction=no_left_turn except=emergency, 25, 200",
        "restriction:hgv=no_left_turn, 25, 200"
    })
    void turnRestrictionsHoldUnlessTheyAreForOthers(String tags, int toWay, double leastMeters) {
        Roads roads = ladder("").restriction(tags, 12, "node", 2, toWay).toRoads(folder);

        assertThat(route(roads, at(100, 0), at(200, 100)).distanceMeters())
                .isBetween(leastMeters - 1, leastMeters + 101);
    }

    @Test
    void aRestrictionAcrossAWholeStreetBansOnlyThatSequence() {
        Roads roads = ladder("oneway=yes")
                .restriction("restriction=no_u_turn", 12, "way", 25, 45)
                .toRoads(folder);

        assertMeters(route(roads, at(190, 0), at(190, 200)), 580);
        assertMeters(route(roads, at(210, 0), at(190, 200)), 220);
        assertMeters(route(roads, at(190, 0), at(210, 200)), 220);
        assertMeters(route(roads, at(190, 0), at(200, 100)), 110);
        assertMeters(route(roads, at(200, 100), at(190, 200)), 110);
    }

    @ParameterizedTest
    @CsvSource({
        "highway=footway, 600",
        "access=private, 600",
        "oneway=-1, 600",
        "junction=roundabout, 200",
        "oneway=-1 oneway:emergency=no, 200",
        "access=no emergency=yes, 200",
        "access=emergency, 200",
        "highway=service service=emergency_access, 200",
        "highway=pedestrian emergency=designated, 200"
    })
    void accessTagsDecideWhereAnAmbulanceDrives(String tags, double meters) {
        assertMeters(route(ladder(tags).toRoads(folder), at(200, 0), at(200, 200)), meters);
    }

    @ParameterizedTest
    @CsvSource({"barrier=bollard, 600, 8", "barrier=lift_gate, 600, 8", "barrier=gate emergency=yes, 200, 30"})
    void aBollardOrAGateIsDrivenRoundUnlessTheGateIsForAmbulances(String barrier, double meters, int waitSeconds) {
        Sketch sketch = ladder("highway=footway").node(7, 200, 100, barrier).way(27, "", 2, 7, 5);

        Route route = route(sketch.toRoads(folder), at(200, 0), at(200, 200));

        assertThat(route.durationSeconds()).isCloseTo(meters * STREET_SECONDS_PER_METER + waitSeconds, within(0.1));
    }

    @Test
    void aCrashOnABridgeIsReachedOnTheBridge() {
        Route route = route(ladder("bridge=yes layer=1").toRoads(folder), at(200, 0), at(203, 60));

        assertMeters(route, 60);
    }

    /*
     *  4 ----- 5 ----- 6 ---> 7     a one-way street with no way out
     *  |       |       |
     *  1 ----- 2 ----- 3    8 - 9   a street that the extract cut off
     */
    @Test
    void routesStartOnRoadsThatLeadSomewhereAndEndOnRoadsThatCanBeReached() {
        Roads roads = ladder("")
                .node(7, 600, 200)
                .node(8, 500, 0)
                .node(9, 600, 0)
                .way(67, "oneway=yes", 6, 7)
                .way(89, "", 8, 9)
                .toRoads(folder);

        assertMeters(route(roads, at(0, 0), at(510, 0)), 400);
        assertMeters(route(roads, at(0, 200), at(550, 200)), 550);
        assertThat(route(roads, at(550, 200), at(0, 200)).line().get(1).metersTo(at(400, 200)))
                .isLessThan(0.1);
    }

    /*
     *  4 ----- 5 ----- 6                  8
     *  |       |       |  ~ 400 m of ~    | \      an island
     *  1 ----- 2 ----- 3     water        7 - 9
     */
    @Test
    void vehiclesOnAnIslandOrOffTheMapAreLeftOut() {
        Roads roads = ladder("")
                .node(7, 800, 0)
                .node(8, 800, 200)
                .node(9, 1000, 0)
                .way(78, "", 7, 8)
                .way(89, "", 8, 9)
                .way(97, "", 9, 7)
                .toRoads(folder);
        List<Origin> fleet = parkedAt(at(800, 100), at(0, 0), at(0, 5000), at(200, 0));

        assertThat(roads.rank(fleet, at(400, 100), 9))
                .extracting(Arrival::origin)
                .containsExactly(3, 1);
        assertThat(roads.rank(fleet, at(900, 0), 9)).extracting(Arrival::origin).containsExactly(0);
        assertThat(roads.rank(fleet, at(0, 5000), 9)).isEmpty();
        assertThat(roads.rank(fleet, at(400, 100), 0)).isEmpty();
        assertThatThrownBy(() -> route(roads, at(800, 100), at(0, 0)))
                .isInstanceOf(NoAnswerException.class)
                .hasMessageContaining("No open road");
        assertThatThrownBy(() -> route(roads, at(0, 5000), at(0, 0)))
                .isInstanceOf(NoAnswerException.class)
                .hasMessageContaining("more than 1000 m");
    }

    @Test
    void theMapCoversAKilometreAroundItsRoadsHoweverNarrowItIs() {
        Roads roads =
                new Sketch().node(1, 0, 0).node(2, 20_000, 0).way(12, "", 1, 2).toRoads(folder);

        assertThat(List.of(at(7000, 990), at(7000, -990), at(-990, 0), at(20_700, 700)))
                .allMatch(roads::covers);
        assertThat(List.of(at(7000, 1010), at(-1010, 0), new Point(-90, 180), new Point(33, 39)))
                .noneMatch(roads::covers);
    }

    @Test
    void aFileWithOnlyFootpathsIsRefused() {
        Sketch paths = new Sketch().node(1, 0, 0).node(2, 100, 0).way(12, "highway=footway", 1, 2);

        assertThatThrownBy(() -> paths.toRoads(folder))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("no roads");
    }

    @Test
    void xmlIsReadAsOverpassAndEditorsWriteIt() {
        String xml = """
                <?xml version='1.0' encoding='UTF-8'?>
                <!-- A way before its nodes, a new node, a repeated node, and a short cut that was deleted. -->
                <osm version='0.6'>
                  <way id='-1'><tag k='highway' v='residential'/><nd ref='1'/><nd ref='-1'/><nd ref='3'/></way>
                  <way id='2' action='delete'><nd ref='1'/><nd ref='3'/><tag k='highway' v='primary'/></way>
                  <node id='3' lat='39.001' lon='33.001'/>
                  <node id='-1' lat='39.001' lon='33.0'/>
                  <node id='1' lat='39.0' lon='33.0'/>
                  <node id='3' lat='39.001' lon='33.001'/>
                </osm>
                """;

        Roads roads = Roads.open(Sketch.build(xml, folder));

        assertMeters(route(roads, new Point(39, 33), new Point(39.001, 33.001)), 111.2 + 86.4);
    }
}
