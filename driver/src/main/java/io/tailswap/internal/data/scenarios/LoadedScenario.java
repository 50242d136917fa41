package io.tailswap.internal.data.scenarios;

import io.tailswap.internal.files.field.Conventions;
import io.tailswap.internal.files.problem.Problem;
import io.tailswap.internal.model.scenario.Scenario;
import java.util.List;
import java.util.SortedMap;

/**
 * A scenario as read from its folder.
 *
 * @param warnings about input that is suspicious but usable
 * @param checksums the SHA-256 of each file read, by file name
 * @param conventions by which to read other files that go with it
 */
public record LoadedScenario(
        Scenario scenario, List<Problem> warnings, SortedMap<String, String> checksums, Conventions conventions) {}
