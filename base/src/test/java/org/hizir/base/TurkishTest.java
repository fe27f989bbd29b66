package org.hizir.base;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TurkishTest {
    @ParameterizedTest
    @CsvSource({"ILICA, ilica", "ılıca, ilica", "İNÖNÜ, inonu", "Iğdır Şoförü, igdir soforu", "Kâğıthane, kagithane"})
    void foldingForgetsCaseAndMarks(String text, String folded) {
        assertThat(Turkish.fold(text)).isEqualTo(folded);
    }
}
