package org.hizir.maps.routing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.hizir.maps.routing.Sketch.at;
import static org.hizir.maps.routing.Sketch.ladder;

import java.nio.file.Path;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hizir.base.BadInputException;
import org.hizir.base.NoAnswerException;
import org.hizir.base.Point;
import org.hizir.maps.routing.Mark.Kind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MarksTest {
    @TempDir
    Path folder;

    private static Mark mark(Kind kind, Point... line) {
        return new Mark(kind, List.of(line), true, null);
    }

    private static Roads under(Roads roads, Mark... marks) {
        return roads.under(new Traffic(SpeedTable.standard(), 3, List.of(marks)));
    }

    private static Route route(Roads roads, Point from, Point to) {
        return roads.route(new Origin(from, null), to);
    }

    private static void assertDrive(Route route, double meters, double metersLeft) {
        assertThat(route.distanceMeters()).as("driven").isCloseTo(meters, within(1.0));
        assertThat(route.metersLeft()).as("left").isCloseTo(metersLeft, within(1.0));
        assertThat(Sketch.meters(route.line())).as("line").isCloseTo(meters, within(1.0));
    }

    @Test
    void aClosureShutsItsStreetAndNoCrossStreetAndOnlyInItsOwnView() {
        Roads open = ladder("").toRoads(folder);
        Roads roads = under(open, mark(Kind.closure, at(200, -2), at(200, 202)));

        assertDrive(route(roads, at(200, 0), at(200, 200)), 600, 0);
        assertDrive(route(roads, at(0, 0), at(400, 0)), 400, 0);
        assertDrive(route(open, at(200, 0), at(200, 200)), 200, 0);
    }

    @Test
    void aClosureMayBeOneWayAndMayComeFromAMapThatLayALittleAside() {
        Mark northwards = new Mark(Kind.closure, List.of(at(206, 50), at(205, 150)), false, null);
        Roads roads = under(ladder("").toRoads(folder), northwards);

        assertDrive(route(roads, at(200, 0), at(200, 200)), 600, 0);
        assertDrive(route(roads, at(200, 200), at(200, 0)), 200, 0);
        assertThat(roads.touchesRoad(northwards)).isTrue();
        assertThat(roads.touchesRoad(mark(Kind.closure, at(100, 50), at(100, 150))))
                .isFalse();
        assertThat(roads.touchesRoad(mark(Kind.closure, at(150, 100), at(250, 100))))
                .isFalse();
    }

    /* A viaduct from 1 to 3 winds to and fro above the street, never more than 3 m aside. */
    @Test
    void aMarkLeavesTheViaductAboveItAlone() {
        Roads open = ladder("")
                .node(7, 100, 3)
                .node(8, 300, -3)
                .way(13, "bridge=yes", 1, 7, 8, 3)
                .toRoads(folder);
        Roads roads = under(open, mark(Kind.closure, at(0, 0), at(200, 0), at(400, 0)));

        assertDrive(route(roads, at(0, 50), at(400, 50)), 500, 0);
    }

    @Test
    void aPlaceOnAPartlyClosedStreetIsReachedFromItsOpenSideOrAsNearAsCanBe() {
        Roads roads = under(ladder("").toRoads(folder), mark(Kind.closure, at(200, 60), at(200, 140)));

        assertDrive(route(roads, at(200, 0), at(200, 40)), 40, 0);
        assertDrive(route(roads, at(200, 20), at(200, 160)), 660, 0);
        assertDrive(route(roads, at(200, 0), at(200, 90)), 60, 30);
    }

    @Test
    void aPlaceKilometresIntoAClosedRoadIsApproachedToTheClosure() {
        Roads open = ladder("").node(7, 9000, 0).way(37, "", 3, 7).toRoads(folder);
        Roads roads = under(open, mark(Kind.closure, at(1000, 0), at(6000, 0)));

        assertDrive(route(roads, at(0, 0), at(4000, 0)), 1000, 3000);
        assertDrive(route(roads, at(0, 0), at(8000, 0)), 1000, 7000);
    }

    @Test
    void unitsInsideAPocketOfClosuresComeBeforeThoseThatMustStopOutside() {
        Roads roads = under(
                ladder("").toRoads(folder),
                mark(Kind.closure, at(300, 0), at(350, 0)),
                mark(Kind.closure, at(250, 200), at(350, 200)));
        List<Origin> fleet = List.of(new Origin(at(280, 0), null), new Origin(at(400, 200), null));

        assertThat(roads.rank(fleet, at(400, 0), 5))
                .satisfiesExactly(
                        inside -> assertThat(inside.origin() + inside.metersLeft())
                                .isCloseTo(1, within(0.1)),
                        outside -> assertThat(outside.metersLeft()).isCloseTo(100, within(1.0)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "oneway=yes"})
    void aVehicleInAClosedStreetLeavesByTheNearerEnd(String tags) {
        Roads roads = under(ladder(tags).toRoads(folder), mark(Kind.closure, at(200, 0), at(200, 200)));

        assertDrive(route(roads, at(200, 20), at(150, 200)), 570, 0);
        assertDrive(route(roads, at(200, 90), at(200, 100)), 0, 10);
    }

    @Test
    void aVehicleLeavesAClosureOfSeveralBlocksButEntersNoOther() {
        Roads roads = under(
                ladder("").toRoads(folder),
                mark(Kind.closure, at(0, 0), at(400, 0)),
                mark(Kind.closure, at(200, 0), at(200, 200)));

        assertDrive(route(roads, at(200, 10), at(200, 200)), 190, 0);
        assertDrive(route(roads, at(190, 0), at(0, 100)), 290, 0);
        assertDrive(route(roads, at(0, 10), at(400, 10)), 780, 0);
    }

    @Test
    void aVehicleThatFacesAClosureInAOneWayStreetBacksOut() {
        Roads roads = under(ladder("oneway=yes").toRoads(folder), mark(Kind.closure, at(200, 100), at(200, 150)));

        assertDrive(route(roads, at(200, 50), at(0, 0)), 250, 0);
    }

    @Test
    void aStreetsDirectionCanBeReversedOrOpenedAndTheLaterMarkHolds() {
        Roads open = ladder("oneway=yes").toRoads(folder);
        Mark southwards = mark(Kind.oneWay, at(200, 200), at(200, 0));
        Roads reversed = under(open, southwards);
        Roads both = under(open, southwards, mark(Kind.twoWay, at(200, 50), at(200, 150)));

        assertDrive(route(reversed, at(200, 200), at(200, 0)), 200, 0);
        assertDrive(route(reversed, at(200, 0), at(200, 200)), 600, 0);
        assertDrive(route(both, at(200, 200), at(200, 0)), 200, 0);
        assertDrive(route(both, at(200, 0), at(200, 200)), 200, 0);
    }

    @Test
    void theLeastCongestedRouteGoesRoundIceThatTheQuickestCrosses() {
        Roads roads = under(ladder("").toRoads(folder), mark(Kind.ice, at(200, 0), at(200, 200)));
        Origin from = new Origin(at(200, 0), null);

        assertThat(roads.route(from, at(200, 200)).durationSeconds()).isCloseTo(200 * 3.6 / 12.5, within(0.1));
        assertDrive(roads.route(from, at(200, 200), Criterion.traffic), 600, 0);
    }

    @Test
    void aMarkAffectsTheRoutesThatRunAlongItInADirectionThatItMinds() {
        List<Point> line = List.of(at(200, 50), at(200, 150));
        List<Point> north = List.of(at(0, 0), at(200, 0), at(200, 200));
        List<Point> south = List.of(at(200, 200), at(200, 0));
        Mark closure = new Mark(Kind.closure, line, true, null);

        assertThat(List.of(north, south)).allMatch(closure::affects);
        assertThat(Stream.of(north, south).map(new Mark(Kind.ice, line, false, null)::affects))
                .containsExactly(true, false);
        assertThat(Stream.of(north, south).map(new Mark(Kind.oneWay, line, false, null)::affects))
                .containsExactly(false, true);
        assertThat(List.of(north, south)).noneMatch(new Mark(Kind.twoWay, line, true, null)::affects);
        assertThat(List.of(
                        List.of(at(100, 100), at(300, 100)),
                        List.of(at(208, 0), at(208, 200)),
                        List.of(at(200, 0), at(200, 50)),
                        List.<Point>of()))
                .noneMatch(closure::affects);
    }

    @Test
    void clicksAreJoinedAlongTheRoadsWhateverTheRules() {
        Roads roads = ladder("oneway=-1").toRoads(folder);

        assertThat(Sketch.meters(roads.trace(List.of(at(150, 9), at(204, 120), at(260, 200)))))
                .isCloseTo(310, within(0.5));
        assertThat(Sketch.meters(roads.trace(List.of(at(205, 1), at(200, 120)))))
                .isCloseTo(120, within(0.5));
        assertThat(roads.trace(List.of(at(203, 70))))
                .satisfiesExactly(
                        first -> assertThat(first.metersTo(at(200, 200))).isLessThan(0.1),
                        last -> assertThat(last.metersTo(at(200, 0))).isLessThan(0.1));
        assertThat(Sketch.meters(roads.trace(List.of(at(0, 70))))).isCloseTo(600, within(0.5));
        assertThatThrownBy(() -> roads.trace(List.of(at(0, 0), at(0, 900))))
                .isInstanceOf(NoAnswerException.class)
                .hasMessageContaining("from any road");
        assertThatThrownBy(() -> roads.trace(List.of(at(50, 0), at(50, 0)))).isInstanceOf(NoAnswerException.class);
    }

    @Test
    void aTableOfSpeedsIsCheckedAndSetsTheHoursTimes() {
        Map<RoadClass, List<Integer>> speeds =
                new EnumMap<>(SpeedTable.standard().kmhByHour());
        speeds.put(RoadClass.street, Collections.nCopies(24, 36));
        Roads roads = ladder("").toRoads(folder).under(new Traffic(SpeedTable.of(speeds), 8, List.of()));

        assertThat(route(roads, at(0, 0), at(400, 0)).durationSeconds()).isCloseTo(40, within(0.1));
        speeds.put(RoadClass.street, Collections.nCopies(24, 0));
        assertThatThrownBy(() -> SpeedTable.of(speeds))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("street at hour 0");
        speeds.remove(RoadClass.street);
        assertThatThrownBy(() -> SpeedTable.of(speeds)).hasMessageContaining("street needs 24");
    }
}
