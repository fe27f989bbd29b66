package org.hizir.cli.panels;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.hizir.cli.RunningServices;
import org.hizir.telemetry.mqtt.BrokerAddress;
import org.hizir.telemetry.mqtt.DeviceCredentials;
import org.hizir.telemetry.mqtt.PanelDevice;
import org.hizir.telemetry.mqtt.Payload.PanelStatus;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "panel",
        description =
                "A panel's end: shows the warning on a full-screen page, or switches a sign by running a program.")
final class PanelCommand implements Runnable {
    @Spec
    CommandSpec spec;

    @Mixin
    DeviceOptions device = new DeviceOptions();

    @Option(
            names = "--port",
            paramLabel = "N",
            description = "The port of the page, on this machine alone; 0 picks a free one.")
    int port = 8113;

    @Option(
            names = "--program",
            paramLabel = "FILE",
            description =
                    "In place of the page, runs this with the face as its argument. Exit code 0 means that the sign shows it.")
    @Nullable
    Path program;

    private @Nullable PanelStatus printed;

    @Override
    public void run() {
        DeviceCredentials credentials = device.read(true);
        BrokerAddress broker = device.address();
        try (RunningServices services = new RunningServices()) {
            PanelDevice.Display display;
            if (program == null) {
                SignPage page = services.start(() -> new SignPage(port), SignPage::close);
                spec.commandLine()
                        .getOut()
                        .println("Open http://127.0.0.1:" + page.port() + " in a browser, full screen");
                display = page;
            } else {
                display = new SignProgram(program);
            }
            var worker = services.start(Executors::newSingleThreadScheduledExecutor, ExecutorService::shutdownNow);
            services.start(
                    () -> new PanelDevice(
                            broker,
                            credentials,
                            face -> print(display.show(face)),
                            DeviceOptions.tell(spec.commandLine().getErr()),
                            worker,
                            System::nanoTime),
                    PanelDevice::close);
            services.awaitEnd();
        }
    }

    private PanelStatus print(PanelStatus status) {
        if (!status.equals(printed)) {
            spec.commandLine()
                    .getOut()
                    .println(Instant.now().truncatedTo(ChronoUnit.SECONDS) + " "
                            + requireNonNullElse(status.face(), status.fault()));
        }
        printed = status;
        return status;
    }
}
