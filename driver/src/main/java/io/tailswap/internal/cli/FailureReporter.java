package io.tailswap.internal.cli;

import io.tailswap.internal.cluster.SparkVersionException;
import io.tailswap.internal.files.problem.InputException;
import io.tailswap.internal.recovery.run.BrokenRulesException;
import io.tailswap.internal.tasks.planning.PlanningMemoryException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.util.concurrent.CompletionException;
import java.util.function.BooleanSupplier;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns the exception that ended a command into a message and an {@link ExitStatus}. */
final class FailureReporter {
    private final PrintWriter err;
    private final BooleanSupplier debug;

    FailureReporter(PrintWriter err, BooleanSupplier debug) {
        this.err = err;
        this.debug = debug;
    }

    int explainUsageError(ParameterException usageError) {
        CommandLine command = usageError.getCommandLine();
        err.println("error: " + usageError.getMessage());
        UnmatchedArgumentException.printSuggestions(usageError, err);
        if (command.getParent() == null) {
            command.usage(err);
        } else {
            err.println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
        }
        return ExitStatus.BAD_INPUT;
    }

    int explain(Throwable failure) {
        boolean isWrapper = failure instanceof CompletionException || failure instanceof UncheckedIOException;
        if (isWrapper && failure.getCause() != null) {
            return explain(failure.getCause());
        }
        if (debug.getAsBoolean()) {
            failure.printStackTrace(err);
        }
        if (failure instanceof InputException input) {
            input.problems().forEach(problem -> err.println("error: " + problem));
            return ExitStatus.BAD_INPUT;
        }
        if (failure instanceof BrokenRulesException infeasible) {
            infeasible.breaches().forEach(breach -> err.println("error: " + breach));
            return ExitStatus.INFEASIBLE_PLAN;
        }
        if (failure instanceof OutOfMemoryError) {
            err.println("error: out of memory. Allow more, as in JAVA_OPTS=-Xmx8g, or ask for fewer replications.");
        } else if (failure instanceof SparkVersionException
                || failure instanceof PlanningMemoryException
                || (failure instanceof FileSystemException named && named.getReason() != null)) {
            err.println("error: " + failure.getMessage());
        } else {
            err.println("error: " + failure.toString().lines().findFirst().orElse(""));
            err.println("Add --debug to see where it happened.");
        }
        return ExitStatus.FAILED;
    }
}
