package io.tailswap.internal.cli;

import io.tailswap.internal.cluster.Master;
import io.tailswap.internal.files.location.Location;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The options of campaign and tune, which read a study from a file and store its runs in a folder. */
final class StudyOptions {
    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    // Not marked as required, because picocli would then demand it of "tune predict" too.
    @Option(names = "--out", paramLabel = "DIR", description = "The folder to write, or to resume.")
    private @Nullable Location folder;

    @Option(names = "--force", description = "Delete that folder's earlier results and start afresh.")
    private boolean force;

    @Mixin
    private SetOption overrides;

    @Option(names = "--seed", paramLabel = "N", description = "In place of the file's seed.")
    private @Nullable String seed;

    @Mixin
    private MasterOption master;

    /** Throws a usage error if there is no {@code --out}. */
    Location folder() {
        if (folder == null) {
            throw new ParameterException(command.commandLine(), "Missing required option: '--out=DIR'");
        }
        return folder;
    }

    boolean force() {
        return force;
    }

    /** The keys of the file to replace, each as {@code key=value}. The caller may add to the list. */
    List<String> overrides() {
        List<String> all = new ArrayList<>(overrides.values());
        Optional.ofNullable(seed).ifPresent(value -> all.add("seed=" + value));
        return all;
    }

    Master master() {
        return master.value();
    }
}
