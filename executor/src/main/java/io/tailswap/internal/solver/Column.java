package io.tailswap.internal.solver;

import java.util.Arrays;

/** A variable between 0 and a finite {@code upper}, with its cost and its coefficients in distinct rows. */
public record Column(double cost, double upper, int[] rows, double[] coefficients) {

    /** A column with one coefficient. */
    public static Column single(double cost, double upper, int row, double coefficient) {
        return new Column(cost, upper, new int[] {row}, new double[] {coefficient});
    }

    /** The sum of its coefficients, each weighted by its row's entry in {@code vector}. */
    public double dot(double[] vector) {
        double sum = 0;
        for (int i = 0; i < rows.length; i++) {
            sum += coefficients[i] * vector[rows[i]];
        }
        return sum;
    }

    public double reducedCost(double[] duals) {
        return cost - dot(duals);
    }

    /** Collects coefficients, adding up those that fall in one row. */
    public static final class Builder {
        private int[] rows = new int[8];
        private double[] coefficients = new double[8];
        private int size;

        public Builder add(int row, double coefficient) {
            if (coefficient == 0) {
                return this;
            }
            for (int i = 0; i < size; i++) {
                if (rows[i] == row) {
                    coefficients[i] += coefficient;
                    return this;
                }
            }
            if (size == rows.length) {
                rows = Arrays.copyOf(rows, 2 * size);
                coefficients = Arrays.copyOf(coefficients, 2 * size);
            }
            rows[size] = row;
            coefficients[size++] = coefficient;
            return this;
        }

        public Column build(double cost, double upper) {
            return new Column(cost, upper, Arrays.copyOf(rows, size), Arrays.copyOf(coefficients, size));
        }
    }
}
