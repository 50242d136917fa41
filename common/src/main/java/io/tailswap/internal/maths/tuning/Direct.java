package io.tailswap.internal.maths.tuning;

import io.tailswap.internal.maths.design.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.PriorityQueue;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;

/** DIRECT (Jones, Perttunen and Stuckman 1993): a global search of the unit cube that divides it into thirds. */
final class Direct {
    private static final int EVALUATIONS_AN_AXIS = 500;

    /** ε: the smallest relative improvement for which a cell counts as potentially optimal. */
    private static final double LEAST_GAIN = 1e-4;

    /** A side of 3⁻¹² is far below the precision to which parameters are rounded. */
    private static final int MOST_CUTS_AN_AXIS = 12;

    private final ToDoubleFunction<double[]> function;
    private final int dimension;

    /** The cells by number of cuts. That number determines a cell's size, because only longest sides are cut. */
    private final NavigableMap<Integer, PriorityQueue<Cell>> cells = new TreeMap<>();

    private int evaluations;
    private Probe best;

    /** A position with its value. The number, in the order of evaluation, breaks ties. */
    record Probe(double[] position, double value, int number) {}

    private record Cell(Probe centre, int[] cuts) {
        double value() {
            return centre.value();
        }

        /** From the centre to a corner. */
        double radius() {
            return Math.sqrt(Arrays.stream(cuts)
                            .mapToDouble(count -> StrictMath.pow(9, -count))
                            .sum())
                    / 2;
        }
    }

    private record Cut(int axis, Probe below, Probe above) {}

    private Direct(int dimension, ToDoubleFunction<double[]> function) {
        this.function = function;
        this.dimension = dimension;
        double[] middle = Vectors.of(dimension, k -> 0.5);
        best = new Probe(middle, function.applyAsDouble(middle), 0);
        keep(best, new int[dimension]);
    }

    /** The lowest point found of a function that is finite everywhere. */
    static Probe minimise(int dimension, ToDoubleFunction<double[]> function) {
        Direct search = new Direct(dimension, function);
        while (search.evaluations < EVALUATIONS_AN_AXIS * dimension) {
            search.takePromising().forEach(search::divide);
        }
        return search.best;
    }

    static double least(int dimension, ToDoubleFunction<double[]> function) {
        return minimise(dimension, function).value();
    }

    static double greatest(int dimension, ToDoubleFunction<double[]> function) {
        return -least(dimension, position -> -function.applyAsDouble(position));
    }

    /**
     * Removes and returns the potentially optimal cells: those with the lowest bound for some Lipschitz constant K > 0.
     */
    private List<Cell> takePromising() {
        List<PriorityQueue<Cell>> sizes = cells.headMap(MOST_CUTS_AN_AXIS * dimension).values().stream()
                .filter(size -> !size.isEmpty())
                .toList();
        double[] values =
                sizes.stream().mapToDouble(size -> size.element().value()).toArray();
        double[] radii =
                sizes.stream().mapToDouble(size -> size.element().radius()).toArray();
        double target = best.value() - LEAST_GAIN * Math.abs(best.value());
        List<Cell> promising = new ArrayList<>();
        for (int j = 0; j < sizes.size(); j++) {
            double leastSlope = (values[j] - target) / radii[j];
            double mostSlope = Double.POSITIVE_INFINITY;
            for (int larger = 0; larger < j; larger++) {
                mostSlope = Math.min(mostSlope, (values[larger] - values[j]) / (radii[larger] - radii[j]));
            }
            for (int smaller = j + 1; smaller < sizes.size(); smaller++) {
                leastSlope = Math.max(leastSlope, (values[j] - values[smaller]) / (radii[j] - radii[smaller]));
            }
            if (mostSlope > 0 && leastSlope <= mostSlope) {
                promising.add(sizes.get(j).remove());
            }
        }
        return promising;
    }

    /** Cuts every longest side, the most promising first, so that the lowest values get the largest cells. */
    private void divide(Cell cell) {
        int fewest = Arrays.stream(cell.cuts()).min().orElseThrow();
        double step = StrictMath.pow(3, -(fewest + 1));
        List<Cut> planned = new ArrayList<>();
        for (int axis = 0; axis < dimension; axis++) {
            if (cell.cuts()[axis] == fewest) {
                planned.add(new Cut(axis, probe(cell, axis, -step), probe(cell, axis, step)));
            }
        }
        planned.sort(Comparator.comparingDouble(
                cut -> Math.min(cut.below().value(), cut.above().value())));
        int[] cuts = cell.cuts().clone();
        for (Cut cut : planned) {
            cuts[cut.axis()]++;
            keep(cut.below(), cuts);
            keep(cut.above(), cuts);
        }
        keep(cell.centre(), cuts);
    }

    private Probe probe(Cell cell, int axis, double step) {
        double[] position = cell.centre().position().clone();
        position[axis] += step;
        evaluations++;
        Probe probe = new Probe(position, function.applyAsDouble(position), evaluations);
        if (probe.value() < best.value()) {
            best = probe;
        }
        return probe;
    }

    private void keep(Probe centre, int[] cuts) {
        cells.computeIfAbsent(
                        Arrays.stream(cuts).sum(),
                        size -> new PriorityQueue<>(Comparator.comparingDouble(Cell::value)
                                .thenComparingInt(cell -> cell.centre().number())))
                .add(new Cell(centre, cuts.clone()));
    }
}
