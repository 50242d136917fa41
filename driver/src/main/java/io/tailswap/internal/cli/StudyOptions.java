package io.tailswap.internal.cli;

import io.tailswap.internal.cluster.Master;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options of any study that a file describes and a folder keeps. */
final class StudyOptions {
    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    @Option(names = "--force", description = "Delete that folder's earlier results and start afresh.")
    private boolean force;

    @Option(names = "--set", paramLabel = "KEY=VALUE", description = "Replace a key of the file. Repeatable.")
    private List<String> overrides = new ArrayList<>();

    @Option(names = "--seed", paramLabel = "N", description = "In place of the file's seed.")
    private @Nullable String seed;

    @Option(
            names = "--master",
            paramLabel = "URL",
            description = "A Spark master, or none for a thread pool (local[*], or that of spark-submit).")
    private @Nullable String master;

    boolean force() {
        return force;
    }

    /** Each {@code key=value}. The caller may add to the list. */
    List<String> overrides() {
        List<String> all = new ArrayList<>(overrides);
        Optional.ofNullable(seed).ifPresent(value -> all.add("seed=" + value));
        return all;
    }

    Master master() {
        return MasterOption.parse(master, command);
    }
}
