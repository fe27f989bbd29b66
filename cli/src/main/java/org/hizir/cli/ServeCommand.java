package org.hizir.cli;

import java.time.Clock;
import org.hizir.server.Centre;
import org.hizir.server.platform.Settings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "serve", description = "Runs the command centre.", footer = Environment.HELP)
final class ServeCommand implements Runnable {
    @Mixin
    DataOption data = new DataOption();

    @Mixin
    ListenOptions listen = new ListenOptions();

    @Override
    public void run() {
        DemoFolder.refuseAsReal(data.folder);
        var settings = new Settings(
                data.folder,
                listen.host,
                listen.port,
                Environment.sipPort(),
                listen.nmeaPort,
                listen.findTls(),
                listen.describeMqtt(Environment.externalBroker(), Environment.mqttPort()),
                Environment.databaseUrl(),
                Environment.timeZone(),
                Clock.systemUTC(),
                null);
        try (Lifetime lifetime = new Lifetime()) {
            Centre centre = lifetime.start(
                    () -> Centre.start(settings, Environment.adminPassword(), ServeCommand::show), Centre::close);
            System.out.println("Hızır is ready at " + listen.addressOf(centre));
            System.out.println("The telephone exchange reaches it by SIP on UDP port " + centre.sipPort());
            listen.printOtherPorts(centre, data.folder);
            lifetime.awaitEnd();
        }
    }

    private static void show(String password) {
        System.out.println("Sign in as admin with the password " + password);
        System.out.println("It is shown only this once. If it is lost, 'hizir password admin' makes a new one.");
    }
}
