package io.tailswap.internal.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.tailswap.internal.fixture.Journeys;
import io.tailswap.internal.fixture.Timetable;
import io.tailswap.internal.improvement.delays.PlanImprover;
import io.tailswap.internal.improvement.delays.Variables;
import io.tailswap.internal.improvement.rerouting.Rerouter;
import io.tailswap.internal.maths.random.Purpose;
import io.tailswap.internal.maths.random.RandomKey;
import io.tailswap.internal.maths.replication.Observations;
import io.tailswap.internal.maths.replication.Replications;
import io.tailswap.internal.maths.search.catalogue.Searches;
import io.tailswap.internal.maths.search.risk.Objective;
import io.tailswap.internal.maths.stats.Sample;
import io.tailswap.internal.model.plan.Plan;
import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.model.scenario.Airport;
import io.tailswap.internal.model.scenario.Costs;
import io.tailswap.internal.model.scenario.Disruption;
import io.tailswap.internal.model.scenario.Route;
import io.tailswap.internal.model.scenario.Scenario;
import io.tailswap.internal.model.scenario.ScenarioBuilder;
import io.tailswap.internal.model.scenario.SimulationSettings;
import io.tailswap.internal.simulator.ConnectionRisk;
import io.tailswap.internal.simulator.DaySimulation;
import io.tailswap.internal.simulator.Detail;
import io.tailswap.internal.simulator.FlightOutcomes;
import io.tailswap.internal.simulator.Output;
import io.tailswap.internal.simulator.SimulatedPlan;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Passengers on simulated days, and what the searches make of them. */
class MissedConnectionsTest {

    private static final Replications DAYS = Replications.common(RandomKey.of(5, Purpose.EVALUATION, 0), 0, 4000);

    @Test
    void thoseWhoMissAConnectionFillTheNextFlightAndTheRestAreGivenUp() {
        Schedule schedule = new Schedule(day(Double.POSITIVE_INFINITY, 0)
                .disruptions(List.of(new Disruption.Delay("TS1", 20)))
                .build());

        double[][] outputs = simulate(schedule, Plan.noAction(schedule)).values()[0];

        assertThat(outputs[Output.MISCONNECTED.index()][0]).isEqualTo(40);
        assertThat(outputs[Output.GIVEN_UP.index()][0]).isEqualTo(10);
        assertThat(outputs[Output.PASSENGER_COST.index()][0]).isCloseTo(30 * (200 + 50 + 2) + 10 * 1000, within(0.01));
    }

    @Test
    void theChanceOfAMissIsThatOfALateArrival() {
        Schedule schedule = new Schedule(day(10, 0).build());
        Plan plan = Plan.noAction(schedule);

        List<ConnectionRisk> risks =
                ConnectionRisk.allOf(schedule, plan, FlightOutcomes.of(simulate(schedule, plan), 0));

        // The flight time is log-logistic, and times are rounded to the minute. The margin is four standard errors.
        assertThat(risks).hasSize(1);
        assertThat(risks.get(0).chance()).isCloseTo(1 / (1 + Math.pow(65.5 / 60, 10)), within(0.03));
        assertThat(risks.get(0).slack()).isEqualTo(5);
        assertThat(risks.get(0).costOfMissing()).isCloseTo(30 * (200 + 50 + 2) + 10 * 1000, within(0.01));
    }

    @Test
    void theSearchesLearnToHoldTheOnwardFlight() {
        Schedule schedule = new Schedule(day(10, 50).build());
        Plan start = Plan.noAction(schedule);
        DaySimulation simulation = DaySimulation.tuned(schedule, Detail.COST);
        List<Plan> found = new ArrayList<>(List.of(new Rerouter(schedule, Objective.MEAN, 1, 1).reroute(start, 0)));
        for (String search : List.of("strong", "pathwise")) {
            found.add(
                    new PlanImprover(schedule, Searches.named(search, Map.of()), Objective.MEAN, 4000, Variables.ALL, 1)
                            .improve(start, simulation)
                            .plan());
        }

        assertThat(found).allSatisfy(plan -> {
            assertThat(plan.legsOf("A2").get(0).delay()).isBetween(5, 40);
            assertThat(meanOf(schedule, plan)).isLessThan(0.7 * meanOf(schedule, start));
        });
    }

    @Test
    void reroutingSeesThatALateAircraftWouldBreakAConnection() {
        Scenario plain = Timetable.of(
                        "A1: CCC 05:00 AAA 06:00, AAA 06:25 HUB 07:25, HUB 12:00 AAA 13:00",
                        "A2: HUB 07:55 BBB 08:55",
                        "A3: AAA 10:00 HUB 11:00, HUB 12:00 AAA 13:00")
                .build();
        Scenario steady = withRoutes(plain, Double.POSITIVE_INFINITY, 0).build();
        List<Route> routes = new ArrayList<>(steady.routes());
        routes.replaceAll(route -> route.origin().equals("CCC") ? new Route("CCC", "AAA", 60, 8) : route);
        Schedule schedule = new Schedule(Journeys.on(
                        steady.toBuilder().routes(routes).build(),
                        100,
                        "60: TS2 TS4",
                        "1: TS1",
                        "1: TS3",
                        "1: TS5",
                        "1: TS6")
                .build());

        Plan rerouted = new Rerouter(schedule, Objective.MEAN, 1, 1).reroute(Plan.noAction(schedule), 10);

        assertThat(rerouted.legsOf("A3").get(0).flight().name()).isEqualTo("TS2");
    }

    /** Forty passengers have five minutes to spare, and a flight 200 minutes later has thirty seats. */
    private static ScenarioBuilder day(double feederShape, double delayMinute) {
        Scenario plain = Timetable.of("A1: AAA 06:00 HUB 07:00", "A2: HUB 07:35 BBB 08:35", "A3: HUB 10:55 BBB 11:55")
                .build();
        return Journeys.on(withRoutes(plain, feederShape, delayMinute).build(), 100, "40: TS1 TS2", "70: TS3");
    }

    /** Nothing is random but the flights to the hub, and no time goes on taxiing. */
    private static ScenarioBuilder withRoutes(Scenario day, double feederShape, double delayMinute) {
        Costs.Compensation none = new Costs.Compensation(0, 0);
        return day.toBuilder()
                .costs(new Costs(delayMinute, 0, 910, 0, none, none, 0))
                .simulation(new SimulationSettings(
                        new SimulationSettings.RunwayService(1, 0, 0),
                        day.simulation().diversion(),
                        new SimulationSettings.Failure(10, 1e9)))
                .airports(day.airports().stream()
                        .map(old -> new Airport(
                                        old.code(),
                                        old.timeZone(),
                                        10,
                                        10,
                                        0,
                                        0,
                                        old.turn(),
                                        old.refuelTurn(),
                                        old.traffic(),
                                        old.repair())
                                .withFixedTurn(25))
                        .toList())
                .routes(day.flights().stream()
                        .map(flight -> new Route(
                                flight.origin(),
                                flight.destination(),
                                60,
                                flight.destination().equals("HUB") ? feederShape : Double.POSITIVE_INFINITY))
                        .distinct()
                        .toList());
    }

    private static Observations simulate(Schedule schedule, Plan plan) {
        return DaySimulation.tuned(schedule, Detail.FULL).replicate(List.of(SimulatedPlan.of(schedule, plan)), DAYS);
    }

    private static double meanOf(Schedule schedule, Plan plan) {
        return Sample.of(simulate(schedule, plan).objective(0)).mean();
    }
}
