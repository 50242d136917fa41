package io.tailswap.internal.files.output;

import java.util.List;
import java.util.Map;
import java.util.SortedMap;

/**
 * The inputs of a run, other than its scenario.
 *
 * @param settings the effective value of each option that the command uses, as text, numbers, and maps or lists of them
 * @param checksums the SHA-256 of each input file
 * @param warnings the warnings about the input
 */
public record Provenance(
        String command,
        long seed,
        Map<String, Object> settings,
        SortedMap<String, String> checksums,
        List<String> warnings) {}
