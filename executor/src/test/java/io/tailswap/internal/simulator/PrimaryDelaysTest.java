package io.tailswap.internal.simulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.tailswap.internal.fixture.Timetable;
import io.tailswap.internal.maths.replication.Observations;
import io.tailswap.internal.maths.stats.Sample;
import io.tailswap.internal.model.scenario.DayFactor;
import io.tailswap.internal.model.scenario.PrimaryDelay;
import io.tailswap.internal.model.scenario.Scenario;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Primary delays and the day's factor against closed forms. Tolerances are about four standard errors. */
class PrimaryDelaysTest {
    private static final double FIXED = 1e12;
    private static final String ROUND_TRIP = "A1: BHX 06:00 BER 08:00, BER 08:30 BHX 10:30";

    @Test
    void bothDelaysKnockOnAndAPlannedDelayAbsorbsNeither() {
        Scenario day = Clockwork.day(ROUND_TRIP)
                .primaryDelays(List.of(
                        new PrimaryDelay("BHX", 6, 10, FIXED, 7, FIXED), new PrimaryDelay("BER", 9, 99, FIXED, 0, 1)))
                .build();

        Observations run = Clockwork.simulate(day, "TS1 +20", 1);

        // The first leaves 30 late and lands 37 late; the turn wins back 5. The second keeps its scheduled hour's row.
        assertThat(Clockwork.mean(run, Output.DEPARTURE_DELAY)).isCloseTo(30 + 32, within(1e-6));
        assertThat(Clockwork.mean(run, Output.GATE_HOLDING)).isCloseTo(20, within(1e-6));
    }

    /** A Weibull of shape ½ has the median mean × (ln 2)² / 2. */
    @Test
    void aGateDelayHasItsMeanAndShape() {
        Scenario day = Clockwork.day("A1: BHX 06:00 BER 08:00")
                .primaryDelays(List.of(new PrimaryDelay("BHX", 6, 10, 0.5, 0, 1)))
                .build();
        Sample delays = delays(day);
        assertThat(delays.mean()).isCloseTo(10, within(0.65));
        assertThat(delays.quantile(0.5)).isCloseTo(5 * Math.log(2) * Math.log(2), within(0.2));
    }

    @Test
    void oneFactorScalesAllOfADaysFlights() {
        Scenario day = Clockwork.day("A1: BHX 06:00 BER 08:00", "A2: BHX 06:30 NTE 08:30")
                .primaryDelays(List.of(new PrimaryDelay("BHX", 6, 10, FIXED, 0, 1)))
                .dayFactors(List.of(new DayFactor(9, 1.5, 0.4, 0, 0, 0)))
                .build();
        Sample delays = delays(day);
        assertThat(delays.quantile(0.5)).isCloseTo(30, within(0.45));
        assertThat(delays.quantile(0.8413)).isCloseTo(30 * Math.exp(0.4), within(0.8));
    }

    /** Two log-normal factors of mean 1 and spread 0.3 have a product with the median exp(−0.09) and the spread 0.3 √2. */
    @Test
    void aFlightHasTheFactorsOfBothItsAirportsAndOfItsWeekday() {
        List<Double> weekdays = new ArrayList<>(DayFactor.EQUAL_WEEKDAYS);
        weekdays.set(Timetable.at("06:00").atZone(ZoneOffset.UTC).getDayOfWeek().getValue() - 1, 2.0);
        Sample delays = delays(Clockwork.day("A1: BHX 06:00 BER 08:00")
                .primaryDelays(List.of(new PrimaryDelay("BHX", 6, 10, FIXED, 0, 1)))
                .dayFactors(List.of(new DayFactor(
                        0,
                        1,
                        0,
                        0,
                        0,
                        0,
                        DayFactor.Taxi.AS_GATE,
                        new DayFactor.Airports(0.05, 0.3),
                        DayFactor.BacklogLink.NONE,
                        weekdays)))
                .build());
        assertThat(delays.mean()).isCloseTo(20, within(0.26));
        assertThat(delays.quantile(0.8413)).isCloseTo(20 * Math.exp(-0.09 + 0.3 * Math.sqrt(2)), within(0.5));
    }

    @Test
    void aTaxiDelayFollowsAPowerOfTheFactor() {
        Scenario day = Clockwork.day(ROUND_TRIP)
                .primaryDelays(List.of(new PrimaryDelay("BHX", 6, 10, FIXED, 7, FIXED)))
                .dayFactors(List.of(new DayFactor(
                        0,
                        4,
                        0,
                        0,
                        0,
                        0,
                        new DayFactor.Taxi(1.5, 0.5),
                        DayFactor.Airports.ALIKE,
                        DayFactor.BacklogLink.NONE,
                        DayFactor.EQUAL_WEEKDAYS)))
                .build();

        // The first leaves 40 late and taxis 21 more; the turn wins back 5.
        assertThat(Clockwork.mean(Clockwork.simulate(day, "no change", 1), Output.DEPARTURE_DELAY))
                .isCloseTo(40 + 56, within(1e-6));
    }

    private static Sample delays(Scenario day) {
        return Sample.of(Clockwork.simulate(day, "no change", 20_000).values()[0][Output.DEPARTURE_DELAY.index()]);
    }
}
