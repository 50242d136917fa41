package io.tailswap.internal.studies.backtest;

import static org.assertj.core.api.Assertions.assertThat;

import io.tailswap.internal.model.plan.Plan;
import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.model.scenario.Flight;
import io.tailswap.internal.model.scenario.Period;
import io.tailswap.internal.model.scenario.Scenario;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class KnownDayTest {
    private static final Instant NOON = Instant.parse("2026-05-04T12:00:00Z");
    private static final Scenario TEMPLATE =
            Scenario.builder("", new Period(NOON, NOON)).build();

    @Test
    void onlyDelayAfterTheStartCounts() {
        FlownDay day = new FlownDay(
                NOON,
                List.of(
                        flight("A", "X", "Y", -90, -30, 40),
                        flight("B", "X", "Y", -20, 15, 80),
                        flight("C", "X", "Y", 5, -2, 60),
                        flight("D", "X", "Y", 60, 55, 120),
                        flight("E", "X", "Y", 60, 67, 130)));

        assertThat(day.delayAfterStart()).isEqualTo(15 + 7);
    }

    @Test
    void itCannotHoldATimeAfterItsStart() {
        KnownDay day = new KnownDay(
                NOON,
                List.of(
                        flight("A", "X", "Y", -90, -70, 0),
                        flight("B", "X", "Y", -20, 0, 1),
                        flight("C", "X", "Y", -20, 1, 60)));

        assertThat(day.flights()).extracting(Flight::actualDeparture).containsExactly(at(-70), NOON, null);
        assertThat(day.flights()).extracting(Flight::actualArrival).containsExactly(NOON, null, null);
    }

    @Test
    void aFlightThatLeftEarlyIsHistoryThoughItWasDueLater() {
        Schedule schedule = scheduleOf(flight("A", "X", "Y", 5, -2, 60), flight("A", "Y", "X", 100, 100, 160));

        assertThat(schedule.rotation("A/1").lastBlock()).isEqualTo(new Period(at(-2), at(58)));
        assertThat(schedule.openFlights()).extracting(Flight::origin).containsExactly("Y");
    }

    @Test
    void aFlightThatShouldHaveLandedButHasNotIsUnderWay() {
        Schedule schedule = scheduleOf(flight("A", "X", "Y", -100, -100, 30));

        assertThat(schedule.rotation("A/1").lastBlock()).isEqualTo(new Period(at(-100), at(1)));
    }

    @Test
    void overdueFlightsAreOpenAtTheStartInTheirOrder() {
        Flight[] shuttle = IntStream.range(0, 12)
                .mapToObj(
                        leg -> flight("A", "P" + leg, "P" + (leg + 1), -700 + 50 * leg, 100 * leg + 1, 100 * leg + 60))
                .toArray(Flight[]::new);
        Schedule schedule = scheduleOf(shuttle);

        assertThat(schedule.openFlights())
                .allMatch(flight ->
                        flight.delayedBy(schedule.givenDelay(flight)).from().equals(NOON)
                                && flight.blockMinutes() == 60)
                .extracting(Flight::origin)
                .containsExactlyElementsOf(
                        Stream.of(shuttle).map(Flight::origin).toList());
        assertThat(Plan.noAction(schedule).cancellations()).isEmpty();
    }

    @Test
    void whatHadLeftComesFirstAndRotationsAreCutWhereTheyDoNotConnect() {
        Schedule schedule = scheduleOf(
                flight("A", "Y", "Z", -200, 30, 90),
                flight("A", "X", "Y", -100, -100, -40),
                flight("", "X", "Y", 10, 10, 70),
                flight("", "Y", "X", 100, 100, 160),
                flight("A", "X", "Y", 300, 300, 360));

        assertThat(schedule.scenario().flights())
                .extracting(flight -> flight.aircraft() + " " + flight.origin())
                .containsExactly("A/1 X", "A/1 Y", "/1 X", "/2 Y", "A/2 X");
    }

    @Test
    void aDayThatIsOverHasNothingOpen() {
        assertThat(scheduleOf(flight("A", "X", "Y", -400, -400, -340)).openFlights())
                .isEmpty();
    }

    private static Schedule scheduleOf(Flight... flights) {
        return new Schedule(new KnownDay(NOON, List.of(flights)).scenario("day", TEMPLATE));
    }

    /** An hour's flight, with its times in minutes from noon. */
    private static Flight flight(String tail, String origin, String destination, int due, int left, int arrived) {
        return new Flight(tail + due, origin, destination, at(due), at(due + 60), tail, 0, at(left), at(arrived));
    }

    private static Instant at(int minutes) {
        return NOON.plus(Duration.ofMinutes(minutes));
    }
}
