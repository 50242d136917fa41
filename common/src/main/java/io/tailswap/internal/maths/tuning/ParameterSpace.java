package io.tailswap.internal.maths.tuning;

import io.tailswap.internal.maths.design.Vectors;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** The parameters to tune. Distances and surrogates use positions: parameter values scaled to the unit cube. */
public record ParameterSpace(List<Parameter> parameters) {
    public ParameterSpace {
        parameters = List.copyOf(parameters);
    }

    public int dimension() {
        return parameters.size();
    }

    public double[] defaults() {
        return parameters.stream().mapToDouble(Parameter::byDefault).toArray();
    }

    /** Each value as users write it. */
    public List<String> texts(double[] values) {
        return IntStream.range(0, dimension())
                .mapToObj(k -> parameters.get(k).text(values[k]))
                .toList();
    }

    boolean covers(double[] values) {
        return IntStream.range(0, dimension()).allMatch(k -> parameters.get(k).covers(values[k]));
    }

    double[] position(double[] values) {
        return Vectors.of(dimension(), k -> parameters.get(k).position(values[k]));
    }

    /** The nearest values that may be run. */
    double[] valuesAt(double[] position) {
        return Vectors.of(dimension(), k -> parameters.get(k).valueAt(position[k]));
    }

    double[] randomPosition(SplittableRandom random) {
        return Vectors.of(dimension(), k -> random.nextDouble());
    }

    static double distance(double[] a, double[] b) {
        double squares = 0;
        for (int k = 0; k < a.length; k++) {
            squares += (a[k] - b[k]) * (a[k] - b[k]);
        }
        return Math.sqrt(squares);
    }
}
