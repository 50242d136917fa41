package io.tailswap.deploy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The scripts of deploy/, with their state in a folder of the test's own, and with further environment variables. */
public record LocalCluster(Path folder, Map<String, String> environment) {
    public static final Path CHECKOUT = Path.of(System.getProperty("tailswap.root"));

    public LocalCluster(Path folder) {
        this(folder, Map.of());
    }

    /** Starts a script. Each word is an argument, and a list stands for its elements. */
    public Child script(String name, Object... words) throws IOException {
        ProcessBuilder command = commandOf(CHECKOUT.resolve("deploy").resolve(name), List.of(words));
        command.environment().putAll(environment);
        command.environment().put("TAILSWAP_CLUSTER", folder.resolve("state").toString());
        return Child.start(command, folder);
    }

    /** Starts a command on a thread pool, from the ordinary jars and not the cluster jar. */
    public Child withoutSpark(Object... words) throws IOException {
        String jars = Stream.of("common", "executor", "driver")
                .map(module -> CHECKOUT.resolve(module + "/target/tailswap-" + module + ".jar") + ":")
                .collect(Collectors.joining());
        return Child.start(
                commandOf(
                        Child.JAVA,
                        "@" + CHECKOUT.resolve("conf/jvm.options"),
                        List.of("-cp", jars + Files.readString(CHECKOUT.resolve("driver/target/libraries.classpath"))),
                        "io.tailswap.internal.cli.Main",
                        List.of(words),
                        List.of("--master", "none")),
                folder);
    }

    ProcessHandle daemon(String name) throws IOException {
        String pid = Files.readString(folder.resolve("state/" + name + ".pid"));
        return ProcessHandle.of(Long.parseLong(pid.strip())).orElseThrow();
    }

    private static ProcessBuilder commandOf(Object... words) {
        return new ProcessBuilder(flatten(List.of(words)).toList());
    }

    private static Stream<String> flatten(Object word) {
        return word instanceof List<?> list ? list.stream().flatMap(LocalCluster::flatten) : Stream.of(word.toString());
    }
}
