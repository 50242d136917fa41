package io.tailswap.internal.data.estimation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.tailswap.internal.model.scenario.Airport;
import io.tailswap.internal.model.scenario.DayFactor;
import io.tailswap.internal.model.scenario.Flight;
import io.tailswap.internal.model.scenario.Period;
import io.tailswap.internal.model.scenario.Scenario;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Days at twelve airports, drawn from known parameters. Tolerances are about four standard errors. */
class DayFactorsTest {
    private static final int AIRPORTS = 12;
    private static final int DAYS = 140;
    private static final Scenario FITTED = fit();
    private static final DayFactor NOON = FITTED.dayFactors().get(12);

    /** The shrinkage of an excess from 30 arrivals is 30 / 40, and the day's own factor absorbs a twelfth or so of the variance. */
    @Test
    void theAirportsSlopeAndSpreadAreRecovered() {
        assertThat(NOON.airports().slope()).isCloseTo(0.04 * 40 / 30, within(0.012));
        assertThat(NOON.airports().spread()).isCloseTo(0.3, within(0.06));
    }

    @Test
    void anAirportWhoseMorningsAreAlwaysLateHasThatAsItsUsualExcess() {
        assertThat(FITTED.primaryDelays())
                .filteredOn(row -> row.airport().equals("P0") && row.hour() == 12)
                .singleElement()
                .satisfies(row -> assertThat(row.morningExcess()).isCloseTo(8 * 11 / 12.0 * 30 / 40, within(1.3)));
    }

    /** Twenty Fridays against a prior of eight keep 20 / 28 of the effect. */
    @Test
    void theBacklogTheWeekdayAndTheTaxiPowerAreRecovered() {
        assertThat(NOON.backlog().power()).isCloseTo(0.8, within(0.25));
        assertThat(Math.log(NOON.on(DayOfWeek.FRIDAY) / NOON.on(DayOfWeek.MONDAY)))
                .isCloseTo(0.6 * 20 / 28, within(0.25));
        assertThat(NOON.backlog().spread()).isCloseTo(0.2, within(0.08));
        assertThat(NOON.taxi().power()).isCloseTo(0.3, within(0.07));
    }

    private static Scenario fit() {
        SplittableRandom random = new SplittableRandom(1);
        List<FlownLeg> legs = new ArrayList<>();
        for (int day = 0; day < DAYS; day++) {
            legs.addAll(legsOf(LocalDate.of(2026, 1, 1).plusDays(day), random));
        }
        Instant start = legs.get(0).flight().departure();
        Scenario network = Scenario.builder("network", new Period(start, start))
                .airports(IntStream.range(0, AIRPORTS)
                        .mapToObj(port -> Airport.withDefaults("P" + port, ZoneOffset.UTC, 25))
                        .toList())
                .build();
        return ExtendedFit.of(new FittedScenario(network, List.of(), List.of()), legs)
                .scenario();
    }

    /** Thirty flights go to each airport at 09:00, and thirty at 15:00. */
    private static List<FlownLeg> legsOf(LocalDate date, SplittableRandom random) {
        double backlog = 0.4 * random.nextGaussian();
        double factor = Math.exp(
                0.8 * backlog + 0.2 * random.nextGaussian() + (date.getDayOfWeek() == DayOfWeek.FRIDAY ? 0.6 : 0));
        double[] surprises = DoubleStream.generate(() -> 5 * random.nextGaussian())
                .limit(AIRPORTS)
                .toArray();
        double[] local = Arrays.stream(surprises)
                .map(surprise -> Math.exp(0.04 * surprise + 0.3 * random.nextGaussian()))
                .toArray();
        List<FlownLeg> legs = new ArrayList<>();
        for (int flight = 0; flight < 30 * AIRPORTS; flight++) {
            int to = flight % AIRPORTS;
            int from = (to + 1 + random.nextInt(AIRPORTS - 1)) % AIRPORTS;
            double wait = 20 * factor * local[from] * local[to] * random.nextExponential();
            legs.add(leg(date.atTime(9, 0), from, to, 8 * Math.exp(backlog), surprises[to] + (to == 0 ? 8 : 0), 5));
            legs.add(leg(date.atTime(15, 0), from, to, wait, 0, 5 * Math.pow(factor, 0.3)));
        }
        return legs;
    }

    private static FlownLeg leg(LocalDateTime time, int from, int to, double wait, double lateness, double taxiDelay) {
        Instant due = time.toInstant(ZoneOffset.UTC);
        Instant lands = due.plusSeconds(7200);
        Flight flight = new Flight(
                "",
                "P" + from,
                "P" + to,
                due,
                lands,
                "",
                0,
                due.plusSeconds(60 * Math.round(wait)),
                lands.plusSeconds(60 * Math.round(lateness)));
        return new FlownLeg(time.toLocalDate(), flight, Double.NaN, 10 + taxiDelay, 5);
    }
}
