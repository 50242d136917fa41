package io.tailswap.internal.cli;

import java.io.PrintWriter;
import java.util.List;

/** Prints warnings on standard error. */
final class Warnings {
    private static final int MOST_SHOWN = 10;

    private Warnings() {}

    static void print(PrintWriter err, String warning) {
        err.println("warning: " + warning);
    }

    static void printAll(PrintWriter err, List<String> warnings) {
        warnings.forEach(warning -> print(err, warning));
    }

    /** Prints only the first few. Use this in a command that lists them all in run.json. */
    static void printFirst(PrintWriter err, List<String> warnings) {
        printAll(err, warnings.stream().limit(MOST_SHOWN).toList());
        if (warnings.size() > MOST_SHOWN) {
            print(err, "and " + (warnings.size() - MOST_SHOWN) + " more, which run.json lists.");
        }
    }
}
