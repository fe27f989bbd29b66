package org.hizir.cli;

import org.hizir.base.NoAnswerException;
import org.hizir.server.Records;
import org.hizir.server.journal.Verification;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(name = "verify", description = "Checks the journal's hash chain. The centre may be running.")
final class VerifyCommand implements Runnable {
    @Spec
    CommandSpec spec;

    @Mixin
    DataOption data = new DataOption();

    @Override
    public void run() {
        try (Records records = Records.openExisting(data.folder, Environment.databaseUrl())) {
            Verification result = records.verifyJournal();
            if (result.firstBroken() != null) {
                throw new NoAnswerException("Journal entry " + result.firstBroken()
                        + " was altered, removed or moved. Those before it hold."
                        + " Keep a copy of the data folder as evidence");
            }
            spec.commandLine()
                    .getOut()
                    .println("All " + result.entries() + " journal entries hold. The last has the hash "
                            + result.head());
        }
    }
}
