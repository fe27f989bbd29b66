package org.hizir.cli.panels;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.hizir.base.BadInputException;
import org.hizir.telemetry.mqtt.Face;
import org.hizir.telemetry.mqtt.PanelDevice;
import org.hizir.telemetry.mqtt.Payload.PanelStatus;
import org.jspecify.annotations.Nullable;

/** A sign that is switched by another program, which is run at each change, and again and again while it fails. */
final class SignProgram implements PanelDevice.Display {
    private static final int PATIENCE_SECONDS = 3;
    private static final long RETRY_NANOS = TimeUnit.SECONDS.toNanos(2);

    private final Path program;
    private PanelStatus status = new PanelStatus(null, null);
    private @Nullable Face tried;
    private long triedNanos;

    SignProgram(Path program) {
        if (!Files.isRegularFile(program) || !Files.isExecutable(program)) {
            throw new BadInputException(
                    "--program " + program + " is not a file that can be run. Give its path, without arguments");
        }
        this.program = program.toAbsolutePath();
    }

    @Override
    public PanelStatus show(Face face) {
        if (face != tried || (face != status.face() && System.nanoTime() - triedNanos >= RETRY_NANOS)) {
            status = run(face).map(fault -> new PanelStatus(null, fault)).orElse(new PanelStatus(face, null));
            tried = face;
            triedNanos = System.nanoTime();
        }
        return status;
    }

    /** Gives what went wrong, if anything did. */
    private Optional<String> run(Face face) {
        try {
            Process process = new ProcessBuilder(program.toString(), face.name())
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .redirectError(ProcessBuilder.Redirect.INHERIT)
                    .start();
            process.getOutputStream().close();
            if (!process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
                process.descendants().forEach(ProcessHandle::destroyForcibly);
                process.destroyForcibly();
                return Optional.of("The sign's program did not end within " + PATIENCE_SECONDS + " s");
            }
            return process.exitValue() == 0
                    ? Optional.empty()
                    : Optional.of("The sign's program ended with code " + process.exitValue());
        } catch (IOException e) {
            return Optional.of("The sign's program cannot be run: " + e.getMessage());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return Optional.of("Stopping");
        }
    }
}
