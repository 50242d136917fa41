package io.tailswap.internal.files.problem;

import java.util.List;
import java.util.stream.Collectors;

/** Input that cannot be used. The message lists every problem, one to a line. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final Problem[] problems;

    public InputException(List<Problem> problems) {
        super(problems.stream().map(Problem::toString).collect(Collectors.joining("\n")));
        this.problems = problems.toArray(Problem[]::new);
    }

    public InputException(Problem problem) {
        this(List.of(problem));
    }

    public List<Problem> problems() {
        return List.of(problems);
    }
}
