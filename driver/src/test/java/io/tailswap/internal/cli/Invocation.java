package io.tailswap.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.stream.Stream;

/** One command line, run in this process, and what it printed. */
record Invocation(int status, String out, String err) {
    /** Each word is an argument. A list stands for its elements. */
    static Invocation of(Object... words) {
        String[] args = Stream.of(words)
                .<Object>flatMap(word -> word instanceof List<?> list ? list.stream() : Stream.of(word))
                .map(Object::toString)
                .toArray(String[]::new);
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Main.run(new PrintWriter(out), new PrintWriter(err), args);
        return new Invocation(status, out.toString(), err.toString());
    }

    /** Runs a command line that must succeed. */
    static Invocation done(Object... words) {
        Invocation invocation = of(words);
        assertThat(invocation.status()).as(invocation.err()).isZero();
        return invocation;
    }
}
