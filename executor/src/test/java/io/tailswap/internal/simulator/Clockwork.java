package io.tailswap.internal.simulator;

import io.tailswap.internal.fixture.Timetable;
import io.tailswap.internal.maths.random.Purpose;
import io.tailswap.internal.maths.random.RandomKey;
import io.tailswap.internal.maths.replication.Observations;
import io.tailswap.internal.maths.replication.Replications;
import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.model.scenario.Airport;
import io.tailswap.internal.model.scenario.RepairTime;
import io.tailswap.internal.model.scenario.Route;
import io.tailswap.internal.model.scenario.Scenario;
import io.tailswap.internal.model.scenario.ScenarioBuilder;
import io.tailswap.internal.model.scenario.SimulationSettings;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.List;

/**
 * Days with no variance, on which a flight takes its block time of two hours and a turn 25 minutes. A runway service
 * takes one minute by day, and there is no taxiing.
 */
final class Clockwork {
    private Clockwork() {}

    /** Rotations as for {@link Timetable#of}, between BHX, BER and NTE. */
    static ScenarioBuilder day(String... rotations) {
        List<String> codes = List.of("BHX", "BER", "NTE");
        SimulationSettings defaults = SimulationSettings.DEFAULTS;
        return Timetable.of(rotations)
                .simulation(new SimulationSettings(
                        new SimulationSettings.RunwayService(1, 0, 0),
                        new SimulationSettings.Diversion(30, 0, 60),
                        defaults.failure()))
                .airports(
                        codes.stream().map(code -> airport(code, "UTC", 1, 25)).toList())
                .routes(codes.stream()
                        .flatMap(from -> codes.stream().map(to -> new Route(from, to, 120, Double.POSITIVE_INFINITY)))
                        .toList());
    }

    /** Other airlines are dead on time, and a failure takes 100 minutes to repair. */
    static Airport airport(String code, String zone, int peakRunways, int refuelTurn) {
        return new Airport(
                code,
                ZoneId.of(zone),
                1,
                peakRunways,
                0,
                0,
                new Airport.Turn(25, 0, 0),
                new Airport.Turn(refuelTurn, 0, 0),
                new Airport.Punctuality(-1, 1, Double.POSITIVE_INFINITY, 0, 0),
                repairOf(100));
    }

    static RepairTime repairOf(double minutes) {
        return new RepairTime(1e30, minutes / 1e30);
    }

    static Observations simulate(Scenario scenario, String changes, int replications) {
        Schedule schedule = new Schedule(scenario);
        return DaySimulation.tuned(schedule, Detail.FULL)
                .replicate(
                        List.of(SimulatedPlan.of(schedule, Timetable.plan(schedule, changes))),
                        Replications.common(RandomKey.of(1, Purpose.EVALUATION, 0), 0, replications));
    }

    static double mean(Observations observations, Output output) {
        return Arrays.stream(observations.values()[0][output.index()]).average().orElseThrow();
    }
}
