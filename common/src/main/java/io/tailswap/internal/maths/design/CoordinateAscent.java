package io.tailswap.internal.maths.design;

/**
 * Increases φ(d)ᵀWφ(d) over the cube from -1 to 1 by moving each coordinate of d in turn to its best value. Adding a
 * design point and exchanging one are both problems of this form.
 */
final class CoordinateAscent {
    /** The thesis uses 100 grid points. An odd number makes the centre one of them. */
    private static final int GRID_POINTS = 101;

    private final Polynomial polynomial;
    private final double[][] weights;
    private final double[] point;
    private final double[] row;

    private CoordinateAscent(Polynomial polynomial, double[][] weights, double[] start) {
        this.polynomial = polynomial;
        this.weights = weights;
        this.point = start.clone();
        this.row = polynomial.row(start);
    }

    /** One pass through the coordinates, for a symmetric W that is positive semi-definite. */
    static double[] from(double[] start, Polynomial polynomial, double[][] weights) {
        CoordinateAscent ascent = new CoordinateAscent(polynomial, weights, start);
        for (int variable = 0; variable < start.length; variable++) {
            ascent.move(variable, ascent.bestValue(variable, ascent.quarticIn(variable)));
        }
        return ascent.point;
    }

    /** The objective as a quartic in one variable: its coefficients by power, without the constant term. */
    private double[] quarticIn(int variable) {
        int[] terms = polynomial.termsWith(variable);
        double value = point[variable];
        move(variable, 1);
        double[] cofactors = Vectors.of(terms.length, i -> row[terms[i]]);
        move(variable, 0);
        double[] quartic = new double[5];
        for (int i = 0; i < terms.length; i++) {
            int power = polynomial.power(terms[i], variable);
            quartic[power] += 2 * cofactors[i] * Vectors.dot(weights[terms[i]], row);
            for (int j = 0; j < terms.length; j++) {
                quartic[power + polynomial.power(terms[j], variable)] +=
                        cofactors[i] * cofactors[j] * weights[terms[i]][terms[j]];
            }
        }
        move(variable, value);
        return quartic;
    }

    private double bestValue(int variable, double[] quartic) {
        // For a linear surface the objective is convex, so the better end is what Brent's method would find.
        int candidates = polynomial.isLinear() ? 2 : GRID_POINTS;
        double best = point[variable];
        for (int i = 0; i < candidates; i++) {
            double candidate = -1 + 2.0 * i / (candidates - 1);
            if (at(quartic, candidate) > at(quartic, best)) {
                best = candidate;
            }
        }
        return best;
    }

    private static double at(double[] quartic, double x) {
        return x * (quartic[1] + x * (quartic[2] + x * (quartic[3] + x * quartic[4])));
    }

    private void move(int variable, double value) {
        point[variable] = value;
        for (int term : polynomial.termsWith(variable)) {
            row[term] = polynomial.value(term, point);
        }
    }
}
