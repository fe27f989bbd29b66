package org.hizir.cli;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import org.hizir.base.BadInputException;
import org.hizir.base.DurableFiles;
import org.hizir.server.Centre;
import org.hizir.server.core.platform.Settings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "serve", description = "Runs the command centre.", footer = Environment.HELP)
final class ServeCommand implements Runnable {
    private static final int MOST_BACKUP_HOURS = 24 * 31;

    @Mixin
    DataOption data = new DataOption();

    @Mixin
    ListenOptions listen = new ListenOptions();

    @Option(
            names = "--backup-folder",
            paramLabel = "DIR",
            description = "Make backups on a schedule, into this folder. It should be on another disk.")
    @Nullable
    Path backupFolder;

    @Option(names = "--backup-hours", paramLabel = "N", description = "Between two backups.")
    int backupHours = 6;

    @Option(names = "--backups-kept", paramLabel = "N", description = "Older ones are removed.")
    int backupsKept = 28;

    @Option(
            names = "--proxy",
            paramLabel = "ADDRESS",
            split = ",",
            description = "A proxy on another machine, whose X-Forwarded-For is believed. Repeat it for more.")
    @Nullable
    List<String> proxies;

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
                requireNonNullElse(proxies, List.of()),
                findBackups(),
                Environment.databaseUrl(),
                Environment.timeZone(),
                Clock.systemUTC(),
                null);
        try (RunningServices services = new RunningServices()) {
            Centre centre = services.start(
                    () -> Centre.start(settings, Environment.adminPassword(), ServeCommand::show), Centre::close);
            System.out.println("Hızır is ready at " + listen.addressOf(centre));
            System.out.println("The telephone exchange reaches it by SIP on UDP port " + centre.sipPort());
            listen.printOtherPorts(centre, data.folder);
            System.out.println("The console's Admin, Status page lists what is left to set up.");
            services.awaitEnd();
        }
    }

    private Settings.@Nullable Backups findBackups() {
        if (backupHours < 1 || backupHours > MOST_BACKUP_HOURS || backupsKept < 1) {
            throw new BadInputException(
                    "--backup-hours must be from 1 to " + MOST_BACKUP_HOURS + ", and --backups-kept 1 or more");
        }
        if (backupFolder == null) {
            return null;
        }
        try {
            return new Settings.Backups(DurableFiles.createPrivateFolder(backupFolder), backupHours, backupsKept);
        } catch (IOException e) {
            // A backup disk that is not mounted must not keep the centre down. The status page will show it.
            System.err.println(
                    BadInputException.cannot("make the folder", backupFolder, e).getMessage());
            return new Settings.Backups(backupFolder, backupHours, backupsKept);
        }
    }

    private static void show(String password) {
        System.out.println("Sign in as admin with the password " + password);
        System.out.println("It is shown only this once. If it is lost, 'hizir password admin' makes a new one.");
    }
}
