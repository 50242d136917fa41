package io.tailswap.api;

import io.tailswap.internal.files.problem.InputException;
import io.tailswap.internal.files.problem.Problem;
import java.util.List;

/** A scenario or a plans file cannot be used. The message lists every problem, one to a line. */
public final class BadInputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String[] problems;

    BadInputException(InputException cause) {
        super(cause.getMessage(), cause);
        problems = cause.problems().stream().map(Problem::toString).toArray(String[]::new);
    }

    /** Each problem names the file, the line, the value and a remedy. */
    public List<String> problems() {
        return List.of(problems);
    }
}
