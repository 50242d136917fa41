package io.tailswap.internal.maths.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The terms of a linear or a full quadratic response surface: the constant, then each variable, then the products. */
public final class Polynomial {
    /** Stands for the factor 1, so that every term is a product of two factors. */
    private static final int ONE = -1;

    private final int dimension;
    private final List<Term> terms = new ArrayList<>();
    private final int[][] termsWith;

    private record Term(int first, int second) {}

    private Polynomial(int dimension, boolean quadratic) {
        this.dimension = dimension;
        for (int first = ONE; first < (quadratic ? dimension : 0); first++) {
            for (int second = first; second < dimension; second++) {
                terms.add(new Term(first, second));
            }
        }
        termsWith = new int[dimension][];
        Arrays.setAll(
                termsWith,
                k -> IntStream.range(0, size())
                        .filter(term -> power(term, k) > 0)
                        .toArray());
    }

    public static Polynomial linear(int dimension) {
        return new Polynomial(dimension, false);
    }

    public static Polynomial quadratic(int dimension) {
        return new Polynomial(dimension, true);
    }

    public int dimension() {
        return dimension;
    }

    /** The number of terms, b. */
    public int size() {
        return terms.size();
    }

    boolean isLinear() {
        return size() == dimension + 1;
    }

    /** A point's row in a design matrix, φ(d). */
    public double[] row(double[] point) {
        return Vectors.of(size(), term -> value(term, point));
    }

    /** The gradient at the origin of the surface with these coefficients. */
    public double[] gradient(double[] coefficients) {
        return Arrays.copyOfRange(coefficients, 1, dimension + 1);
    }

    /** The second derivatives of the surface with these coefficients. */
    public double[][] hessian(double[] coefficients) {
        double[][] hessian = new double[dimension][dimension];
        for (int index = dimension + 1; index < size(); index++) {
            Term term = terms.get(index);
            hessian[term.first][term.second] += coefficients[index];
            hessian[term.second][term.first] += coefficients[index];
        }
        return hessian;
    }

    double value(int term, double[] point) {
        return factor(terms.get(term).first, point) * factor(terms.get(term).second, point);
    }

    /** The terms in which a variable occurs. */
    int[] termsWith(int variable) {
        return termsWith[variable];
    }

    /** The exponent of a variable in a term. */
    int power(int term, int variable) {
        return (terms.get(term).first == variable ? 1 : 0) + (terms.get(term).second == variable ? 1 : 0);
    }

    private static double factor(int variable, double[] point) {
        return variable == ONE ? 1 : point[variable];
    }
}
