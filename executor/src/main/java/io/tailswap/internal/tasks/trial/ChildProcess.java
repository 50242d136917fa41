package io.tailswap.internal.tasks.trial;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * One run of a program, without a shell. The program and its descendants are killed when it exits, at its time limit,
 * and when this process is stopped. Its output goes to files, because a leftover child could keep a pipe open.
 */
final class ChildProcess {
    /** How often descendants are recorded, because they cannot be found after their parent has exited. */
    private static final Duration WATCH = Duration.ofMillis(200);

    /**
     * The wait after a failed exit. Ctrl-C reaches the program just before this process, and must not count as its
     * failure.
     */
    private static final Duration GRACE = Duration.ofMillis(200);

    private static final int KEPT_BYTES = 1 << 24;

    private final Process process;
    private final Set<ProcessHandle> descendants = ConcurrentHashMap.newKeySet();

    /**
     * How it ended, and the last 16 MB of what it printed.
     *
     * @param status empty if the time limit came first
     */
    record Ending(OptionalInt status, String output, String errors) {}

    private ChildProcess(Process process) {
        this.process = process;
    }

    /**
     * Runs a program to its end.
     *
     * @throws IOException if it cannot be started
     * @throws CancellationException if this process or thread is being stopped, so that the run has no result
     */
    static Ending run(List<String> arguments, String folder, Duration limit) throws IOException {
        Path output = Files.createTempFile("tailswap-", ".out");
        Path errors = Files.createTempFile("tailswap-", ".err");
        try {
            Process process = new ProcessBuilder(arguments)
                    .directory(folder.isEmpty() ? null : new File(folder))
                    .redirectOutput(output.toFile())
                    .redirectError(errors.toFile())
                    .start();
            process.getOutputStream().close();
            OptionalInt status = new ChildProcess(process).supervise(limit);
            return new Ending(status, endOf(output), endOf(errors));
        } finally {
            Files.deleteIfExists(output);
            Files.deleteIfExists(errors);
        }
    }

    private OptionalInt supervise(Duration limit) {
        Thread hook = new Thread(this::endAll);
        try {
            Runtime.getRuntime().addShutdownHook(hook);
            try {
                return await(limit);
            } finally {
                Runtime.getRuntime().removeShutdownHook(hook);
            }
        } catch (IllegalStateException shuttingDown) {
            throw new CancellationException("the study was stopped");
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new CancellationException("the study was stopped");
        } finally {
            endAll();
        }
    }

    private OptionalInt await(Duration limit) throws InterruptedException {
        long deadline = System.nanoTime() + limit.toNanos();
        while (!process.waitFor(Math.min(WATCH.toNanos(), deadline - System.nanoTime()), TimeUnit.NANOSECONDS)) {
            if (deadline - System.nanoTime() <= 0) {
                return OptionalInt.empty();
            }
            descendants.removeIf(descendant -> !descendant.isAlive());
            process.descendants().forEach(descendants::add);
        }
        if (process.exitValue() != 0) {
            Thread.sleep(GRACE.toMillis());
        }
        return OptionalInt.of(process.exitValue());
    }

    /** Kills the program first, so that it cannot start a new child when one dies. */
    private void endAll() {
        Stream.concat(Stream.of(process.toHandle()), List.copyOf(descendants).stream())
                .filter(ProcessHandle::isAlive)
                .flatMap(ProcessHandle::descendants)
                .forEach(descendants::add);
        process.destroyForcibly();
        descendants.forEach(ProcessHandle::destroyForcibly);
    }

    private static String endOf(Path file) throws IOException {
        try (InputStream bytes = Files.newInputStream(file)) {
            long skipped = Math.max(0, Files.size(file) - KEPT_BYTES);
            bytes.skipNBytes(skipped);
            String text = new String(bytes.readNBytes(KEPT_BYTES), StandardCharsets.UTF_8);
            return skipped == 0 ? text : text.substring(text.indexOf('\n') + 1);
        }
    }
}
