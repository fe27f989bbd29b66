package org.hizir.cli;

import java.net.URI;
import org.hizir.server.Centre;
import picocli.CommandLine.Option;

/** Where a centre listens. */
final class ListenOptions {
    @Option(names = "--port", paramLabel = "N", description = "The HTTP port; 0 picks a free one.")
    int port = 8112;

    @Option(
            names = "--host",
            paramLabel = "ADDRESS",
            description = "The address to listen on; 0.0.0.0 is all of this machine's.")
    String host = "127.0.0.1";

    /** Where a browser on this machine finds the centre. */
    URI addressOf(Centre centre) {
        String name = host.equals("0.0.0.0") || host.equals("::") ? "127.0.0.1" : host;
        boolean bareIpv6 = name.contains(":") && !name.startsWith("[");
        return URI.create("http://" + (bareIpv6 ? "[" + name + "]" : name) + ":" + centre.port());
    }
}
