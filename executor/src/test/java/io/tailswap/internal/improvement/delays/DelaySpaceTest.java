package io.tailswap.internal.improvement.delays;

import static io.tailswap.internal.fixture.Timetable.at;
import static io.tailswap.internal.fixture.Timetable.period;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.tailswap.internal.fixture.Timetable;
import io.tailswap.internal.maths.design.Box;
import io.tailswap.internal.maths.design.Vectors;
import io.tailswap.internal.maths.random.Purpose;
import io.tailswap.internal.maths.random.RandomKey;
import io.tailswap.internal.maths.replication.Differentiation;
import io.tailswap.internal.maths.replication.Observations;
import io.tailswap.internal.maths.replication.Replications;
import io.tailswap.internal.maths.replication.Replicator;
import io.tailswap.internal.model.plan.Assignment;
import io.tailswap.internal.model.plan.FeasibilityCheck;
import io.tailswap.internal.model.plan.Plan;
import io.tailswap.internal.model.plan.Rule;
import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.model.scenario.Disruption;
import io.tailswap.internal.model.scenario.Movement;
import io.tailswap.internal.model.scenario.Period;
import io.tailswap.internal.model.scenario.RepairTime;
import io.tailswap.internal.model.scenario.ScenarioBuilder;
import io.tailswap.internal.model.scenario.Slot;
import io.tailswap.internal.simulator.DaySimulation;
import io.tailswap.internal.simulator.Detail;
import java.time.Duration;
import java.time.Instant;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class DelaySpaceTest {
    private static final String SHUTTLE = "A1: BHX 06:00 BER 08:00, BER 08:40 BHX 10:40";

    @Test
    void aDelayRunsFromTheGivenOneToMaxDelayOrTheWindowsEnd() {
        ScenarioBuilder day = Timetable.of("A1: BHX 06:00 BER 08:00", "A2: BHX 21:00 BER 23:00")
                .disruptions(List.of(new Disruption.Delay("TS1", 10)));
        assertThat(ranges(day, "TS1 +20, TS2 +20")).isEqualTo("10-180 0-60");
    }

    @Test
    void aCurfewBoundsFromBelowAndAClosureFromAbove() {
        ScenarioBuilder day = Timetable.of("A1: BHX 06:00 BER 08:00")
                .slots(List.of(new Slot("BHX", period("05:00", "06:30"), 0, null)))
                .disruptions(List.of(new Disruption.Closure("BER", period("09:00", "09:10"))));
        assertThat(ranges(day, "TS1 +45")).isEqualTo("30-59");
    }

    @Test
    void theLastPlaceInASlotGoesToTheNearerFlight() {
        ScenarioBuilder day = Timetable.of("A1: BHX 06:00 BER 08:00", "A2: BHX 06:00 BER 08:00")
                .slots(List.of(new Slot("BHX", period("07:00", "08:00"), 1, Movement.DEPARTURE)));
        assertThat(ranges(day, "TS1 +10, TS2 +40")).isEqualTo("0-59 0-180");
    }

    @Test
    void withThePublishedFreedomAFlightStaysAheadOfAFixedOneAndPushesAVariableOne() {
        assertThat(ranges(Timetable.of(SHUTTLE), "TS1 +10", TimingRule.PUBLISHED))
                .isEqualTo("0-159");
        Schedule schedule = new Schedule(Timetable.of(SHUTTLE).build());
        DelaySpace space = new DelaySpace(
                schedule, Timetable.plan(schedule, "TS1 +10, TS2 +5"), leg -> true, TimingRule.PUBLISHED);
        assertThat(Timetable.describe(schedule, space.planAt(new double[] {169.6, 0})))
                .isEqualTo("TS1 +170, TS2 +11");
    }

    @Test
    void aDelayIsCarriedToLaterFlightsThatAreNoVariables() {
        Schedule schedule = new Schedule(Timetable.of(SHUTTLE).build());
        DelaySpace space = new DelaySpace(
                schedule, Timetable.plan(schedule, "TS1 +10"), leg -> leg.delay() > 0, TimingRule.ISSUABLE);

        assertThat(Timetable.describe(schedule, space.planAt(new double[] {60})))
                .isEqualTo("TS1 +60, TS2 +45");
    }

    @Test
    void aDelayStopsWhereItWouldPushALaterFlightIntoACurfew() {
        ScenarioBuilder day = Timetable.of(SHUTTLE).slots(List.of(new Slot("BHX", period("11:00", "23:00"), 0, null)));

        assertThat(ranges(day, "TS1 +10")).isEqualTo("0-34");
    }

    /** Tables give the 0.1 quantile of Gamma(50, 3) as 123.5 minutes. A turn of 25 follows. */
    @Test
    void aFlightMayCountOnARepairEndingEarlyOnOneDayInTen() {
        ScenarioBuilder day = Timetable.of("A1: BHX 06:00 BER 08:00")
                .disruptions(List.of(new Disruption.Grounding("A1", at("05:00"), at("08:05"), new RepairTime(50, 3))));

        assertThat(ranges(day, "TS1 +125")).isEqualTo("89-180");
    }

    @Property(tries = 100, seed = "1")
    void noPointOfTheBoxBreaksARuleThatTheStartKeptOrChangesTheOrder(
            @ForAll long seed, @ForAll boolean everyFlight, @ForAll TimingRule timing) {
        SplittableRandom random = new SplittableRandom(seed);
        Schedule schedule = randomDay(random);
        Plan start = timing.start(
                schedule,
                Plan.of(
                        schedule,
                        flight -> new Assignment(flight.aircraft(), random.nextBoolean() ? 0 : random.nextInt(200))));
        DelaySpace space = new DelaySpace(schedule, start, leg -> everyFlight || leg.delay() > 0, timing);
        assertThat(space.planAt(space.start())).isEqualTo(start);
        for (int i = 0; i < 15; i++) {
            // Half of the coordinates lie on a bound.
            double[] coded = Vectors.of(space.box().dimension(), k -> random.nextDouble(-2, 2));
            Plan plan = space.planAt(space.box().decode(coded));
            assertThat(Plan.of(schedule, plan::assignmentOf)).isEqualTo(plan);
            if (timing == TimingRule.ISSUABLE) {
                assertThat(FeasibilityCheck.violations(schedule, plan)).noneMatch(breach -> breach.rule() == Rule.TURN);
            }
            assertThat(breaches(schedule, plan)).isSubsetOf(breaches(schedule, start));
        }
    }

    private static Schedule randomDay(SplittableRandom random) {
        List<Slot> slots = Stream.generate(() -> new Slot(
                        random.nextBoolean() ? "BHX" : "BER",
                        randomPeriod(random),
                        random.nextInt(4),
                        random.nextBoolean() ? null : Movement.values()[random.nextInt(2)]))
                .limit(4)
                .toList();
        return new Schedule(Timetable.of(
                        SHUTTLE + ", BHX 11:10 BER 13:10",
                        "A2: BHX 06:30 BER 07:10, BER 07:40 BHX 08:20, BHX 08:50 BER 09:30, BER 10:00 BHX 10:40",
                        "A3: BER 07:00 BHX 08:00, BHX 09:00 BER 10:00, BER 21:30 BHX 22:30")
                .slots(slots)
                .disruptions(
                        List.of(new Disruption.Closure("BER", randomPeriod(random)), new Disruption.Delay("TS2", 15)))
                .build());
    }

    private static Period randomPeriod(SplittableRandom random) {
        Instant from = at("06:00").plus(Duration.ofMinutes(random.nextInt(420)));
        return new Period(from, from.plus(Duration.ofMinutes(random.nextInt(5, 90))));
    }

    /** Which flight is blamed for an overfull slot depends on their order, so a slot's breaches go by its own name. */
    private static List<String> breaches(Schedule schedule, Plan plan) {
        Set<Rule> bounded = EnumSet.of(Rule.CLOSURE, Rule.WINDOW, Rule.MAX_DELAY, Rule.GIVEN_DELAY);
        return FeasibilityCheck.violations(schedule, plan).stream()
                .filter(breach -> breach.rule().essential() || bounded.contains(breach.rule()))
                .map(breach -> breach.rule() == Rule.SLOT
                        ? breach.message().substring(breach.flight().length())
                        : breach.rule() + " " + breach.flight())
                .toList();
    }

    private static String ranges(ScenarioBuilder day, String plan) {
        return ranges(day, plan, TimingRule.ISSUABLE);
    }

    private static String ranges(ScenarioBuilder day, String plan, TimingRule timing) {
        Schedule schedule = new Schedule(day.build());
        Box box = new DelaySpace(schedule, Timetable.plan(schedule, plan), leg -> leg.delay() > 0, timing).box();
        return IntStream.range(0, box.dimension())
                .mapToObj(k -> (int) box.lower()[k] + "-" + (int) box.upper()[k])
                .collect(Collectors.joining(" "));
    }

    @Test
    void aFlightThatIsPushedBackChargesItsSlopeToTheOneThatPushesIt() {
        Schedule day = new Schedule(
                Timetable.of("A1: BHX 06:00 BER 07:00, BER 07:30 BHX 08:30").build());
        Replicator<double[]> objective = new DelaySpace(day, Plan.noAction(day), leg -> true, TimingRule.ISSUABLE)
                .objective(DaySimulation.tuned(day, Detail.COST));
        Replications one = Replications.common(RandomKey.of(1, Purpose.EVALUATION, 0), 0, 1);
        List<double[]> points = List.of(new double[] {100, 0}, new double[] {100.001, 0});

        Observations costs = objective.replicate(points, one.with(new Differentiation(0)));

        double difference = (costs.objective(1)[0] - costs.objective(0)[0]) / 0.001;
        assertThat(costs.sensitivities()[0][0].slopes()).containsExactly(new double[] {difference, 0}, within(1e-3));
    }
}
