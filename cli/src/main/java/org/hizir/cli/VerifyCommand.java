package org.hizir.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import org.hizir.base.BadInputException;
import org.hizir.base.NoAnswerException;
import org.hizir.server.StoredCentre;
import org.hizir.server.core.journal.Verification;
import org.hizir.server.records.evidence.SignedFile;
import org.hizir.server.resources.tracking.Seals;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "verify",
        description = {
            "Checks the journal's hash chain, and the fixes that are sealed into it. The centre may be running.",
            "With FILE and --key, checks an evidence file instead, on any machine."
        })
final class VerifyCommand implements Runnable {
    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "FILE", arity = "0..1", description = "An evidence file.")
    @Nullable
    Path evidence;

    @Option(
            names = "--key",
            paramLabel = "PUBLIC_KEY",
            description = "The key that the centre has published, apart from the file.")
    @Nullable
    Path key;

    @Option(
            names = "--head",
            paramLabel = "N:HASH",
            description =
                    "A head that an earlier check or backup gave, and that was kept elsewhere. The journal must still pass through it.")
    @Nullable
    String head;

    @Mixin
    DataOption data = new DataOption();

    @Override
    public void run() {
        PrintWriter out = spec.commandLine().getOut();
        if (evidence != null && key != null) {
            out.println("Signed with this key, and unaltered: " + String.join(", ", SignedFile.verify(evidence, key)));
        } else if (evidence == null && key == null) {
            verifyRecords(out);
        } else {
            throw new BadInputException(
                    "An evidence file is checked with both FILE and --key, the centre's published key");
        }
    }

    private void verifyRecords(PrintWriter out) {
        try (StoredCentre records = StoredCentre.openExisting(data.folder, Environment.databaseUrl())) {
            Verification journal = records.verifyJournal();
            if (journal.firstBroken() != null) {
                throw new NoAnswerException(
                        "Journal entry " + journal.firstBroken()
                                + " was altered, removed or moved. Those before it hold. Keep a copy of the data folder as evidence");
            }
            requireHead(records);
            out.println("All " + journal.entries() + " journal entries hold. The head is " + journal.entries() + ":"
                    + journal.head());
            Seals.SealCheck fixes = records.verifyFixes();
            if (fixes.firstBroken() != null) {
                throw new NoAnswerException("A fix of batch " + fixes.firstBroken()
                        + " was altered, removed or added. Keep a copy of the data folder as evidence");
            }
            out.println("All " + fixes.fixes() + " sealed fixes hold, and " + fixes.unsealed()
                    + " are too new to be sealed.");
        }
    }

    private void requireHead(StoredCentre records) {
        if (head == null) {
            return;
        }
        if (!head.matches("0:|\\d{1,18}:\\p{XDigit}{64}")) {
            throw new BadInputException(
                    "--head must be an entry's number, a colon and its hash, as 'hizir verify' prints them");
        }
        String[] parts = head.split(":", -1);
        if (!records.journalPassesThrough(Long.parseLong(parts[0]), parts[1])) {
            throw new NoAnswerException(
                    "Journal entry " + parts[0]
                            + " is gone or has another hash: the journal was cut off or rewritten. Keep a copy of the data folder as evidence");
        }
    }
}
