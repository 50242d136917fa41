package io.tailswap.deploy;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.TimeUnit;

/** A process that a test started, with all that it prints kept in a file. */
public record Child(Process process, Path log) {
    public static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();

    /** Every JVM of a test is short-lived, and they may have only two cores between them. */
    public static final String JVM_OPTIONS = "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC";

    private static final Duration PATIENCE = Duration.ofMinutes(5);

    public static Child start(ProcessBuilder command, Path folder) throws IOException {
        Path log = Files.createTempFile(folder, "child", ".log");
        command.environment().put("JAVA_TOOL_OPTIONS", JVM_OPTIONS);
        return new Child(
                command.redirectErrorStream(true).redirectOutput(log.toFile()).start(), log);
    }

    /** Waits for it to end with this status, and returns what it printed. */
    public String ends(int status) throws IOException, InterruptedException {
        try {
            assertThat(process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS))
                    .as("ended in time, having printed: %s", Files.readString(log))
                    .isTrue();
        } finally {
            process.destroyForcibly();
        }
        String printed = Files.readString(log);
        assertThat(process.exitValue()).as(printed).isEqualTo(status);
        return printed;
    }
}
