package io.tailswap.benchmarks;

import java.time.Duration;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Times of rival ways to do one job. They take turns, so that whatever else slows the machine slows them alike.
 *
 * @param nanoseconds of one call, by rival and round
 */
record InterleavedTimings(double[][] nanoseconds) {
    private static final int WARM_UP_ROUNDS = 3;
    private static final int ROUNDS = 5;
    private static final Duration TURN = Duration.ofMillis(300);

    /** How {@link #time} measures, for the reader of the figures. */
    static final String METHOD = "Median (range) of %s rounds after %s of warm-up; the rivals take turns of %s ms."
            .formatted(ROUNDS, WARM_UP_ROUNDS, TURN.toMillis());

    static InterleavedTimings time(Runnable... rivals) {
        double[][] nanoseconds = new double[rivals.length][ROUNDS];
        for (int round = -WARM_UP_ROUNDS; round < ROUNDS; round++) {
            for (int rival = 0; rival < rivals.length; rival++) {
                nanoseconds[rival][Math.max(0, round)] = turnOf(rivals[rival]);
            }
        }
        return new InterleavedTimings(nanoseconds);
    }

    /** One rival's time for a call, in units of so many nanoseconds. */
    String time(int rival, double unit) {
        return MarkdownTable.spread(
                Arrays.stream(nanoseconds[rival]).map(time -> time / unit).toArray());
    }

    /** How many times as fast one rival is as another, round by round. */
    double[] speedUps(int rival, int baseline) {
        return IntStream.range(0, ROUNDS)
                .mapToDouble(round -> nanoseconds[baseline][round] / nanoseconds[rival][round])
                .toArray();
    }

    private static double turnOf(Runnable rival) {
        long start = System.nanoTime();
        int calls = 0;
        do {
            rival.run();
            calls++;
        } while (System.nanoTime() - start < TURN.toNanos());
        return (double) (System.nanoTime() - start) / calls;
    }
}
