package io.tailswap.internal.studies.backtest;

import io.tailswap.internal.data.fit.DateRange;
import io.tailswap.internal.files.field.Conventions;
import io.tailswap.internal.files.location.Location;
import io.tailswap.internal.files.problem.InputException;
import io.tailswap.internal.files.problem.Problem;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The settings of a backtest.
 *
 * @param dateOrder for records whose dates do not show it, or null
 * @param hour the hour at which each day's forecast starts, from 0 to 23
 * @param zone the zone of that hour, or null for the zone of the carrier's busiest airport in the fitting period
 * @param trial how to test the saving, or null to score the forecasts alone
 */
public record BacktestSettings(
        List<Location> files,
        Conventions.@Nullable DateOrder dateOrder,
        String carrier,
        DateRange fit,
        DateRange test,
        int hour,
        @Nullable ZoneId zone,
        int replications,
        long seed,
        @Nullable SavingsTrial trial) {
    /** @throws InputException unless the test period begins after the fitting period has ended */
    public BacktestSettings {
        if (!test.first().isAfter(fit.last())) {
            throw new InputException(new Problem(
                    "--test",
                    0,
                    "It begins on %s, but --fit lasts until %s.".formatted(test.first(), fit.last()),
                    "Begin it later: a forecast must not be fitted to its own future."));
        }
    }

    boolean fits(LocalDate date) {
        return isWithin(date, fit.first(), fit.last());
    }

    /**
     * Whether a date is in either period, or next to the test period. Flights of the adjacent days count as traffic.
     */
    boolean needs(LocalDate date) {
        return fits(date)
                || isWithin(date, test.first().minusDays(1), test.last().plusDays(1));
    }

    private static boolean isWithin(LocalDate date, LocalDate first, LocalDate last) {
        return !date.isBefore(first) && !date.isAfter(last);
    }
}
