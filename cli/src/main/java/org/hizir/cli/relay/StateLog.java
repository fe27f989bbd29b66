package org.hizir.cli.relay;

import java.io.PrintWriter;
import java.time.Instant;
import java.time.temporal.ChronoUnit;

/** Writes a state when it changes, and not each time that it is found again. */
public final class StateLog {
    private final PrintWriter out;
    private String state = "";

    public StateLog(PrintWriter out) {
        this.out = out;
    }

    public void report(String next) {
        if (!next.equals(state)) {
            out.println(Instant.now().truncatedTo(ChronoUnit.SECONDS) + " " + next);
        }
        state = next;
    }
}
