package io.tailswap.internal.studies.backtest;

import io.tailswap.internal.improvement.holds.Reduction;
import io.tailswap.internal.maths.stats.Sample;
import java.time.LocalDate;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** What our rotations would have saved on each test day, in minutes of departure delay after the start. */
record Savings(List<Day> days) {
    /**
     * One day.
     *
     * @param asFlown the real day's delay
     * @param rerouted the delay of its replay on our rotations
     * @param forecast the saving that the simulation expected, on other days than the rerouting had seen
     */
    record Day(LocalDate date, int exchanges, double asFlown, double rerouted, double forecast) {
        double saving() {
            return asFlown - rerouted;
        }
    }

    Sample sampleOf(ToDoubleFunction<Day> figure) {
        return Sample.of(days.stream().mapToDouble(figure).toArray());
    }

    /** The saving as a share of the real delay. */
    Reduction share() {
        return Reduction.of(sampleOf(Day::asFlown), sampleOf(Day::rerouted));
    }

    long won() {
        return days.stream().filter(day -> day.saving() > 0).count();
    }

    long lost() {
        return days.stream().filter(day -> day.saving() < 0).count();
    }
}
