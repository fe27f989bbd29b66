package org.hizir.telemetry.panels;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.hizir.base.Point;
import org.junit.jupiter.api.Test;

class LightingTest {
    private static final double METERS_PER_DEGREE = Math.toRadians(Point.EARTH_RADIUS_METERS);
    private static final List<Point> NORTH = List.of(at(0, 0), at(6000, 0));

    private static Point at(double north, double east) {
        return new Point(40 + north / METERS_PER_DEGREE, 29 + east / METERS_PER_DEGREE / Math.cos(Math.toRadians(40)));
    }

    private static PanelSpot panel(String id, double north, double east, Double bearing) {
        return new PanelSpot(id, at(north, east), bearing, 1.5, 130);
    }

    private static Lighting start(Lighting.Mode mode, List<Point> road, PanelSpot... panels) {
        Lighting lighting = mode.start(60);
        lighting.follow(Course.ofRoute(road, List.of(panels)));
        return lighting;
    }

    private static List<Point> drive(int fixes, IntToDoubleFunction north) {
        return IntStream.range(0, fixes)
                .mapToObj(n -> at(north.applyAsDouble(n), 0))
                .toList();
    }

    @Property(seed = "6", tries = 300)
    void atAnySteadySpeedAPanelLightsOnceAboutAMinuteAheadAndGoesDarkJustAfter(
            @ForAll @IntRange(min = 15, max = 130) int kmh,
            @ForAll @IntRange(min = 1, max = 10) int interval,
            @ForAll long seed) {
        Random noise = new Random(seed);
        double speed = kmh / 3.6;
        List<Point> track = IntStream.range(0, (int) (5000 / speed / interval))
                .mapToObj(n -> at(n * interval * speed + 6 * noise.nextGaussian(), 6 * noise.nextGaussian()))
                .toList();

        List<Switching> events =
                Switching.replay(start(Lighting.Mode.predictive, NORTH, panel("P", 4000, 10, 0.0)), track, interval);

        assertThat(events).extracting(Switching::on).containsExactly(true, false);
        assertThat(4000 / speed - events.get(0).seconds()).isBetween(50.0, 95.0);
        assertThat(events.get(1).seconds() - 4000 / speed).isBetween(0.0, 11.0 + interval);
    }

    @Test
    void inAJamThePublishedMethodIsDarkBeforeTheAmbulanceComes() {
        List<Point> track = drive(140, n -> n * 5 * 25 / 3.6);
        double passes = 4000 / (25 / 3.6);

        List<Switching> events =
                Switching.replay(start(Lighting.Mode.radius, NORTH, panel("P", 4000, 0, 0.0)), track, 5);

        assertThat(events.get(1).seconds() - events.get(0).seconds()).isEqualTo(130);
        assertThat(events.get(1).seconds()).isLessThan(passes - 80);
    }

    @Test
    void thePublishedMethodLightsOnePanelAFixTheNearestFirstAndEachOnce() {
        Lighting lighting =
                start(Lighting.Mode.radius, NORTH, panel("far", 1400, 0, null), panel("near", 900, 0, null));

        assertThat(Switching.replay(lighting, drive(4, n -> n), 60))
                .containsExactly(
                        new Switching(0, "near", true, 1),
                        new Switching(60, "far", true, 2),
                        new Switching(130, "near", false, 3),
                        new Switching(190, "far", false, 4));
    }

    @Test
    void theOtherCarriagewayACrossingRoadAndAParallelStreetStayDark() {
        Lighting lighting = start(
                Lighting.Mode.predictive,
                NORTH,
                panel("ours", 2000, 8, 350.0),
                panel("opposite", 2000, -15, 180.0),
                panel("crossing", 2500, 5, 90.0),
                panel("parallel", 3000, 70, 0.0),
                panel("bothWays", 3500, 0, null));

        assertThat(Switching.replay(lighting, drive(60, n -> n * 100), 5))
                .extracting(Switching::panel)
                .containsOnly("ours", "bothWays");
    }

    @Test
    void aVehicleGoingTheOtherWayLightsNothing() {
        assertThat(Switching.replay(
                        start(Lighting.Mode.predictive, NORTH, panel("P", 3000, 0, null)),
                        drive(61, n -> 6000 - n * 100),
                        5))
                .isEmpty();
    }

    @Test
    void aRouteThatTurnsBackLightsTheFarSideOnlyForTheWayBack() {
        List<Point> road = List.of(at(0, 0), at(3000, 0), at(3000, -15), at(0, -15));
        // The receiver errs towards the other carriageway all the way out.
        List<Point> track = IntStream.range(0, 120)
                .mapToObj(n -> at(n <= 60 ? n * 50 : 6000 - n * 50, n <= 60 ? -9 : -15))
                .toList();

        List<Switching> events =
                Switching.replay(start(Lighting.Mode.predictive, road, panel("back", 1000, -20, 180.0)), track, 5);

        assertThat(events).hasSize(2);
        assertThat(events.get(0).seconds()).isBetween(430.0, 445.0);
    }

    @Test
    void turningRoundReleasesThePanelsButOneWildFixDoesNot() {
        Lighting lighting = start(Lighting.Mode.predictive, NORTH, panel("P", 1500, 0, 0.0));
        IntStream.range(0, 8).forEach(n -> lighting.see(n * 5, at(n * 100, 0)));
        lighting.see(40, at(800, 400));
        lighting.see(45, at(900, 0));
        assertThat(lighting.litUntil()).containsOnlyKeys("P");

        lighting.see(50, at(820, 0));
        lighting.see(55, at(740, 0));

        assertThat(lighting.isAstray()).isTrue();
        assertThat(lighting.litUntil()).isEmpty();
    }

    @Test
    void aNewRouteKeepsThePanelsThatAreStillAheadAndReleasesTheRest() {
        List<PanelSpot> panels =
                List.of(panel("before", 900, 0, 0.0), panel("after", 1600, 0, 0.0), panel("side", 1000, 500, 90.0));
        Lighting lighting = start(Lighting.Mode.predictive, NORTH, panels.toArray(PanelSpot[]::new));
        IntStream.range(0, 8).forEach(n -> lighting.see(n * 5, at(n * 100, 0)));
        assertThat(lighting.litUntil()).containsOnlyKeys("before", "after");

        lighting.follow(Course.ofRoute(List.of(at(700, 0), at(1000, 0), at(1000, 2000)), panels));
        assertThat(lighting.litUntil()).containsOnlyKeys("before");
        lighting.see(35, at(700, 0));

        assertThat(lighting.litUntil())
                .as("800 m off, at the speed that it had")
                .containsOnlyKeys("before", "side");
    }

    @Test
    void aVehicleThatFallsSilentLetsItsPanelsGo() {
        assertThat(Switching.replay(
                        start(Lighting.Mode.predictive, NORTH, panel("P", 1500, 0, 0.0)), drive(8, n -> n * 100), 5))
                .last()
                .isEqualTo(new Switching(35 + PredictiveLighting.SILENCE_SECONDS, "P", false, 8));
    }
}
