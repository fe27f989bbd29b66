package org.hizir.planning.triage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TriageTest {
    private static final StartAnswers WALKS = new StartAnswers(true, null, null, null, null, null);
    private static final StartAnswers PANTS = new StartAnswers(false, true, false, true, null, null);

    @Test
    void theMoreUrgentOfScoreAndStartWinsUnlessAClinicianChooses() {
        assertThat(Stream.of(1, 4, 5, 8, 9, 12).map(Triage::ofRpm))
                .containsExactly(Triage.T1, Triage.T1, Triage.T2, Triage.T2, Triage.T3, Triage.T3);
        assertThat(Grading.of(12, PANTS, null)).contains(new Grading(Triage.T1, false));
        assertThat(Grading.of(6, WALKS, null)).contains(new Grading(Triage.T2, false));
        assertThat(Grading.of(null, new StartAnswers(false, true, false, false, false, true), null))
                .contains(new Grading(Triage.T2, false));
        assertThat(Grading.of(2, PANTS, Triage.T3)).contains(new Grading(Triage.T3, false));
        assertThat(Grading.of(null, new StartAnswers(false, true, null, null, null, null), null))
                .isEmpty();
    }

    @Test
    void neitherSignsNorTimeDeclareADeath() {
        assertThat(Grading.of(0, null, null)).contains(new Grading(Triage.T1, true));
        assertThat(Grading.of(9, new StartAnswers(false, false, null, null, null, null), null))
                .contains(new Grading(Triage.T1, true));
        assertThat(DoubleStream.of(119, 120, 100_000).mapToObj(minutes -> Triage.estimateRpm(5, minutes, 120)))
                .containsExactly(5, 4, 1);
    }

    @Test
    void signsAreScoredByTheTable() {
        assertThat(RpmCoding.UNVERIFIED.score(24, 120, RpmCoding.Motor.obeys)).isEqualTo(12);
        assertThat(RpmCoding.UNVERIFIED.score(36, 121, RpmCoding.Motor.none)).isEqualTo(5);
        assertThatThrownBy(
                        () -> new RpmCoding(List.of(new RpmCoding.RpmBand(0, 5)), RpmCoding.UNVERIFIED.pulse(), true))
                .hasMessageContaining("0 to 4 points");
    }
}
