package org.hizir.server.vehicles.supervision;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hizir.base.Point;
import org.hizir.server.core.policy.Policy;
import org.hizir.server.dispatch.missions.UnitStatus;
import org.hizir.server.dispatch.units.Position;
import org.hizir.server.dispatch.units.UnitState;
import org.hizir.server.resources.fleet.Duty;
import org.hizir.server.resources.fleet.UnitDetails;
import org.hizir.server.resources.fleet.UnitKind;
import org.hizir.server.resources.tracking.Fix;
import org.junit.jupiter.api.Test;

class SituationTest {
    private static final Point STATION = new Point(40, 29);
    private static final Instant NOW = Instant.parse("2026-03-01T09:30:00Z");

    /** Fixes ten seconds apart up to now, at so many metres north of the station. */
    private static List<String> raised(UnitStatus status, int minutesSoFar, double kmh, double... meters) {
        List<Fix> fixes = IntStream.range(0, meters.length)
                .mapToObj(i -> new Fix(
                        "A", NOW.minusSeconds(10L * (meters.length - 1 - i)), 40 + meters[i] / 111_195, 29, kmh, null))
                .toList();
        Fix last = fixes.get(fixes.size() - 1);
        var unit = new UnitState(
                new UnitDetails("A", "A", "S", UnitKind.emergency, false),
                Duty.onDuty,
                null,
                status,
                NOW.minus(Duration.ofMinutes(minutesSoFar)),
                null,
                null,
                new Position(last.lat(), last.lon(), last.time(), kmh, null),
                false);
        var situation = new Situation(unit, STATION, fixes, Optional.empty(), List.of(), false, NOW);
        return Stream.of(VehicleAlarm.AlarmKind.values())
                .filter(kind -> situation.shows(kind, Policy.STANDARD).orElse(false))
                .map(Enum::name)
                .toList();
    }

    @Test
    void jitterAtAStationRaisesNothing() {
        Random random = new Random(1);
        for (int n = 0; n < 2000; n++) {
            double[] meters = random.doubles(18)
                    .map(ignored -> random.nextGaussian() * 40)
                    .toArray();
            // And now and then a wild one or two, from a reflection.
            int wild = random.nextInt(17);
            meters[wild] = 700;
            meters[wild + random.nextInt(2)] = 650;

            assertThat(raised(UnitStatus.available, 600, random.nextDouble() * 8, meters))
                    .isEmpty();
        }
    }

    @Test
    void drivingOffWithNoMissionAlarmsButDrivingHomeAfterACancelledOneDoesNot() {
        assertThat(raised(UnitStatus.available, 10, 40, 0, 0, 200, 400, 500, 600))
                .containsExactly("movingWithoutMission");
        assertThat(raised(UnitStatus.available, 10, 40, 3000, 2900, 2700, 2500, 2400, 2300))
                .isEmpty();
        assertThat(raised(UnitStatus.onTrip, 10, 40, 0, 0, 200, 400, 500, 600)).isEmpty();
    }

    @Test
    void theSpeedLimitIsHigherOnACase() {
        assertThat(raised(UnitStatus.returning, 5, 110, 900, 1200, 1500)).containsExactly("speeding");
        assertThat(raised(UnitStatus.transporting, 5, 110, 900, 1200, 1500)).isEmpty();
        assertThat(raised(UnitStatus.transporting, 5, 140, 900, 1300, 1700)).containsExactly("speeding");
    }

    @Test
    void onlyAUnitWithoutAMissionHasAZone() {
        assertThat(raised(UnitStatus.available, 600, 0, 31_000, 31_000, 31_000, 31_000))
                .containsExactly("outsideZone");
        assertThat(raised(UnitStatus.atHospital, 600, 0, 31_000, 31_000, 31_000, 31_000))
                .isEmpty();
    }

    @Test
    void aJamLaterOnIsNoFalseDeparture() {
        assertThat(raised(UnitStatus.enRoute, 2, 0, 0, 10, 0, 5)).containsExactly("notMoving");
        assertThat(raised(UnitStatus.enRoute, 8, 0, 2000, 2010, 2000, 2005)).isEmpty();
    }
}
