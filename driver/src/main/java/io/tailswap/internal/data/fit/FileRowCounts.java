package io.tailswap.internal.data.fit;

import io.tailswap.internal.files.problem.Problem;
import java.io.Serializable;
import java.util.List;

/**
 * The counts of one file's rows, by how they were used.
 *
 * @param flown the flights that were used
 * @param unflown those with no actual departure, such as cancelled ones
 * @param otherDates those outside the range of dates
 * @param warnings about the first few bad rows, and the file's form
 * @param errors why the file cannot be used, if it cannot
 */
public record FileRowCounts(
        String file, long flown, long unflown, long otherDates, long bad, List<Problem> warnings, List<Problem> errors)
        implements Serializable {}
