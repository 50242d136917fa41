package io.tailswap.internal.planner.routes;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Some aircraft's graphs, which one thread evaluates together, with the moves that they use packed closely. */
final class GraphGroup {
    private final List<RouteGraph> graphs;

    /** By graph and edge, the move's number within this group. */
    private final int[][] entries;

    /** The rows of every move, one move after another, and where each move's rows begin. */
    private final int[] rows;

    private final int[] firstRows;
    private final double[] factors;
    private final double[] moveUsage;
    private final double[] rowUsage;
    private double logWeight;

    GraphGroup(List<RouteGraph> graphs, MoveNumbers moves) {
        this.graphs = graphs;
        int[] numbers = new int[moves.count()];
        graphs.forEach(graph -> Arrays.stream(graph.moves).forEach(move -> numbers[move] = 1));
        IntStream.Builder allRows = IntStream.builder();
        firstRows = new int[Arrays.stream(numbers).sum() + 1];
        for (int move = 0, next = 0; move < numbers.length; move++) {
            if (numbers[move] == 1) {
                int[] own = moves.rows(move);
                for (int row : own) {
                    allRows.add(row);
                }
                firstRows[next + 1] = firstRows[next] + own.length;
                numbers[move] = next++;
            }
        }
        rows = allRows.build().toArray();
        entries = new int[graphs.size()][];
        Arrays.setAll(
                entries,
                i -> Arrays.stream(graphs.get(i).moves)
                        .map(move -> numbers[move])
                        .toArray());
        factors = new double[firstRows.length - 1];
        moveUsage = new double[factors.length];
        rowUsage = new double[moves.layout().size()];
    }

    /** Spreads every aircraft over its routes, with each use of a row multiplying a route's weight by the row's factor. */
    void spread(double[] rowFactors) {
        for (int move = 0; move < factors.length; move++) {
            double factor = 1;
            for (int i = firstRows[move]; i < firstRows[move + 1]; i++) {
                factor *= rowFactors[rows[i]];
            }
            factors[move] = factor;
        }
        Arrays.fill(moveUsage, 0);
        logWeight = 0;
        for (int i = 0; i < entries.length; i++) {
            logWeight += graphs.get(i).spread(entries[i], factors, moveUsage);
        }
        Arrays.fill(rowUsage, 0);
        for (int move = 0; move < factors.length; move++) {
            for (int i = firstRows[move]; i < firstRows[move + 1]; i++) {
                rowUsage[rows[i]] += moveUsage[move];
            }
        }
    }

    /** Adds the expected use of each row at the last {@link #spread}, and returns the sum of the graphs' logarithms. */
    double addUsage(double[] usage) {
        for (int row = 0; row < usage.length; row++) {
            usage[row] += rowUsage[row];
        }
        return logWeight;
    }

    /** By row, the variance of its use at the last {@link #spread}, as if edges were taken independently. */
    double[] variances() {
        double[] ofMoves = new double[factors.length];
        for (int i = 0; i < entries.length; i++) {
            double[] shares = graphs.get(i).shares;
            for (int edge = 0; edge < shares.length; edge++) {
                ofMoves[entries[i][edge]] +=
                        shares[edge] * (1 - shares[edge] / graphs.get(i).aircraft());
            }
        }
        double[] variances = new double[rowUsage.length];
        for (int move = 0; move < factors.length; move++) {
            for (int i = firstRows[move]; i < firstRows[move + 1]; i++) {
                variances[rows[i]] += ofMoves[move];
            }
        }
        return variances;
    }
}
