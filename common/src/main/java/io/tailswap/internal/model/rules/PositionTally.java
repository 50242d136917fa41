package io.tailswap.internal.model.rules;

import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Counts the wanted aircraft that airports lack, as aircraft are placed and taken away. It counts at up to three levels:
 * by type; by type and model; and by type, model and seats. For one thread at a time.
 */
public final class PositionTally {

    private final int airports;
    private final List<Level> levels;
    private final int[][] unmet;
    private final int[] shortages;

    /**
     * One way of telling aircraft apart.
     *
     * @param kinds by aircraft
     * @param demand by kind and airport
     * @param price of a place that is unmet at this level and met at the one before
     */
    record Level(int[] kinds, int[] demand, double price) implements Serializable {}

    /** A tally with no aircraft placed. */
    PositionTally(int airports, List<Level> levels) {
        this.airports = airports;
        this.levels = levels;
        unmet = levels.stream().map(level -> level.demand().clone()).toArray(int[][]::new);
        shortages = levels.stream()
                .mapToInt(level -> IntStream.of(level.demand()).sum())
                .toArray();
    }

    public void place(int aircraft, int airport) {
        for (int level = 0; level < unmet.length; level++) {
            if (unmet[level][cell(level, aircraft, airport)]-- > 0) {
                shortages[level]--;
            }
        }
    }

    public void takeAway(int aircraft, int airport) {
        for (int level = 0; level < unmet.length; level++) {
            if (++unmet[level][cell(level, aircraft, airport)] > 0) {
                shortages[level]++;
            }
        }
    }

    /** Whether an airport lacks an aircraft like this one, at any level. */
    public boolean wants(int aircraft, int airport) {
        for (int level = 0; level < unmet.length; level++) {
            if (unmet[level][cell(level, aircraft, airport)] > 0) {
                return true;
            }
        }
        return false;
    }

    /** The places for which there is no aircraft of the type. */
    public int shortage() {
        return shortages[0];
    }

    public double cost() {
        double cost = 0;
        for (int level = 0; level < shortages.length; level++) {
            cost += levels.get(level).price() * (shortages[level] - (level == 0 ? 0 : shortages[level - 1]));
        }
        return cost;
    }

    private int cell(int level, int aircraft, int airport) {
        return levels.get(level).kinds()[aircraft] * airports + airport;
    }
}
