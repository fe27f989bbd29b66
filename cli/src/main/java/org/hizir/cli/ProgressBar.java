package org.hizir.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.hizir.maps.Progress;

/** Shows progress: on a terminal as one line that is redrawn, and in a log as a line for each step and each tenth. */
final class ProgressBar implements Consumer<Progress>, AutoCloseable {
    private static final int BAR_WIDTH = 30;
    private static final int LINE_WIDTH = 76;

    private final PrintWriter err;
    private final boolean terminal;
    private Progress shown = new Progress("", 0);

    ProgressBar(PrintWriter err, boolean terminal) {
        this.err = err;
        this.terminal = terminal;
    }

    /** Java only knows whether input and output are both terminals, so Linux is asked about standard error itself. */
    @SuppressWarnings("SystemConsoleNull") // Console.isTerminal needs Java 22.
    static boolean isErrorATerminal() {
        try {
            String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
            return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
        } catch (IOException | UnsupportedOperationException notLinux) {
            return System.console() != null;
        }
    }

    @Override
    public void accept(Progress progress) {
        show(progress, "");
    }

    /** A change in {@code detail} alone adds no line to a log. */
    void show(Progress progress, String detail) {
        String words = "%3d%% %s%s".formatted(progress.percent(), progress.step(), detail);
        if (terminal) {
            int filled = BAR_WIDTH * progress.percent() / 100;
            redraw("[" + "#".repeat(filled) + "-".repeat(BAR_WIDTH - filled) + "] " + words);
        } else if (!progress.step().equals(shown.step()) || progress.percent() / 10 > shown.percent() / 10) {
            err.println(words);
        }
        shown = progress;
    }

    /** Clears the bar, so that a result or an error starts on a clean line. */
    @Override
    public void close() {
        if (terminal && !shown.step().isEmpty()) {
            redraw("");
        }
    }

    private void redraw(String line) {
        err.print(line + " ".repeat(Math.max(0, LINE_WIDTH - line.length())) + "\r");
        err.flush();
    }
}
