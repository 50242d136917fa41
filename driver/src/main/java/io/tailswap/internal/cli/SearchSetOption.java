package io.tailswap.internal.cli;

import java.util.LinkedHashMap;
import java.util.Map;
import picocli.CommandLine.Option;

/** The option {@code --search-set}. */
final class SearchSetOption {
    @Option(
            names = "--search-set",
            paramLabel = "KEY=VALUE",
            description = "Change a setting of the search. Repeatable.")
    private Map<String, String> settings = new LinkedHashMap<>();

    Map<String, String> values() {
        return settings;
    }
}
