package io.tailswap.internal.cli;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The option {@code --set}. */
final class SetOption {
    @Option(names = "--set", paramLabel = "KEY=VALUE", description = "Replace a key of scenario.yaml. Repeatable.")
    private List<String> overrides = new ArrayList<>();

    /** Each {@code key=value}, in the order given. */
    List<String> values() {
        return List.copyOf(overrides);
    }
}
