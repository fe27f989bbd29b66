package org.hizir.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.stream.IntStream;
import org.hizir.maps.Progress;
import org.junit.jupiter.api.Test;

class ProgressBarTest {
    private static String show(boolean terminal) {
        StringWriter text = new StringWriter();
        try (ProgressBar bar = new ProgressBar(new PrintWriter(text), terminal)) {
            IntStream.rangeClosed(0, 20).forEach(i -> bar.accept(new Progress(i < 15 ? "Reading" : "Saving", i)));
        }
        return text.toString();
    }

    @Test
    void aLogGetsALineForEachStepAndEachTenth() {
        assertThat(show(false).lines()).containsExactly("  0% Reading", " 10% Reading", " 15% Saving", " 20% Saving");
    }

    @Test
    void aTerminalGetsOneLineThatIsClearedAtTheEnd() {
        assertThat(show(true))
                .contains("\r[######------------------------]  20% Saving")
                .doesNotContain("\n")
                .endsWith("\r" + " ".repeat(76) + "\r");
    }
}
