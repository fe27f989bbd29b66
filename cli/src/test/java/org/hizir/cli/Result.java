package org.hizir.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;

/** What a command printed, and how it ended. */
record Result(int exitCode, String out, String err) {
    /** Runs a command inside this process. */
    static Result run(String... args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int exitCode = Hizir.run(new PrintWriter(out), new PrintWriter(err), args);
        return new Result(exitCode, out.toString(), err.toString());
    }

    void assertRefused(String cause) {
        assertThat(exitCode).as(err).isEqualTo(Hizir.BAD_INPUT);
        assertThat(err).contains(cause).doesNotContain("\tat ");
        assertThat(out).isEmpty();
    }
}
