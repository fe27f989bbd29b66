package org.hizir.server.disaster.incidents;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.hizir.planning.triage.Grading;
import org.hizir.planning.triage.RpmCoding;
import org.hizir.planning.triage.Triage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.json.JsonMapper;

class SignsTest {
    private static Signs read(String json) {
        return JsonMapper.shared().readValue(json.replace('\'', '"'), Signs.class);
    }

    @Test
    void theScoreIsWorkedOutOnlyFromAllThreeSignsAndNeverReplacesAGivenOne() {
        String all = "'breaths': 16, 'pulse': 80, 'motor': 'obeys'";

        assertThat(read("{" + all + ", 'name': 'Işıl'}").score(RpmCoding.UNVERIFIED))
                .isEqualTo(read("{" + all + ", 'name': 'Işıl', 'rpm': 12}"));
        assertThat(read("{" + all + ", 'rpm': 3}").score(RpmCoding.UNVERIFIED).rpm())
                .isEqualTo(3);
        assertThat(read("{'breaths': 16, 'pulse': 80}")
                        .score(RpmCoding.UNVERIFIED)
                        .rpm())
                .isNull();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'rpm': 10}                                    | T3 | false
            {'rpm': 10, 'start': {'obeys': false}}         | T1 | false
            {'rpm': 2, 'start': {'walking': true}}         | T1 | false
            {'rpm': 2, 'override': 'T2'}                   | T2 | false
            {'rpm': 0}                                     | T1 | true
            {'start': {'breathing': false}}                | T1 | true
            {'rpm': 0, 'deathConfirmed': false}            | T1 | true
            {'rpm': 0, 'deathConfirmed': true}             | T4 | false
            """)
    void theWorseReadingWinsUntilAClinicianSaysOtherwise(String signs, Triage triage, boolean deathToConfirm) {
        assertThat(read(signs).findGrading()).contains(new Grading(triage, deathToConfirm));
    }

    @Test
    void aNameAloneGivesNoClass() {
        assertThat(read("{'name': 'Işıl'}").findGrading()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'override': 'T4'} | override cannot be T4
            {'rpm': 13}        | rpm must be from 0 to 12
            {'breaths': -1}    | breaths must be from 0
            {'pulse': 401}     | pulse must be from 0
            {'lat': 40}        | lon is needed
            """)
    void whatCannotBeIsRefused(String signs, String cause) {
        assertThatThrownBy(() -> read(signs)).rootCause().hasMessageContaining(cause);
    }
}
