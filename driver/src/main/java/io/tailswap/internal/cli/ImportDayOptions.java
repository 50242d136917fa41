package io.tailswap.internal.cli;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options of the imports that take one day from a timetable and build its rotations. */
final class ImportDayOptions {
    private static final int LONGEST_TURN = 24 * 60;

    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    @Option(names = "--date", required = true, paramLabel = "YYYY-MM-DD", description = "The local date of departure.")
    private LocalDate date;

    @Option(names = "--min-turn", paramLabel = "MINUTES", description = "The least turn (as the carrier's turns show).")
    private @Nullable Integer minTurn;

    LocalDate date() {
        return date;
    }

    /** Null if it was not given. Throws a usage error if it is out of range. */
    @Nullable
    Integer minTurn() {
        boolean inRange = minTurn == null || (minTurn >= 0 && minTurn <= LONGEST_TURN);
        OptionChecks.require(command, inRange, "--min-turn", minTurn, "from 0 to " + LONGEST_TURN);
        return minTurn;
    }
}
