package io.tailswap.internal.model.rules;

import static io.tailswap.internal.fixture.Timetable.at;
import static io.tailswap.internal.fixture.Timetable.period;
import static org.assertj.core.api.Assertions.assertThat;

import io.tailswap.internal.fixture.Timetable;
import io.tailswap.internal.model.scenario.Disruption;
import io.tailswap.internal.model.scenario.Flight;
import io.tailswap.internal.model.scenario.Groundings;
import io.tailswap.internal.model.scenario.PlannedCheck;
import io.tailswap.internal.model.scenario.RepairTime;
import io.tailswap.internal.model.scenario.Scenario;
import io.tailswap.internal.model.scenario.ScenarioBuilder;
import io.tailswap.internal.model.scenario.Slot;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Which flights that were due before the window, which opens at 05:00, have left. */
class HistoryTest {
    private static final String EARLY =
            "A1: BHX 02:00 BER 03:00, BER 03:30 BHX 04:30, BHX 04:55 NTE 06:00, NTE 07:00 BHX 08:00";

    @Test
    void withNothingInTheWayTheyAllLeftOnTime() {
        assertThat(reopened(Timetable.of(EARLY))).isEmpty();
    }

    @Test
    void aGroundingHoldsAFlightAndThoseBehindIt() {
        assertThat(reopened(with(Groundings.until("A1", at("03:10"), at("09:00"), 25))))
                .containsExactly("TS2 +90: A1 is grounded", "TS3 +5: A1 is not there yet");
    }

    @Test
    void aClosureThatIsOverMakesFlightsLateAndReopensOnlyThoseThatItPushesIntoTheWindow() {
        ScenarioBuilder day = with(new Disruption.Closure("BER", period("03:20", "04:00")));

        assertThat(reopened(day)).containsExactly("TS3 +5: A1 is late from its last flight");
        assertThat(new Schedule(day.build()).rotation("A1").lastBlock()).isEqualTo(period("04:00", "05:00"));
    }

    @Test
    void aClosureThatBeginsWhileAFlightWouldBeTaxiingHoldsIt() {
        assertThat(reopened(with(new Disruption.Closure("BHX", period("05:00", "06:00")))))
                .containsExactly("TS3 +5: BHX is closed");
    }

    @Test
    void soDoesACheckACurfewOrADestinationThatWasAlreadyClosed() {
        assertThat(reopened(
                        Timetable.of(EARLY).checks(List.of(new PlannedCheck("A1", "BHX", period("04:40", "06:00"))))))
                .containsExactly("TS3 +5: A1 is in a check");
        assertThat(reopened(Timetable.of(EARLY).slots(List.of(new Slot("BHX", period("04:40", "06:00"), 0, null)))))
                .containsExactly("TS3 +5: BHX is under curfew");
        assertThat(reopened(with(new Disruption.Closure("NTE", period("04:00", "09:00")))))
                .containsExactly("TS3 +5: NTE is closed");
    }

    @Test
    void aGivenDelayOrAnEstimatePutsAFlightInTheWindow() {
        assertThat(reopened(with(new Disruption.Delay("TS3", 40))))
                .containsExactly("TS3 +40: a delay or an estimate says so");
        assertThat(reopened(leaving(Map.of("TS3", "05:20"))))
                .containsExactly("TS3 +25: a delay or an estimate says so");
    }

    @Test
    void anActualTimeOutweighsADisruptionAndShowsThatEarlierFlightsFlew() {
        ScenarioBuilder day = leaving(Map.of("TS3", "04:58"))
                .disruptions(List.of(new Disruption.Closure("BHX", period("01:00", "05:30"))));

        assertThat(reopened(day)).isEmpty();
    }

    @Test
    void aMissingActualTimeCountsOnlyWhereNearlyAllOthersHaveOne() {
        String other = "A2: DUB 02:00 EDI 03:00, EDI 03:30 DUB 04:30";

        assertThat(reopened(leaving(Map.of("TS1", "02:00", "TS2", "03:30", "TS5", "02:00", "TS6", "03:30"), other)))
                .singleElement()
                .asString()
                .startsWith("TS3 +5: no actual time");
        assertThat(reopened(leaving(Map.of("TS1", "02:00", "TS5", "02:00"), other)))
                .isEmpty();
    }

    @Test
    void aCancelledFlightLeavesItsReturnWithoutAnAircraftButNotTheNextRoundTrip() {
        ScenarioBuilder day = with(new Disruption.Cancellation("TS1"));

        assertThat(reopened(day)).containsExactly("TS2 +90: A1 is not there yet");
        assertThat(new Schedule(day.build()).rotation("A1").startAirport()).isEqualTo("NTE");
    }

    @Test
    void aFlightInTheAirLandsAfterAShortClosureAndDivertsFromALongOne() {
        assertThat(landing(with(new Disruption.Closure("NTE", period("05:30", "06:20")))))
                .isEqualTo(at("06:25"));
        assertThat(landing(with(new Disruption.Closure("NTE", period("05:30", "08:00")))))
                .isEqualTo(at("09:05"));
    }

    @Test
    void aGroundingOfAnAircraftInTheAirKeepsWhicheverFigureWasGiven() {
        RepairTime repair = new RepairTime(50, 3);

        assertThat(groundings(with(Groundings.until("A1", at("05:00"), at("09:00"), 25))))
                .containsExactly(Groundings.until("A1", at("06:00"), at("09:00"), 25));
        assertThat(groundings(with(Groundings.during("A1", at("05:00"), repair, 25))))
                .containsExactly(Groundings.during("A1", at("06:00"), repair, 25));
    }

    @Test
    void aCheckThatAFlightInTheAirWillMissBeginsOnLanding() {
        Scenario day = Timetable.of(EARLY)
                .checks(List.of(new PlannedCheck("A1", "NTE", period("05:40", "06:40"))))
                .build();

        assertThat(new Schedule(day).rotation("A1").checks())
                .containsExactly(new Rotation.Check("NTE", period("06:00", "07:00"), true));
    }

    private static ScenarioBuilder with(Disruption disruption) {
        return Timetable.of(EARLY).disruptions(List.of(disruption));
    }

    private static ScenarioBuilder leaving(Map<String, String> actualDepartures, String... others) {
        ScenarioBuilder day =
                Timetable.of(Stream.concat(Stream.of(EARLY), Stream.of(others)).toArray(String[]::new));
        return day.flights(day.build().flights().stream()
                .map(flight -> new Flight(
                        flight.name(),
                        flight.origin(),
                        flight.destination(),
                        flight.departure(),
                        flight.arrival(),
                        flight.aircraft(),
                        100,
                        actualDepartures.containsKey(flight.name()) ? at(actualDepartures.get(flight.name())) : null,
                        null))
                .toList());
    }

    private static List<String> reopened(ScenarioBuilder day) {
        Schedule schedule = new Schedule(day.build());
        return schedule.reopenedFlights().stream()
                .map(each -> "%s +%s: %s"
                        .formatted(each.flight().name(), schedule.rules().leastDelay(each.flight()), each.reason()))
                .toList();
    }

    private static Instant landing(ScenarioBuilder day) {
        return new Schedule(day.build()).rotation("A1").lastBlock().to();
    }

    private static List<Disruption.Grounding> groundings(ScenarioBuilder day) {
        return new Schedule(day.build()).rotation("A1").groundings();
    }
}
