package io.tailswap.internal.files.input;

import io.tailswap.internal.files.problem.InputLimit;
import io.tailswap.internal.files.problem.Place;
import io.tailswap.internal.files.problem.Problems;
import java.io.IOException;

/** A file cannot be read any further, for a reason that the user can fix. */
final class UnreadableFileException extends IOException {
    private static final long serialVersionUID = 1;

    private final int line;
    private final String fault;
    private final String remedy;

    UnreadableFileException(int line, String fault, String remedy) {
        super(fault);
        this.line = line;
        this.fault = fault;
        this.remedy = remedy;
    }

    UnreadableFileException(InputLimit passed) {
        this(0, passed.fault(), "Check that it is the right file, and leave out what is not needed.");
    }

    void report(String file, Problems problems) {
        problems.error(new Place(file, line), fault, remedy);
    }
}
