package io.tailswap.internal.data.generation;

import static org.assertj.core.api.Assertions.assertThat;

import io.tailswap.internal.fixture.Timetable;
import io.tailswap.internal.model.plan.Assignment;
import io.tailswap.internal.model.plan.FeasibilityCheck;
import io.tailswap.internal.model.plan.Plan;
import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.model.scenario.Airport;
import io.tailswap.internal.model.scenario.Movement;
import io.tailswap.internal.model.scenario.Scenario;
import io.tailswap.internal.model.scenario.Traffic;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class DayGeneratorTest {
    @Property(tries = 40, seed = "1")
    void anUndisruptedDayCanBeFlownAsScheduled(@ForAll @IntRange(min = 1, max = 200) int aircraft, @ForAll long seed) {
        Scenario day = DayGenerator.generate(aircraft, DisruptionKind.NONE, seed);
        Schedule schedule = new Schedule(day);
        Plan asScheduled = Plan.of(new Schedule(day), Assignment::asScheduled);

        assertThat(day.fleet()).hasSize(aircraft);
        assertThat(schedule.openFlights()).isEqualTo(day.flights());
        assertThat(FeasibilityCheck.violations(schedule, asScheduled)).isEmpty();
        assertThat(schedule.rotations())
                .allMatch(rotation -> rotation.scheduledEndAirport().equals(rotation.startAirport()));
        assertThat(day.flights()).allMatch(flight -> !flight.arrival().isAfter(Timetable.at("23:00")));
    }

    @ParameterizedTest
    @EnumSource(names = {"GROUNDING", "CLOSURE", "DELAY", "CANCELLATION"})
    void aDisruptionBreaksTheScheduleAndChangesNothingElse(DisruptionKind kind) {
        Scenario day = DayGenerator.generate(8, kind, 3);
        Plan asScheduled = Plan.of(new Schedule(day), Assignment::asScheduled);

        assertThat(FeasibilityCheck.violations(new Schedule(day), asScheduled)).isNotEmpty();
        assertThat(day)
                .usingRecursiveComparison()
                .ignoringFields("name", "disruptions")
                .isEqualTo(DayGenerator.generate(8, DisruptionKind.NONE, 3));
    }

    @Test
    void neighbouringSeedsGiveOtherDays() {
        assertThat(DayGenerator.generate(8, DisruptionKind.NONE, 1).flights())
                .isNotEqualTo(DayGenerator.generate(8, DisruptionKind.NONE, 2).flights());
    }

    @Test
    void aLargeAirlinesRunwaysCarryEveryHoursDepartures() {
        Scenario day = DayGenerator.generate(1250, DisruptionKind.NONE, 1);
        Stream<Traffic> ours = day.flights().stream()
                .map(flight -> new Traffic(flight.origin(), Movement.DEPARTURE, flight.departure()));
        Map<String, Map<Integer, Long>> hourly = Stream.concat(ours, day.traffic().stream())
                .filter(movement -> movement.movement() == Movement.DEPARTURE)
                .collect(Collectors.groupingBy(
                        Traffic::airport,
                        Collectors.groupingBy(
                                movement -> day.window().minuteOf(movement.time()) / 60, Collectors.counting())));

        assertThat(day.flights()).hasSizeBetween(4 * 1250, 6 * 1250);
        for (Airport airport : day.airports()) {
            assertThat(hourly.get(airport.code()).values()).allMatch(count -> count * 1.3 < 60 * airport.runways());
        }
    }
}
