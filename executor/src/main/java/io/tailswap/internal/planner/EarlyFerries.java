package io.tailswap.internal.planner;

import io.tailswap.internal.model.plan.FeasibilityCheck;
import io.tailswap.internal.model.plan.Leg;
import io.tailswap.internal.model.plan.Plan;
import io.tailswap.internal.model.rules.RuleSet;
import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.model.rules.SlotLedger;
import io.tailswap.internal.model.scenario.Flight;
import java.util.List;

/** A ferry costs the same at any time, so the integer program may leave it late. The earlier it goes, the less delay it passes on. */
final class EarlyFerries {
    private EarlyFerries() {}

    /** The plan with each ferry as early as it can be without breaking another rule. */
    static Plan of(Schedule schedule, WeatherHolds weather, Plan plan) {
        Plan current = plan;
        for (Leg ferry : plan.ferries()) {
            Plan earlier = advanced(schedule, weather, current, ferry);
            if (FeasibilityCheck.violations(schedule, earlier).size()
                    <= FeasibilityCheck.violations(schedule, current).size()) {
                current = earlier;
            }
        }
        return current;
    }

    private static Plan advanced(Schedule schedule, WeatherHolds weather, Plan plan, Leg ferry) {
        RuleSet rules = schedule.rules();
        Flight flight = ferry.flight();
        String tail = flight.aircraft();
        List<Leg> legs = plan.legsOf(tail);
        int stop = legs.indexOf(ferry);
        SlotLedger slots = plan.without(schedule, List.of(ferry))
                .bookedIn(rules.flownSlots().newLedger(), rules);
        Leg inbound = stop == 0 ? null : legs.get(stop - 1);
        int ready = inbound == null ? rules.firstReady(tail, flight) : weather.readyAfter(rules, tail, inbound, flight);
        int gain = rules.departure(flight, 0) - rules.firstFreeTime(tail, flight, ready, slots);
        if (gain <= 0) {
            return plan;
        }
        Leg moved = new Leg(
                Flight.ferry(flight.name(), flight.origin(), flight.destination(), flight.delayedBy(-gain), tail), 0);
        return Plan.of(
                schedule,
                plan::assignmentOf,
                plan.ferries().stream()
                        .map(leg -> leg.equals(ferry) ? moved : leg)
                        .toList());
    }
}
