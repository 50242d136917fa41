package io.tailswap.benchmarks;

import java.time.Duration;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Timings of alternative implementations of one job. They run in turn, so other load on the machine affects them
 * equally.
 *
 * @param nanoseconds the time of one call, by alternative and round
 */
record InterleavedTimings(double[][] nanoseconds) {
    private static final int WARM_UP_ROUNDS = 3;
    private static final int ROUNDS = 5;
    private static final Duration TURN = Duration.ofMillis(300);

    /** How {@link #time} measures, for the reader of the figures. */
    static final String METHOD = "Median (range) of %s rounds after %s of warm-up; the rivals take turns of %s ms."
            .formatted(ROUNDS, WARM_UP_ROUNDS, TURN.toMillis());

    static InterleavedTimings time(Runnable... alternatives) {
        double[][] nanoseconds = new double[alternatives.length][ROUNDS];
        for (int round = -WARM_UP_ROUNDS; round < ROUNDS; round++) {
            for (int alternative = 0; alternative < alternatives.length; alternative++) {
                nanoseconds[alternative][Math.max(0, round)] = turnOf(alternatives[alternative]);
            }
        }
        return new InterleavedTimings(nanoseconds);
    }

    /** One alternative's time per call, in units of {@code unit} nanoseconds. */
    String time(int alternative, double unit) {
        return MarkdownTable.spread(
                Arrays.stream(nanoseconds[alternative]).map(time -> time / unit).toArray());
    }

    /** The speed-up of one alternative over the baseline, in each round. */
    double[] speedUps(int alternative, int baseline) {
        return IntStream.range(0, ROUNDS)
                .mapToDouble(round -> nanoseconds[baseline][round] / nanoseconds[alternative][round])
                .toArray();
    }

    private static double turnOf(Runnable alternative) {
        long start = System.nanoTime();
        int calls = 0;
        do {
            alternative.run();
            calls++;
        } while (System.nanoTime() - start < TURN.toNanos());
        return (double) (System.nanoTime() - start) / calls;
    }
}
