package io.tailswap.internal.cli;

import picocli.CommandLine.Option;

/** The option {@code --carrier}, for a command that works on one carrier's on-time records. */
final class CarrierOption {
    @Option(names = "--carrier", required = true, paramLabel = "XX", description = "The carrier's code, such as WN.")
    private String code;

    String code() {
        return code;
    }
}
