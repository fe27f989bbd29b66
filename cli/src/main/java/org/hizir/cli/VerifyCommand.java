package org.hizir.cli;

import org.hizir.base.NoAnswerException;
import org.hizir.server.Records;
import org.hizir.server.journal.Verification;
import org.hizir.server.tracking.Seals;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
        name = "verify",
        description =
                "Checks the journal's hash chain, and the fixes that are sealed into it. The centre may be running.")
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
            Seals.SealCheck fixes = records.verifyFixes();
            if (fixes.firstBroken() != null) {
                throw new NoAnswerException("A fix of batch " + fixes.firstBroken()
                        + " was altered, removed or added. Keep a copy of the data folder as evidence");
            }
            spec.commandLine()
                    .getOut()
                    .println("All " + fixes.fixes() + " sealed fixes hold, and " + fixes.unsealed()
                            + " are too new to be sealed.");
        }
    }
}
