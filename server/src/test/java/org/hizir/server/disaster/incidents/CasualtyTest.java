package org.hizir.server.disaster.incidents;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.hizir.base.BadInputException;
import org.hizir.base.Point;
import org.hizir.planning.triage.Triage;
import org.junit.jupiter.api.Test;

class CasualtyTest {
    private static final Instant START = Instant.parse("2026-03-02T08:00:00Z");

    private final PickupPlaces pickups = new PickupPlaces(
            new Incident(1, "Göçük", 40, 29, 1, null, Incident.LiveRule.mostUrgent, false, START, null),
            List.of(new Incident.TriagePoint(7, 1, "Okul", 40.1, 29)));

    private static Casualty assessed(Triage triage, Integer rpm, Whereabouts place) {
        return new Casualty(1, "T", 1L, triage, false, rpm, START, START, null, null, place, "X", null);
    }

    private static Casualty lyingAt(Double lat, String triagePoint) {
        Double lon = lat == null ? null : Double.valueOf(29);
        return new Casualty(1, "T", 1L, null, false, null, null, START, lat, lon, Whereabouts.scene, triagePoint, null);
    }

    private static Integer estimate(Triage triage, Integer rpm, int minutesLater) {
        return assessed(triage, rpm, Whereabouts.scene)
                .at(START.plus(Duration.ofMinutes(minutesLater)))
                .estimatedRpm();
    }

    @Test
    void aTagHasOneSpellingOnAnyKeyboard() {
        assertThat(List.of("ki-7", "Kİ-7", "kı-7", " KI-7\n"))
                .map(Casualty::readTag)
                .containsOnly("KI-7");
        for (String unfit : List.of(" ", "a/b", "x".repeat(65))) {
            assertThatThrownBy(() -> Casualty.readTag(unfit)).isInstanceOf(BadInputException.class);
        }
    }

    @Test
    void theEstimateFallsByOneEveryTwoHoursAndDeclaresNobodyDead() {
        assertThat(estimate(Triage.T2, 6, 119)).isEqualTo(6);
        assertThat(estimate(Triage.T2, 6, 120)).isEqualTo(5);
        assertThat(estimate(Triage.T2, 6, 10_000)).isOne();
        assertThat(estimate(Triage.T2, 6, -500)).isEqualTo(6);
    }

    @Test
    void thereIsNoEstimateWithoutAScoreOrForTheDead() {
        assertThat(estimate(Triage.T2, null, 0)).isNull();
        assertThat(estimate(Triage.T1, 0, 0)).isNull();
        assertThat(estimate(Triage.T4, 6, 0)).isNull();
    }

    @Test
    void theUnassessedWaitAtTheSceneAndTheDeadAndTheCarriedDoNot() {
        assertThat(assessed(null, null, Whereabouts.scene).isAliveAtScene()).isTrue();
        assertThat(assessed(Triage.T4, null, Whereabouts.scene).isAliveAtScene())
                .isFalse();
        assertThat(assessed(Triage.T1, null, Whereabouts.unit).isAliveAtScene()).isFalse();
    }

    @Test
    void theyAreFetchedFromTheirTriagePointElseFromWhereTheyLieElseFromTheIncident() {
        assertThat(pickups.locate(lyingAt(40.2, "7"))).isEqualTo(new Point(40.1, 29));
        assertThat(pickups.locate(lyingAt(40.2, null))).isEqualTo(new Point(40.2, 29));
        assertThat(pickups.locate(lyingAt(null, null))).isEqualTo(new Point(40, 29));
    }

    @Test
    void thoseWithinAHundredMetresShareAPlaceEvenWhenNoMoreMayBeAdded() {
        assertThat(pickups.share(lyingAt(40.0, null), 2)).hasValue(0);
        assertThat(pickups.share(lyingAt(40.001, null), 2)).as("111 m away").hasValue(1);
        assertThat(pickups.share(lyingAt(40.1, null), 2)).isEmpty();
        assertThat(pickups.share(lyingAt(39.9992, null), 2)).as("89 m away").hasValue(0);
        assertThat(pickups.listPlaces()).hasSize(2);
    }
}
