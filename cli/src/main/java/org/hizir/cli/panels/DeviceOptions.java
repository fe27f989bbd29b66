package org.hizir.cli.panels;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.hizir.base.BadInputException;
import org.hizir.telemetry.mqtt.BrokerAddress;
import org.hizir.telemetry.mqtt.DeviceCredentials;
import picocli.CommandLine.Option;

/** How a device reaches the centre. */
final class DeviceOptions {
    @Option(
            names = "--credentials",
            required = true,
            paramLabel = "FILE",
            description = "The file that the console gave for this device.")
    Path credentials;

    @Option(
            names = "--broker",
            paramLabel = "URL",
            description = "mqtt://HOST:PORT, or mqtts://HOST:PORT?ca=FILE for TLS.")
    String broker = "mqtt://127.0.0.1:" + BrokerAddress.USUAL_PORT;

    BrokerAddress address() {
        return BrokerAddress.parse("--broker", broker);
    }

    DeviceCredentials read(boolean ofPanel) {
        DeviceCredentials read = DeviceCredentials.read(credentials);
        if (read.username().startsWith("panel-") != ofPanel) {
            throw new BadInputException(
                    credentials + " is for " + read.username() + ", which is not a " + (ofPanel ? "panel" : "vehicle"));
        }
        return read;
    }

    static Consumer<Optional<String>> tell(PrintWriter err) {
        return trouble -> err.println(trouble.orElse("Connected to the broker"));
    }
}
