package io.tailswap.internal.recovery.day;

import io.tailswap.internal.files.output.Timings;
import io.tailswap.internal.recovery.run.Progress;
import io.tailswap.internal.recovery.run.Stop;

/**
 * How a caller follows and stops one run. Each run needs its own.
 *
 * @param timings receives the seconds that each phase takes
 */
public record RunControl(Progress progress, Stop stop, Timings timings) {}
