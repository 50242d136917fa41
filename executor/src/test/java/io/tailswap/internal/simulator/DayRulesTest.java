package io.tailswap.internal.simulator;

import static io.tailswap.internal.fixture.Timetable.at;
import static io.tailswap.internal.fixture.Timetable.period;
import static org.assertj.core.api.Assertions.assertThat;

import io.tailswap.internal.fixture.Timetable;
import io.tailswap.internal.maths.replication.Observations;
import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.model.scenario.Aircraft;
import io.tailswap.internal.model.scenario.Airport;
import io.tailswap.internal.model.scenario.Disruption;
import io.tailswap.internal.model.scenario.Flight;
import io.tailswap.internal.model.scenario.Movement;
import io.tailswap.internal.model.scenario.PlannedCheck;
import io.tailswap.internal.model.scenario.Scenario;
import io.tailswap.internal.model.scenario.ScenarioBuilder;
import io.tailswap.internal.model.scenario.Slot;
import io.tailswap.internal.model.scenario.Traffic;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One rule a test, on days without variance. A day reads as each open flight's departure and arrival delay. */
class DayRulesTest {
    /** It is day there when the window opens. */
    private static final List<Airport> BY_DAY =
            List.of(Clockwork.airport("BHX", "Asia/Dubai", 1, 25), Clockwork.airport("BER", "Asia/Dubai", 1, 25));

    private static final String ROUND_TRIP = "A1: BHX 06:00 BER 08:00, BER 08:25 BHX 10:25";
    private static final String ONE_WAY = "A1: BHX 06:00 BER 08:00";

    @Test
    void aGivenDelayHoldsTheFlightAndSpreads() {
        ScenarioBuilder day = disrupted(ROUND_TRIP, new Disruption.Delay("TS1", 40));
        Observations planned = Clockwork.simulate(day.build(), "TS1 +30, TS2 +45", 1);

        assertThat(delays(day)).isEqualTo("40/40 40/40");
        assertThat(Clockwork.mean(planned, Output.OVERRUN_COST)).isEqualTo(10 * 20);
        assertThat(Clockwork.mean(planned, Output.GATE_HOLDING)).isEqualTo(5);
    }

    @Test
    void aFlightThatADelayPutsInTheWindowIsChargedForIt() {
        assertThat(delays(disrupted("A1: BHX 04:50 BER 06:50, BER 07:15 BHX 09:15", new Disruption.Delay("TS1", 80))))
                .isEqualTo("80/80 80/80");
    }

    @Test
    void refuellingFollowsEverySecondFlightCountingHistory() {
        ScenarioBuilder day = Clockwork.day(
                        "A1: BER 01:00 BHX 03:00, BHX 06:00 BER 08:00, BER 08:25 BHX 10:25, BHX 10:50 BER 12:50")
                .airports(List.of(Clockwork.airport("BHX", "UTC", 1, 35), Clockwork.airport("BER", "UTC", 1, 35)));

        assertThat(delays(day)).isEqualTo("0/0 10/10 10/10");
    }

    @Test
    void aFlightThatRunsLateIntoAGroundingIsRepairedOnLanding() {
        ScenarioBuilder day = disrupted(
                ROUND_TRIP, grounding("08:00", 50), new Disruption.Weather("BER", period("07:00", "08:10"), 0.1, 0));

        assertThat(delays(day)).isEqualTo("0/9 59/59");
    }

    @Test
    void aFlightMissingACurfewWaitsForItsEndAndLeavesAnEndPositionEmpty() {
        ScenarioBuilder day = disrupted("A1: BHX 20:00 BER 22:00", new Disruption.Delay("TS1", 70))
                .slots(List.of(new Slot("BER", period("23:00", "30:00"), 0, null)));

        assertThat(delays(day)).startsWith("480/");
        assertThat(output(day, Output.MISSED_END_POSITIONS)).isOne();
        assertThat(output(day, Output.BREACH_COST)).isEqualTo(20_000);
    }

    @Test
    void theLastPlaceInASlotGoesToTheFlightThatIsReadyFirst() {
        ScenarioBuilder day = Clockwork.day("A1: BHX 06:00 BER 08:00", "A2: BHX 06:10 NTE 08:10")
                .slots(List.of(new Slot("BHX", period("06:00", "07:00"), 1, Movement.DEPARTURE)))
                .disruptions(List.of(new Disruption.Delay("TS1", 20)));

        assertThat(delays(day)).isEqualTo("60/60 0/0");
    }

