package org.hizir.cli.radio;

import java.io.IOException;
import org.hizir.base.BadInputException;
import org.hizir.base.NoAnswerException;
import picocli.CommandLine.Command;

@Command(
        name = "radio",
        description = "Follows and reaches vehicles over a voice radio channel.",
        subcommands = {BaseCommand.class, VehicleCommand.class, DemodulateCommand.class, ModulateCommand.class})
public final class RadioCommand {
    private RadioCommand() {}

    static int requireWithin(String option, int value, int least, int most) {
        if (value < least || value > most) {
            throw new BadInputException(option + " must be between " + least + " and " + most + ", not " + value);
        }
        return value;
    }

    static NoAnswerException lostRadio(IOException cause) {
        return new NoAnswerException("The radio is lost: " + cause.getMessage()
                + ". Check its cable and start again; what was unsent is kept");
    }

    static void inBackground(String name, Runnable work) {
        Thread thread = new Thread(work, name);
        thread.setDaemon(true);
        thread.start();
    }
}
