package io.tailswap.internal.studies.backtest;

import io.tailswap.internal.data.imports.bts.Fleet;
import io.tailswap.internal.improvement.rerouting.Rerouter;
import io.tailswap.internal.maths.search.risk.Objective;
import io.tailswap.internal.model.plan.Plan;
import io.tailswap.internal.model.rules.Rotation;
import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.model.scenario.Aircraft;
import io.tailswap.internal.model.scenario.Costs;
import io.tailswap.internal.model.scenario.RecoveryRules;
import java.time.Instant;

/**
 * Chooses a day's rotations from what was known at its start, and tries them on the real day.
 *
 * @param types of the recorded tails. Flights move only within a type.
 * @param effort of the {@link Rerouter}
 */
public record SavingsTrial(Fleet types, int mostExchanges, double effort) {
    /** The day's cancellations are given, so one more must never pay. */
    private static final double CANCELLATION = 1e7;

    /** A flight that is already hours late must not make the rotations as flown break a rule. */
    private static final int LONGEST_DELAY = 1440;

    /** Only minutes of departure delay count, since announcing a delay would save a surcharge with no change of tail. */
    private static final Costs COSTS = new Costs(
            Costs.DEFAULTS.delayMinute(),
            0,
            CANCELLATION,
            0,
            Costs.DEFAULTS.departureCompensation(),
            Costs.DEFAULTS.arrivalCompensation(),
            0);

    /** Reroutes the known part of a day, which has its fitted parameters. It sees no later time. The first round is enough, since no delay is planned. */
    Plan choose(Schedule known, long seed) {
        RecoveryRules rules = known.scenario().recovery();
        Schedule schedule = new Schedule(known.scenario().toBuilder()
                .costs(COSTS)
                .recovery(new RecoveryRules(rules.delayStep(), LONGEST_DELAY, rules.minTurn(), mostExchanges))
                .fleet(known.rotations().stream()
                        .map(rotation -> aircraftOf(rotation, known))
                        .toList())
                .build());
        Plan asFlown = Plan.noAction(schedule);
        Plan rerouted = new Rerouter(schedule, Objective.MEAN, seed, effort).explore(asFlown, mostExchanges);
        return rerouted.cancellations().isEmpty() ? rerouted.withDelays(leg -> 0) : asFlown;
    }

    /**
     * The records do not show where an idle aircraft is, or whether it can fly. So one that has not flown is free only
     * from its first flight. One that flies no more, has no tail, or later turns up elsewhere, keeps its flights.
     */
    private Aircraft aircraftOf(Rotation rotation, Schedule known) {
        String name = rotation.aircraft().name();
        String tail = KnownDay.tailOf(name);
        boolean vanishes =
                known.scenario().fleet().stream().anyMatch(other -> other.name().equals(KnownDay.successorOf(name)));
        if (rotation.open().isEmpty() || tail.isEmpty() || vanishes) {
            return new Aircraft(name, "only " + name, null, null, 0);
        }
        Instant free = rotation.lastFlown() == null ? rotation.open().get(0).departure() : null;
        return new Aircraft(name, types.typeOf(tail), null, null, 0, Aircraft.Limits.NONE.withAvailability(free, null));
    }
}