    @Test
    void aFlightThatCouldNotTakeOffBeforeAClosureStaysAtTheGate() {
        Airport usual = Clockwork.airport("BHX", "UTC", 1, 25);
        Airport taxiing = new Airport(
                "BHX",
                usual.timeZone(),
                1,
                1,
                10,
                0,
                usual.turn(),
                usual.refuelTurn(),
                usual.traffic(),
                usual.repair());

        assertThat(delays(disrupted(ONE_WAY, new Disruption.Closure("BHX", period("06:10", "07:00")))
                        .airports(List.of(taxiing))))
                .startsWith("60/");
        assertThat(delays(disrupted(ONE_WAY, new Disruption.Closure("BHX", period("06:11", "07:00")))
                        .airports(List.of(taxiing))))
                .startsWith("0/");
    }

    @Test
    void aFlightThatAClosureCatchesInTheQueuePaysForTheWait() {
        ScenarioBuilder day = disrupted(ONE_WAY, new Disruption.Closure("BHX", period("06:02", "07:00")))
                .traffic(departures(3, "06:00"));

        assertThat(delays(day)).isEqualTo("58/61");
        assertThat(output(day, Output.GROUND_QUEUEING)).isEqualTo(3);
    }

    @Test
    void aFlightInTheAirArrivesWhenItIsExpected() {
        ScenarioBuilder day =
                Clockwork.day("A1: BHX 04:30 BER 06:30, BER 07:00 BHX 09:00").airports(BY_DAY);
        List<Flight> flights = new ArrayList<>(day.build().flights());
        flights.set(0, new Flight("TS1", "BHX", "BER", at("04:30"), at("06:30"), "A1", 100, at("04:30"), at("07:15")));

        assertThat(delays(day.flights(flights))).isEqualTo("40/40");
    }

    @Test
    void aGroundingStopsFlightsThatWouldLandAfterItsStartAndMayRunIntoAnother() {
        assertThat(delays(disrupted(ONE_WAY, grounding("08:00", 50)))).isEqualTo("0/0");
        assertThat(delays(disrupted(ONE_WAY, grounding("07:59", 50)))).isEqualTo("194/194");
        assertThat(delays(disrupted(ONE_WAY, grounding("06:00", 50)))).isEqualTo("75/75");
        assertThat(delays(disrupted(ONE_WAY, grounding("06:00", 50), grounding("07:10", 20))))
                .isEqualTo("115/115");
    }

    @Test
    void aFlightHasTheSameLuckWhoeverFliesIt() {
        Scenario day = Timetable.of(ROUND_TRIP)
                .fleet(List.of(new Aircraft("SP", Aircraft.DEFAULT_TYPE, "BHX", null, 0)))
                .build();
        double[] own = Clockwork.simulate(day, "no change", 50).objective(0);

        assertThat(Clockwork.simulate(day, "TS1→SP, TS2→SP", 50).objective(0)).isEqualTo(own);
        assertThat(Arrays.stream(own).distinct().count()).isGreaterThan(10);
    }

    @Test
    void aWornAircraftIsRepairedAndThenTurns() {
        Aircraft worn = new Aircraft("A1", Aircraft.DEFAULT_TYPE, null, null, 100_000);

        assertThat(delays(Clockwork.day(ROUND_TRIP + ", BHX 10:50 BER 12:50").fleet(List.of(worn))))
                .isEqualTo("0/0 100/100 100/100");
    }

    @Test
    void aCheckTakesItsFullTimeEvenIfLate() {
        List<PlannedCheck> checks = List.of(new PlannedCheck("A1", "BER", period("08:10", "09:10")));
        String rotation = "A1: BHX 06:00 BER 08:00, BER 09:10 BHX 11:10";
        ScenarioBuilder punctual = Clockwork.day(rotation).checks(checks);
        ScenarioBuilder late =
                disrupted(rotation, new Disruption.Delay("TS1", 30)).checks(checks);

        assertThat(delays(punctual)).isEqualTo("0/0 0/0");
        assertThat(output(punctual, Output.LATE_CHECKS)).isZero();
        assertThat(delays(late)).isEqualTo("30/30 20/20");
        assertThat(output(late, Output.LATE_CHECKS)).isOne();
        assertThat(output(late, Output.BREACH_COST)).isEqualTo(20_000);
    }

    @Test
    void aCheckThatIsNeverReachedCountsAsLate() {
        assertThat(output(
                        Clockwork.day(ROUND_TRIP)
                                .checks(List.of(new PlannedCheck("A1", "NTE", period("12:00", "13:00")))),
                        Output.LATE_CHECKS))
                .isOne();
    }

