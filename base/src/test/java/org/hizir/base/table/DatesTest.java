package org.hizir.base.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import org.hizir.base.Bounds;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DatesTest {
    private static final Column WHEN = Column.required("when");

    private static Instant readFirst(String cells) {
        byte[] file = ("when\tother\n" + cells.replace("+++", "\n") + "\n").getBytes(UTF_8);
        return TableReader.read("f", file, List.of(WHEN), Bounds.TURKEY)
                .get(0)
                .getTime(WHEN, ZoneId.of("Europe/Istanbul"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2026-02-01T11:30:00Z",
                "2026-02-01 14:30",
                "2026-02-01T12:30:00.000+01:00",
                "1.2.2026 14:30",
                "01.02.2026 14.30",
                "01-02-2026 14:30:00",
                "1 Şubat 2026 Pazar 14:30",
                "01-Feb-2026 2:30 PM",
                "1 ŞUB 2026 2:30 ÖS",
                "01/02/2026 14:30+++13/02/2026",
                "2/1/2026 14:30+++2/13/2026"
            })
    void everyUsualSpellingIsTheSameMoment(String cells) {
        assertThat(readFirst(cells)).isEqualTo("2026-02-01T11:30:00Z");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            01/02/2026     | could start with the day or with the month
            01.02.26       | whole year
            46054          | is not a date
            30.02.2026     | is not on the calendar
            1 Foo 2026     | is not on the calendar
            1.2.2026 25:00 | is not on the calendar or the clock
            """)
    void whatIsUncertainIsRefused(String cell, String cause) {
        assertThatThrownBy(() -> readFirst(cell))
                .hasMessageContaining("row 2, column when")
                .hasMessageContaining(cause);
    }
}
