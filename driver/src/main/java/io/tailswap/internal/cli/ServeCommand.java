package io.tailswap.internal.cli;

import io.tailswap.internal.cluster.Cluster;
import io.tailswap.internal.console.Console;
import io.tailswap.internal.console.ConsoleServer;
import io.tailswap.internal.data.scenarios.Updates;
import io.tailswap.internal.recovery.day.Job;
import io.tailswap.internal.recovery.day.LoadedDay;
import io.tailswap.internal.recovery.day.LoadedPlans;
import java.io.IOException;
import java.io.PrintWriter;
import java.net.BindException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** Runs the console until it is interrupted. */
@Command(
        name = "serve",
        description = "Open a console in the browser, in which to follow and replan a day.",
        footer = {"", "Examples:", "  tailswap serve examples/grounding-8"})
final class ServeCommand implements Callable<Integer> {
    private static final int HIGHEST_PORT = 65_535;
    private static final int KEY_LENGTH = 12;

    @Spec
    private CommandSpec command;

    @Option(
            names = "--port",
            paramLabel = "N",
            description = "The port on this machine, or 0 for any free one (${DEFAULT-VALUE}).")
    private int port = 8750;

    @Option(names = "--no-browser", description = "Only print the address.")
    private boolean noBrowser;

    @Option(
            names = "--state",
            paramLabel = "DIR",
            description = "The folder of the journal (one for this input, under ~/.local/state/tailswap).")
    private @Nullable Path state;

    @Mixin
    private RunOptions options;

    @Override
    public Integer call() throws IOException, InterruptedException {
        options.check();
        OptionChecks.require(command, port >= 0 && port <= HIGHEST_PORT, "--port", port, "from 0 to " + HIGHEST_PORT);
        LoadedDay input = options.scenario().readAsScheduled();
        Updates updates = options.scenario().readUpdates();
        Path folder = state != null ? state : usualFolder(Console.keyOf(input.loaded(), updates));
        CountDownLatch interrupted = new CountDownLatch(1);
        try (SignalCatcher signals = new SignalCatcher(interrupted::countDown);
                Cluster workers = Cluster.start(options.master());
                Console console =
                        new Console(input.loaded(), updates, options.settings(Job.RECOVER.phases()), workers, folder);
                ConsoleServer server = listen(console)) {
            signals.listen();
            command.commandLine().getOut().println(server.address());
            command.commandLine().getOut().flush();
            PrintWriter err = command.commandLine().getErr();
            Warnings.printFirst(err, input.warnings(LoadedPlans.NONE));
            err.println("%s Its journal is in %s. Ctrl-C stops the console."
                    .formatted(
                            console.version() == 0
                                    ? "This is a new day."
                                    : "The day goes on after event " + console.version() + ".",
                            folder));
            if (!noBrowser) {
                openBrowser(server.address(), err);
            }
            interrupted.await();
        }
        return ExitStatus.DONE;
    }

    private ConsoleServer listen(Console console) throws IOException {
        try {
            return new ConsoleServer(console, port);
        } catch (BindException taken) {
            throw new ParameterException(
                    command.commandLine(),
                    "--port %s cannot be used: %s. Give another, or 0 for any free one."
                            .formatted(port, taken.getMessage()),
                    taken);
        }
    }

    private static Path usualFolder(String key) {
        String states = System.getenv().getOrDefault("XDG_STATE_HOME", "");
        return (states.isEmpty() ? Path.of(System.getProperty("user.home"), ".local", "state") : Path.of(states))
                .resolve("tailswap")
                .resolve("console-" + key.substring(0, KEY_LENGTH));
    }

    private static void openBrowser(String address, PrintWriter err) {
        String system = System.getProperty("os.name").toLowerCase(Locale.ROOT);
        try {
            new ProcessBuilder(
                            system.contains("mac") ? "open" : system.contains("windows") ? "explorer" : "xdg-open",
                            address)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
        } catch (IOException noOpener) {
            err.println("No browser could be started. Open the address yourself.");
        }
    }
}