    @Test
    void aFlightLeavesInTimeToLandAfterOverlappingClosuresOfItsDestination() {
        assertThat(delays(disrupted(
                        ONE_WAY,
                        new Disruption.Closure("BER", period("07:30", "08:30")),
                        new Disruption.Weather("BER", period("08:20", "08:50"), 1, 4))))
                .isEqualTo("50/50");
    }

    @Test
    void aClosedOriginKeepsTheFlightAtTheGate() {
        ScenarioBuilder day = disrupted(ONE_WAY, new Disruption.Closure("BHX", period("05:30", "06:30")));

        assertThat(delays(day)).isEqualTo("30/30");
        assertThat(output(day, Output.GROUND_QUEUEING)).isZero();
    }

    @Test
    void aDivertedFlightReturnsAnHourAfterTheReopening() {
        ScenarioBuilder day = disrupted(
                        "A1: BHX 04:30 BER 06:30, BER 09:00 BHX 11:00",
                        new Disruption.Closure("BER", period("06:00", "08:00")))
                .airports(BY_DAY);

        assertThat(delays(day)).isEqualTo("25/25");
        assertThat(output(day, Output.DIVERSION_COST)).isEqualTo(5000);
    }

    @Test
    void theWorstOfOverlappingWeatherSlowsTheRunway() {
        ScenarioBuilder day = disrupted(
                        ONE_WAY,
                        new Disruption.Weather("BHX", period("05:30", "09:00"), 0.25, 0),
                        new Disruption.Weather("BHX", period("05:40", "09:00"), 0.5, 2))
                .traffic(departures(3, "06:00"));

        assertThat(output(day, Output.GROUND_QUEUEING)).isEqualTo(3 * (4 + 2));
    }

    @ParameterizedTest
    @CsvSource({"UTC, 2", "Asia/Tokyo, 6", "America/Denver, 18"})
    void runwaysAndSeparationFollowTheLocalClock(String zone, double queueing) {
        ScenarioBuilder day = Clockwork.day(ONE_WAY)
                .airports(List.of(Clockwork.airport("BHX", zone, 3, 25)))
                .traffic(departures(6, "06:00"));

        assertThat(output(day, Output.GROUND_QUEUEING)).isEqualTo(queueing);
    }

    @Test
    void earlierTrafficCountsOnlyWhereTheDisruptionBeganBeforeTheWindow() {
        List<Traffic> backlog = departures(30, "04:50");

        assertThat(output(Clockwork.day(ONE_WAY).traffic(backlog), Output.GROUND_QUEUEING))
                .isZero();
        assertThat(output(
                        disrupted(ONE_WAY, new Disruption.Closure("BHX", period("04:00", "06:00")))
                                .traffic(backlog),
                        Output.GROUND_QUEUEING))
                .isEqualTo(30);
    }

    @Test
    void flightsReportTheirCompensationAndPunctuality() {
        Observations observations = Clockwork.simulate(
                disrupted(ROUND_TRIP, new Disruption.Delay("TS2", 150)).build(), "TS1 +15", 3);
        FlightOutcomes outcomes = FlightOutcomes.of(observations, 0);

        assertThat(Clockwork.mean(observations, Output.PUNCTUALITY)).isEqualTo(0.5);
        assertThat(outcomes.onTimeShare(0)).isOne();
        assertThat(outcomes.onTimeShare(1)).isZero();
        assertThat(outcomes.departureCompensationShare(1)).isOne();
        assertThat(outcomes.arrivalCompensationShare(1)).isZero();
    }

    private static ScenarioBuilder disrupted(String rotation, Disruption... disruptions) {
        return Clockwork.day(rotation).disruptions(List.of(disruptions));
    }

    private static Disruption grounding(String from, int repair) {
        return new Disruption.Grounding("A1", at(from), at("12:00"), Clockwork.repairOf(repair));
    }

    private static List<Traffic> departures(int count, String time) {
        return Collections.nCopies(count, new Traffic("BHX", Movement.DEPARTURE, at(time)));
    }

    private static double output(ScenarioBuilder day, Output output) {
        return Clockwork.mean(Clockwork.simulate(day.build(), "no change", 1), output);
    }

    private static String delays(ScenarioBuilder day) {
        Scenario scenario = day.build();
        FlightOutcomes outcomes = FlightOutcomes.of(Clockwork.simulate(scenario, "no change", 1), 0);
        return IntStream.range(0, new Schedule(scenario).openFlights().size())
                .mapToObj(flight -> Math.round(outcomes.meanDepartureDelay(flight)) + "/"
                        + Math.round(outcomes.meanArrivalDelay(flight)))
                .collect(Collectors.joining(" "));
    }
}
