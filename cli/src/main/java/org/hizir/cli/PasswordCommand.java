package org.hizir.cli;

import org.hizir.server.StoredCentre;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "password",
        description = "Gives an account a new, generated password, and ends its sessions and tokens.")
final class PasswordCommand implements Runnable {
    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "USERNAME", description = "The account, such as admin.")
    String username;

    @Mixin
    DataOption data = new DataOption();

    @Override
    public void run() {
        try (StoredCentre records = StoredCentre.openExisting(data.folder, Environment.databaseUrl())) {
            spec.commandLine().getOut().println(records.resetPassword(username));
        }
    }
}
