package io.tailswap.internal.cli;

import io.tailswap.internal.cluster.CommandProcess;
import io.tailswap.internal.cluster.RunningSpark;
import io.tailswap.internal.cluster.Submission;
import io.tailswap.internal.files.location.HadoopSettings;
import io.tailswap.internal.files.location.Location;
import io.tailswap.internal.files.output.BuildInfo;
import io.tailswap.internal.files.problem.InputException;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.HelpCommand;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.TypeConversionException;

/** The entry point, for the launcher and for spark-submit. */
@Command(
        name = "tailswap",
        description = "Recovers a disrupted airline day, and shows what each plan is likely to cost.",
        scope = ScopeType.INHERIT,
        mixinStandardHelpOptions = true,
        resourceBundle = "io.tailswap.internal.cli.option-help",
        versionProvider = Main.Version.class,
        sortOptions = false,
        sortSynopsis = false,
        abbreviateSynopsis = true,
        subcommands = {
            RecoverCommand.class,
            PlanCommand.class,
            ImproveCommand.class,
            EvaluateCommand.class,
            CheckCommand.class,
            ServeCommand.class,
            ReplayCommand.class,
            HangarCommand.class,
            HoldCommand.class,
            FitCommand.class,
            BacktestCommand.class,
            GenerateCommand.class,
            CrewsCommand.class,
            ImportCommand.class,
            ExportCommand.class,
            CampaignCommand.class,
            TuneCommand.class,
            MonitorCommand.class,
            CompletionCommand.class,
            HelpCommand.class,
        },
        footer = {
            "",
            "Examples:",
            "  tailswap recover examples/tiny --out out/first",
            "  tailswap help recover",
            "",
            "Exit status: 0 done, 2 bad input or usage, 3 infeasible plan, 1 anything else.",
            "The examples and the manual are in examples/ and docs/ of the Tailswap folder."
        })
public final class Main {
    @Option(names = "--debug", scope = ScopeType.INHERIT, description = "Show the stack trace of a failure.")
    private boolean debug;

    private Main() {}

    /**
     * Runs a command and ends the process, unless the caller has a running Spark context, which would end with it.
     *
     * @throws IllegalStateException for such a caller, if the command fails
     */
    public static void main(String[] args) {
        Submission.configureLogging();
        boolean ownsProcess = CommandProcess.claim(StackWalker.getInstance().walk(Stream::count) > 1);
        if (!ownsProcess) {
            HadoopSettings.inherit(RunningSpark::hadoopSettings);
        }
        // System.out hides a failure to write, but a caller such as a notebook shows nothing else.
        int status = run(
                ownsProcess ? new FileOutputStream(FileDescriptor.out) : System.out,
                new PrintWriter(System.err, true, Charset.defaultCharset()),
                args);
        if (!ownsProcess) {
            if (status != ExitStatus.DONE) {
                throw new IllegalStateException("The command failed with exit status " + status + ".");
            }
            return;
        }
        if (status != ExitStatus.DONE || !Submission.isSubmitted()) {
            System.exit(status);
        }
        // YARN treats any System.exit as a failure, even with status 0, so a submitted command returns instead.
        Submission.confirmSuccess();
    }

    /** Runs one command line, which fails if its output cannot be written. */
    static int run(OutputStream target, PrintWriter err, String... args) {
        StandardOutput out = new StandardOutput(target);
        return out.exitStatus(run(new PrintWriter(out, true, Charset.defaultCharset()), err, args), err);
    }

    /** Runs one command line and returns its {@link ExitStatus}. */
    static int run(PrintWriter out, PrintWriter err, String... args) {
        Main main = new Main();
        FailureReporter failures = new FailureReporter(err, () -> main.debug);
        try {
            return new CommandLine(main)
                    .registerConverter(BigDecimal.class, Main::decimal)
                    .registerConverter(LocalDate.class, Main::date)
                    .registerConverter(Location.class, Main::location)
                    .setOut(out)
                    .setErr(err)
                    .setExpandAtFiles(false)
                    .setCaseInsensitiveEnumValuesAllowed(true)
                    .setParameterExceptionHandler((usageError, arguments) -> failures.explainUsageError(usageError))
                    .setExecutionExceptionHandler((failure, command, parsed) -> failures.explain(failure))
                    .execute(args);
        } catch (OutOfMemoryError | LinkageError e) {
            return failures.explain(e);
        } finally {
            out.flush();
            err.flush();
        }
    }

    /** Replaces picocli's converter, whose error message quotes a Java exception. */
    private static BigDecimal decimal(String text) {
        try {
            return new BigDecimal(text);
        } catch (NumberFormatException e) {
            throw new TypeConversionException("'" + text + "' is not a number such as 30 or 2.5");
        }
    }

    static LocalDate date(String text) {
        try {
            if (text.matches("\\d{4}-\\d\\d-\\d\\d")) {
                return LocalDate.parse(text);
            }
        } catch (DateTimeParseException e) {
            throw new TypeConversionException("'" + text + "' is not a date in the calendar");
        }
        throw new TypeConversionException("'" + text + "' is not a date such as 2026-05-04");
    }

    private static Location location(String text) {
        try {
            return Location.of(text);
        } catch (InputException e) {
            throw new TypeConversionException(e.getMessage());
        }
    }

    static final class Version implements IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"tailswap " + BuildInfo.version()};
        }
    }
}
