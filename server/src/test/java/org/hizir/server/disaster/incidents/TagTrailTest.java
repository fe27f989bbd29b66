package org.hizir.server.disaster.incidents;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hizir.server.disaster.incidents.Whereabouts.hospital;
import static org.hizir.server.disaster.incidents.Whereabouts.morgue;
import static org.hizir.server.disaster.incidents.Whereabouts.scene;
import static org.hizir.server.disaster.incidents.Whereabouts.unit;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.hizir.server.disaster.incidents.TagTrail.TagRead;
import org.junit.jupiter.api.Test;

class TagTrailTest {
    private static Instant minute(int minute) {
        return Instant.parse("2026-03-02T08:00:00Z").plusSeconds(60L * minute);
    }

    private static TagRead read(int minute, Whereabouts place, String id) {
        return new TagRead(minute(minute), place, id);
    }

    @Test
    void theOrderOfArrivalAndRepeatsChangeNothing() {
        List<TagRead> way =
                List.of(read(0, scene, "1"), read(5, unit, "A"), read(5, unit, "B"), read(20, hospital, "H"));
        List<TagRead> arrived = new ArrayList<>(way);
        arrived.addAll(way);
        for (int seed = 0; seed < 50; seed++) {
            Collections.shuffle(arrived, new Random(seed));
            assertThat(new TagTrail(arrived).reads()).isEqualTo(way);
        }
    }

    @Test
    void ofReadsAtOneMomentTheOneFurtherOnTheWayIsLast() {
        assertThat(new TagTrail(List.of(read(9, hospital, "A"), read(9, unit, "Z"))).findLast())
                .contains(read(9, hospital, "A"));
        assertThat(new TagTrail(List.of()).findLast()).isEmpty();
    }

    @Test
    void aStayBeginsAtItsFirstReadAndAReturnIsANewStay() {
        TagTrail trail = new TagTrail(
                List.of(read(0, hospital, "H"), read(3, hospital, "H"), read(10, unit, "H"), read(30, hospital, "H")));

        assertThat(trail.listStays())
                .containsExactly(read(0, hospital, "H"), read(10, unit, "H"), read(30, hospital, "H"));
    }

    @Test
    void aBedIsTakenOnlyIfTheHospitalsCountCameBeforeTheCasualty() {
        TagTrail trail = new TagTrail(List.of(read(10, hospital, "H"), read(30, hospital, "H")));

        assertThat(trail.countBedsTakenSince("H", minute(5))).isOne();
        assertThat(trail.countBedsTakenSince("H", minute(10))).isOne();
        assertThat(trail.countBedsTakenSince("H", minute(20))).isZero();
        assertThat(trail.countBedsTakenSince("G", minute(5))).isZero();
    }

    @Test
    void whoeverLeavesGivesBackOnlyABedThatWasCountedAsTheirs() {
        for (TagRead next : List.of(read(30, unit, "A"), read(30, hospital, "G"), read(30, morgue, "M"))) {
            TagTrail trail = new TagTrail(List.of(read(10, hospital, "H"), next));

            assertThat(trail.countBedsTakenSince("H", minute(5))).isZero();
            assertThat(trail.countBedsTakenSince("H", minute(20))).isEqualTo(-1);
            assertThat(trail.countBedsTakenSince("H", minute(40))).isZero();
        }
    }
}
