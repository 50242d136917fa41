package io.tailswap.internal.data.estimation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.tailswap.internal.model.scenario.Flight;
import io.tailswap.internal.model.scenario.Movement;
import io.tailswap.internal.model.scenario.Period;
import io.tailswap.internal.model.scenario.Scenario;
import io.tailswap.internal.model.scenario.Traffic;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FittedScenarioTest {
    private static final Instant MORNING = Instant.parse("2026-05-04T08:00:00Z");

    private final Map<RecordHistograms.Key, Map<Integer, Long>> counts = new HashMap<>();
    private final List<Traffic> traffic = new ArrayList<>();

    private void given(Quantity quantity, String airport, String detail, Map<Integer, Long> byMinute) {
        counts.put(new RecordHistograms.Key(quantity, airport, detail), byMinute);
    }

    private void givenRoute(String origin, String destination, int scheduled, double median) {
        given(Quantity.SCHEDULED_TIME, origin, destination, Map.of(scheduled, 5000L));
        given(Quantity.AIR_TIME, origin, destination, ExpectedCounts.logLogistic(5000, 0, median, 30));
    }

    /** A scenario of one flight, from A to B in 100 minutes. */
    private Scenario day() {
        return Scenario.builder("day", new Period(MORNING, MORNING.plusSeconds(36_000)))
                .flights(List.of(new Flight("1", "A", "B", MORNING, MORNING.plusSeconds(6000), "N1", 100)))
                .traffic(traffic)
                .build();
    }

    private void assertEstimate(
            String airport, String parameter, double value, EstimateBasis.Source source, String lender) {
        assertThat(FittedScenario.of(day(), new RecordHistograms(counts)).estimates())
                .filteredOn(estimate -> estimate.airport().equals(airport)
                        && estimate.parameter().equals(parameter))
                .singleElement()
                .satisfies(estimate -> {
                    assertThat(estimate.value()).isCloseTo(value, within(0.05));
                    assertThat(estimate.basis().source()).isEqualTo(source);
                    assertThat(estimate.basis().lender()).isEqualTo(lender);
                });
    }

    @Test
    void withoutRecordsEverythingStays() {
        assertThat(FittedScenario.of(day(), new RecordHistograms(counts))
                        .scenario()
                        .airports())
                .isEqualTo(day().airports());
        assertEstimate("A", "median", 0.95 * (100 - 15), EstimateBasis.Source.DEFAULT, "the scenario");
    }

    @Test
    void aRoutePrefersItsOwnRecordsThenItsReverseThenSimilarRoutes() {
        IntStream.range(0, 5).forEach(index -> givenRoute("A", "Near" + index, 110, 77));
        givenRoute("A", "Far", 300, 280);
        assertEstimate("A", "median", 70, EstimateBasis.Source.BORROWED, "similar routes");
        givenRoute("B", "A", 80, 60);
        assertEstimate("A", "median", 75, EstimateBasis.Source.BORROWED, "the reverse route");
        givenRoute("A", "B", 100, 82);
        assertEstimate("A", "median", 82, EstimateBasis.Source.OWN, "");
    }

    @Test
    void gateTimesAloneLoseTheTaxiing() {
        given(Quantity.BLOCK_TIME, "A", "B", ExpectedCounts.logLogistic(5000, 15, 80, 30));
        assertEstimate("A", "median", 80, EstimateBasis.Source.OWN, "");
    }

    @Test
    void anAirportWithoutRecordsBorrowsFromTheOthers() {
        given(Quantity.ARRIVAL_DELAY, "A", "", ExpectedCounts.normal(5000, 9, 12));
        given(Quantity.TAXI_IN, "A", "", Map.of(3, 30L, 20, 70L));
        assertEstimate("B", "taxi_in", 3, EstimateBasis.Source.BORROWED, "all airports");
        assertEstimate("B", "arrival_mean", 9 - 3, EstimateBasis.Source.BORROWED, "all airports");
    }

    @Test
    void turnsAreThoseOfTheScenariosCarrier() {
        given(Quantity.TURN, "A", "Quick", ExpectedCounts.normal(5000, 25, 3));
        given(Quantity.REFUEL_TURN, "A", "Quick", ExpectedCounts.normal(5000, 32, 3));
        given(Quantity.TURN, "A", "Slow", ExpectedCounts.normal(5000, 50, 3));
        given(Quantity.FLEET_FLIGHTS, "", "Quick", Map.of(0, 1L));
        assertEstimate("A", "turn_mean", 25, EstimateBasis.Source.OWN, "");
        assertEstimate("A", "refuel_turn_mean", 32, EstimateBasis.Source.OWN, "");
    }

    /** A runway serves 46 an hour. */
    @Test
    void runwaysCarryBothTheRecordsAndTheTimetable() {
        given(Quantity.HOURLY_LANDINGS, "A", "", Map.of(30, 400L, 70, 100L, 200, 1L));
        assertEstimate("A", "runways", 2, EstimateBasis.Source.OWN, "");
        IntStream.range(0, 90).forEach(index -> traffic.add(new Traffic("A", Movement.ARRIVAL, MORNING)));
        assertEstimate("A", "runways", 3, EstimateBasis.Source.BORROWED, "the timetable");
    }
}
