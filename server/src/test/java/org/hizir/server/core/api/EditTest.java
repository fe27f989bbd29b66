package org.hizir.server.core.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class EditTest {
    record Note(@FreeText String text, Integer age, List<String> plates) {}

    private static final Note FIRST = new Note("Ağrı", 40, List.of("A", "B"));

    private static Note afterBoth(Note theirs, Note mine) {
        return new Edit<>(FIRST, mine).applyTo(theirs, Note.class);
    }

    @Test
    void whatOnlyOneChangedIsKept() {
        assertThat(afterBoth(new Note("Bulantı", 40, FIRST.plates()), new Note("Ağrı", 41, FIRST.plates())))
                .isEqualTo(new Note("Bulantı", 41, FIRST.plates()));
    }

    @Test
    void whereBothWroteNeitherLosesAWord() {
        Note both = afterBoth(
                new Note("Ağrı, terleme", 50, List.of("A", "B", "C")),
                new Note("Ağrı sol kolda", 60, List.of("B", "D")));

        assertThat(both).isEqualTo(new Note("Ağrı, terleme\nsol kolda", 60, List.of("B", "C", "D")));
        assertThat(afterBoth(both, new Note("Ağrı sol kolda", 60, List.of("B", "D"))))
                .as("sent twice")
                .isEqualTo(both);
    }

    @Test
    void clearingATextDoesNotEraseWhatWasWrittenMeanwhile() {
        assertThat(afterBoth(new Note("Ağrı artıyor", 40, List.of()), new Note(null, 40, List.of()))
                        .text())
                .isEqualTo("Ağrı artıyor");
    }
}
