package org.hizir.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

final class Shell {
    private Shell() {}

    /** False if it fails. What it prints goes to a log in the folder, so that a server that it starts holds no pipe open. */
    static boolean run(Path folder, String script) throws IOException {
        ProcessBuilder builder = new ProcessBuilder("sh", "-ec", script)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.appendTo(
                        folder.resolve("shell.log").toFile()));
        builder.environment().put("HIZIR", System.getProperty("hizir.launcher"));
        return builder.start().onExit().join().exitValue() == 0;
    }

    static void require(Path folder, String script) throws IOException {
        if (!run(folder, script)) {
            throw new IOException(script + " failed: " + Files.readString(folder.resolve("shell.log")));
        }
    }
}
