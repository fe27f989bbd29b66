package org.hizir.server.records.privacy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.hizir.server.records.privacy.PersonalDataRequests.Subject;
import org.hizir.server.records.privacy.Retention.Periods;
import org.junit.jupiter.api.Test;

class PrivacyRulesTest {
    @Test
    void aNumberIsLookedForAsItIsStoredHoweverItWasTyped() {
        assertThat(List.of("0216 555 01 42", "+90 216 555 0142", "(0216) 555-01-42"))
                .map(typed -> new Subject(null, typed, null).phone())
                .containsOnly("+902165550142");
    }

    @Test
    void aTagIsLookedForAsItIsStoredOnAnyKeyboard() {
        assertThat(List.of("ki-7", "Kİ-7", " kı-7 "))
                .map(typed -> new Subject(null, null, typed).tag())
                .containsOnly("KI-7");
    }

    @Test
    void aBlankFieldMatchesNobody() {
        assertThat(new Subject(" U1 ", "", " ")).isEqualTo(new Subject("U1", null, null));
        assertThatThrownBy(() -> new Subject(" ", "", "\t")).hasMessageContaining("is needed");
    }

    @Test
    void whatIsNoNumberIsRefused() {
        assertThatThrownBy(() -> new Subject("U1", "gizli", null)).hasMessageStartingWith("phone");
    }

    @Test
    void aPeriodIsForEverOrFromThirtyDaysToAHundredYears() {
        assertThat(new Periods(30, 36_500, null).fixDays()).isNull();
        for (int days : List.of(-1, 0, 29, 36_501)) {
            assertThatThrownBy(() -> new Periods(days, null, null)).hasMessageStartingWith("recordDays");
            assertThatThrownBy(() -> new Periods(null, days, null)).hasMessageStartingWith("callDays");
            assertThatThrownBy(() -> new Periods(null, null, days)).hasMessageStartingWith("fixDays");
        }
    }
}
