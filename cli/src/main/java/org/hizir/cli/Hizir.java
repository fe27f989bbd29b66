package org.hizir.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.util.Locale;
import org.hizir.base.BadInputException;
import org.hizir.base.NoAnswerException;
import org.hizir.base.Point;
import org.hizir.cli.panels.PanelsCommand;
import org.hizir.cli.radio.RadioCommand;
import org.hizir.cli.tags.TagsCommand;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.Spec;
import picocli.CommandLine.TypeConversionException;

@Command(
        name = "hizir",
        description = "Runs an ambulance service.",
        mixinStandardHelpOptions = true,
        versionProvider = Hizir.Version.class,
        showDefaultValues = true,
        scope = ScopeType.INHERIT,
        subcommands = {
            DemoCommand.class,
            ServeCommand.class,
            MapCommand.class,
            ImportCommand.class,
            GpsCommand.class,
            RadioCommand.class,
            PanelsCommand.class,
            TagsCommand.class,
            PlanCommand.class,
            PasswordCommand.class,
            BackupCommand.class,
            RestoreCommand.class,
            VerifyCommand.class,
            Hizir.Completion.class
        })
public final class Hizir {
    static final int NO_ANSWER = 1;
    static final int BAD_INPUT = 2;
    static final int OWN_FAULT = 70;

    Hizir() {}

    public static void main(String[] args) {
        Locale.setDefault(Locale.ROOT);
        // Protobuf warns at length of the old classes with which GraphHopper reads PBF. See docs/maps.md, Limits.
        System.setProperty("com.google.protobuf.use_unsafe_pre22_gencode", "true");
        System.setOut(new PrintStream(new FileOutputStream(FileDescriptor.out), true, UTF_8));
        System.setErr(new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8));
        System.exit(run(new PrintWriter(System.out, true, UTF_8), new PrintWriter(System.err, true, UTF_8), args));
    }

    /** Runs one command and returns its exit code. */
    static int run(PrintWriter out, PrintWriter err, String... args) {
        Configuration configuration;
        try {
            // A demo must not take a real centre's ports or password.
            configuration = args.length > 0 && args[0].equals("demo") ? Configuration.NONE : Configuration.load(err);
        } catch (BadInputException e) {
            err.println("hizir: " + e.getMessage());
            return BAD_INPUT;
        }
        Environment.use(configuration);
        return new CommandLine(new Hizir())
                .setDefaultValueProvider(configuration::findDefault)
                .registerConverter(Point.class, Hizir::toPoint)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .setOut(out)
                .setErr(err)
                .setParameterExceptionHandler((problem, typed) -> explainUsage(problem))
                .setExecutionExceptionHandler(Hizir::explainFailure)
                .execute(args);
    }

    private static Point toPoint(String text) {
        try {
            return Point.parse(text);
        } catch (BadInputException e) {
            throw new TypeConversionException(e.getMessage());
        }
    }

    private static int explainUsage(ParameterException problem) {
        CommandLine command = problem.getCommandLine();
        command.getErr().println("hizir: " + problem.getMessage());
        command.getErr().println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
        return BAD_INPUT;
    }

    private static int explainFailure(Exception failure, CommandLine command, ParseResult parsed) {
        if (failure instanceof BadInputException || failure instanceof NoAnswerException) {
            command.getErr().println("hizir: " + failure.getMessage());
            return failure instanceof BadInputException ? BAD_INPUT : NO_ANSWER;
        }
        failure.printStackTrace(command.getErr());
        return OWN_FAULT;
    }

    @Command(name = "completion", description = "Prints a script that completes commands in bash and zsh.")
    static final class Completion implements Runnable {
        @Spec
        CommandSpec spec;

        @Override
        public void run() {
            spec.commandLine()
                    .getOut()
                    .println(AutoComplete.bash("hizir", spec.root().commandLine()));
        }
    }

    static final class Version implements IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"Hızır " + Hizir.class.getPackage().getImplementationVersion()};
        }
    }
}
