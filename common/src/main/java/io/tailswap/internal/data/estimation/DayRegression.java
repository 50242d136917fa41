package io.tailswap.internal.data.estimation;

import java.time.DayOfWeek;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;

/**
 * A ridge regression of days' values on some readings and on the day of the week. No reading's slope is negative.
 *
 * @param weekdays what each day adds, from Monday
 * @param variance of a new day's value, by Student's predictive distribution
 */
record DayRegression(double intercept, List<Double> slopes, List<Double> weekdays, double variance) {
    /** Each weekday's effect is pulled towards 0 as if by this many more such days. */
    private static final double PRIOR_DAYS = 8;

    private static final int WEEK = DayOfWeek.values().length;

    /** This penalty keeps a constant reading from making the equations singular. */
    private static final double SLIGHT = 1e-6;

    /** This one holds a slope at 0. */
    private static final double PROHIBITIVE = 1e12;

    /** Each of the {@code readings} has a value for each day. There must be five more days than readings. */
    static DayRegression of(double[] values, List<double[]> readings, List<DayOfWeek> weekdays) {
        int days = values.length;
        int plain = 1 + readings.size();
        RealMatrix design = MatrixUtils.createRealMatrix(days, plain + WEEK);
        for (int day = 0; day < days; day++) {
            design.setEntry(day, 0, 1);
            design.setEntry(day, plain + weekdays.get(day).getValue() - 1, 1);
        }
        for (int column = 1; column < plain; column++) {
            design.setColumn(column, readings.get(column - 1));
        }
        double[] penalties = new double[plain + WEEK];
        Arrays.fill(penalties, 1, plain, SLIGHT);
        Arrays.fill(penalties, plain, plain + WEEK, PRIOR_DAYS);
        RealMatrix solver = solverOf(design, penalties);
        for (int held = 1; held < plain; held++) {
            double[] trial = solver.operate(values);
            IntStream.range(1, plain)
                    .filter(column -> trial[column] < 0)
                    .forEach(column -> penalties[column] = PROHIBITIVE);
            solver = solverOf(design, penalties);
        }
        double[] coefficients = solver.operate(values);
        double[] fitted = design.operate(coefficients);
        double squares = IntStream.range(0, days)
                .mapToDouble(day -> (values[day] - fitted[day]) * (values[day] - fitted[day]))
                .sum();
        double freedom = days - solver.multiply(design).getTrace();
        return new DayRegression(
                coefficients[0],
                Arrays.stream(coefficients, 1, plain)
                        .map(slope -> Math.max(0, slope))
                        .boxed()
                        .toList(),
                Arrays.stream(coefficients, plain, plain + WEEK).boxed().toList(),
                squares / (freedom - 2) * (1 + (double) plain / days));
    }

    /** The matrix that takes the values to the coefficients. */
    private static RealMatrix solverOf(RealMatrix design, double[] penalties) {
        RealMatrix normal = design.transpose().multiply(design).add(MatrixUtils.createRealDiagonalMatrix(penalties));
        return new LUDecomposition(normal).getSolver().solve(design.transpose());
    }
}
