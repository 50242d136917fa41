package io.tailswap.internal.maths.replication;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;

/**
 * The outputs of a batch of replications.
 *
 * @param values indexed by point, output and replication; output 0 is the objective
 * @param tallies for each point, sums over the replications of quantities that are too many to store per replication.
 *     They are integers so that the sums do not depend on how the batch was split.
 * @param sensitivities indexed by point and replication; empty unless they were requested and the model supports them
 */
public record Observations(double[][][] values, long[][] tallies, Sensitivity[][] sensitivities)
        implements Serializable {
    /** Observations with no derivatives. */
    public Observations(double[][][] values, long[][] tallies) {
        this(values, tallies, new Sensitivity[values.length][0]);
    }

    /** Observations with no tallies. */
    public Observations(double[][][] values) {
        this(values, new long[values.length][0]);
    }

    /** The objective at one point, by replication. */
    public double[] objective(int point) {
        return values[point][0];
    }

    /** Joins the results of consecutive blocks of replications of the same points. */
    public static Observations join(List<Observations> blocks) {
        Observations first = blocks.get(0);
        int points = first.values.length;
        double[][][] values = new double[points][][];
        long[][] tallies = new long[points][];
        Sensitivity[][] sensitivities = new Sensitivity[points][];
        for (int point = 0; point < points; point++) {
            sensitivities[point] = joinSensitivities(blocks, point);
            values[point] = new double[first.values[point].length][];
            for (int output = 0; output < values[point].length; output++) {
                values[point][output] = joinOutput(blocks, point, output);
            }
            tallies[point] = new long[first.tallies[point].length];
            for (Observations block : blocks) {
                for (int tally = 0; tally < tallies[point].length; tally++) {
                    tallies[point][tally] += block.tallies[point][tally];
                }
            }
        }
        return new Observations(values, tallies, sensitivities);
    }

    private static double[] joinOutput(List<Observations> blocks, int point, int output) {
        return blocks.stream()
                .flatMapToDouble(block -> Arrays.stream(block.values[point][output]))
                .toArray();
    }

    private static Sensitivity[] joinSensitivities(List<Observations> blocks, int point) {
        return blocks.stream()
                .flatMap(block -> Arrays.stream(block.sensitivities[point]))
                .toArray(Sensitivity[]::new);
    }
}
