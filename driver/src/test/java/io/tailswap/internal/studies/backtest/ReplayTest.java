package io.tailswap.internal.studies.backtest;

import static org.assertj.core.api.Assertions.assertThat;

import io.tailswap.internal.data.imports.bts.Fleet;
import io.tailswap.internal.model.plan.Assignment;
import io.tailswap.internal.model.plan.Plan;
import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.model.scenario.Airport;
import io.tailswap.internal.model.scenario.Flight;
import io.tailswap.internal.model.scenario.Period;
import io.tailswap.internal.model.scenario.Scenario;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** Small days whose replays are worked out by hand. Every turn takes 30 minutes, and every flight is due to take 60. */
class ReplayTest {
    private static final Instant NOON = Instant.parse("2026-05-04T12:00:00Z");

    /** A lands at 50 and so leaves at 80, with 5 minutes of its own. B waits at H from −10, and leaves 7 late. */
    private static final FlownDay DAY = new FlownDay(
            NOON,
            List.of(
                    flight("B", "Y", "H", -70, -70, -10),
                    flight("A", "X", "H", -60, -10, 50),
                    flight("A", "H", "X", 30, 85, 150),
                    flight("B", "H", "Y", 100, 107, 167),
                    flight("A", "X", "H", 120, 180, 240)));

    @Test
    void aSwapRemovesTheKnockOnDelayAndKeepsEachFlightsOwn() {
        Schedule schedule = scheduleOf(DAY);
        Plan swapped =
                Plan.of(schedule, flight -> new Assignment(flight.aircraft().equals("A/1") ? "B/1" : "A/1", 0));
        Replay replay = new Replay(DAY, schedule);

        assertThat(replay.delayOn(Plan.noAction(schedule))).isEqualTo(55 + 7 + 60);
        // B leaves at 35, lands at 100 and is ready at 130.
        assertThat(replay.delayOn(swapped)).isEqualTo(5 + 7 + 10);
    }

    @Test
    void theRotationsAsFlownGiveBackTheRealDayHoweverOddItsRecords() {
        Random random = new Random(1);
        for (int trial = 0; trial < 50; trial++) {
            List<Flight> flights = new ArrayList<>();
            for (int due = -400; due < 400; due += 20) {
                int left = due - 10 + random.nextInt(random.nextBoolean() ? 20 : 300);
                boolean outbound = random.nextBoolean();
                flights.add(flight(
                        List.of("", "A", "B", "C").get(random.nextInt(4)),
                        outbound ? "H" : "X",
                        outbound ? "X" : "H",
                        due,
                        left,
                        random.nextInt(10) == 0 ? null : Integer.valueOf(left + 40 + random.nextInt(60))));
            }
            FlownDay day = new FlownDay(NOON, flights);
            Schedule schedule = scheduleOf(day);

            assertThat(new Replay(day, schedule).delayOn(Plan.noAction(schedule)))
                    .isEqualTo(day.delayAfterStart());
        }
    }

    @Test
    void theTrialFindsThatSwapFromWhatWasKnown() {
        Schedule schedule = scheduleOf(DAY);

        assertThat(new Replay(DAY, schedule).delayOn(new SavingsTrial(Fleet.UNIFORM, 3, 0.1).choose(schedule, 1)))
                .isEqualTo(5 + 7 + 10);
        assertThat(new SavingsTrial(Fleet.UNIFORM, 0, 0.1).choose(schedule, 1)).isEqualTo(Plan.noAction(schedule));
    }

    private static Schedule scheduleOf(FlownDay day) {
        Scenario fitted = Scenario.builder("", new Period(NOON, NOON))
                .airports(Stream.of("H", "X", "Y")
                        .map(code ->
                                Airport.withDefaults(code, ZoneOffset.UTC, 25).withFixedTurn(30))
                        .toList())
                .build();
        return new FittedModel("fixed turns", fitted).scheduleOf(day.known().scenario("day", fitted));
    }

    private static Flight flight(
            String tail, String origin, String destination, int due, int left, @Nullable Integer arrived) {
        return new Flight(
                tail + due,
                origin,
                destination,
                at(due),
                at(due + 60),
                tail,
                0,
                at(left),
                arrived == null ? null : at(arrived));
    }

    private static Instant at(int minutes) {
        return NOON.plus(Duration.ofMinutes(minutes));
    }
}
