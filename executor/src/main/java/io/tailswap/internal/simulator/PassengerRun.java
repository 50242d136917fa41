package io.tailswap.internal.simulator;

import io.tailswap.internal.model.passengers.JourneySearch;
import io.tailswap.internal.model.passengers.LegTimetable;
import io.tailswap.internal.model.rules.PassengerGroup;
import io.tailswap.internal.model.rules.PassengerRules;
import io.tailswap.internal.model.rules.Seats;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The passengers of one plan on a simulated day. They set out as the plan says. Those who miss a connection are rebooked
 * greedily, in the order of the connections, on the seats that are still empty. For one thread at a time.
 */
final class PassengerRun {

    final PassengerPlan plan;

    private final PassengerRules rules;
    private final LegTimetable timetable;
    private final int[] plannedLoads;
    private final int[] loads;
    private final JourneySearch search;

    // By leg of the timetable.
    private final ArrivalCost[] arrivalCosts;
    private final double[] arrivals;

    /** By party, the last day on which it missed a connection. */
    private final long[] missedOn;

    private final double fixedCost;
    private double @Nullable [] missCosts;
    private long day;
    private double cost;
    private int misconnected;
    private int givenUp;

    PassengerRun(PassengerRules rules, PassengerPlan plan) {
        this.rules = rules;
        this.plan = plan;
        timetable = new LegTimetable(rules, plan.legs().length - rules.openFlights());
        for (PassengerPlan.PlannedLeg leg : plan.legs()) {
            if (leg != null) {
                timetable.define(leg.number(), leg.origin(), leg.destination(), leg.haul());
                timetable.operate(leg.number(), leg.departure(), leg.arrival(), leg.seats());
            }
        }
        plannedLoads = new int[timetable.legs() * Seats.CABINS];
        List<ArrivalCost.Builder> endings = Stream.generate(ArrivalCost.Builder::new)
                .limit(timetable.legs())
                .toList();
        for (PassengerPlan.Travelling party : plan.parties()) {
            for (int seat : party.journey()) {
                plannedLoads[seat] += party.passengers();
            }
            endings.get(lastLegOf(party.journey())).add(rules.group(party.group()), party.passengers());
        }
        arrivalCosts = endings.stream().map(ArrivalCost.Builder::build).toArray(ArrivalCost[]::new);
        arrivals = IntStream.range(0, timetable.legs())
                .mapToDouble(timetable::arrival)
                .toArray();
        loads = plannedLoads.clone();
        search = new JourneySearch(timetable, loads);
        missedOn = new long[plan.parties().length];
        fixedCost = plan.fixedCost()
                + IntStream.range(rules.openFlights(), rules.legs().size())
                        .mapToDouble(leg -> arrivalCosts[leg].at(arrivals[leg]))
                        .sum();
    }

    /**
     * Follows the passengers through a finished run.
     *
     * @param misses to which 1 is added for each connection that is missed, from a position on; or empty
     */
    void follow(LegTable legs, long[] misses, int firstMiss) {
        day++;
        cost = fixedCost;
        misconnected = plan.misconnected();
        givenUp = plan.givenUp();
        System.arraycopy(plannedLoads, 0, loads, 0, loads.length);
        timetable.beginDay();
        for (int position = 0; position < plan.legs().length; position++) {
            PassengerPlan.PlannedLeg leg = plan.legs()[position];
            if (leg != null) {
                double arrival = legs.log(position).arrival;
                arrivals[leg.number()] = arrival;
                timetable.record(leg.number(), leg.departure(), (int) Math.round(legs.departure(position)), (int)
                        Math.round(arrival));
                cost += arrivalCosts[leg.number()].at(arrival);
            }
        }
        PassengerPlan.Transfer[] connections = plan.connections();
        for (int number = 0; number < connections.length; number++) {
            PassengerPlan.Transfer transfer = connections[number];
            int ready = transfer.minutes()
                    + (transfer.inbound() == PassengerPlan.NO_LEG ? 0 : timetable.arrival(transfer.inbound()));
            if (timetable.departure(transfer.outbound()) < ready) {
                miss(transfer, ready);
                if (misses.length > 0) {
                    misses[firstMiss + number]++;
                }
            }
        }
    }

    double cost() {
        return cost;
    }

    int misconnected() {
        return misconnected;
    }

    int givenUp() {
        return givenUp;
    }

    ArrivalCost arrivalCostOf(int leg) {
        return arrivalCosts[leg];
    }

    /** When a leg of the timetable left on the last day, or else is planned to. */
    int departureOf(int leg) {
        return timetable.departure(leg);
    }

    double arrivalOf(int leg) {
        return arrivals[leg];
    }

    /** The position in the plan of a leg of the timetable, or -1 if no plan changes it. */
    int positionOf(int leg) {
        if (leg < rules.openFlights()) {
            return leg;
        }
        return leg < rules.legs().size() ? -1 : leg - rules.legs().size() + rules.openFlights();
    }

    /** What it adds to the cost if one connection alone is just missed, on a day that otherwise goes as planned. */
    double costOfMissing(int connection) {
        if (missCosts == null) {
            PassengerRun fresh = new PassengerRun(rules, plan);
            missCosts = Stream.of(plan.connections())
                    .mapToDouble(fresh::costOfMissingAlone)
                    .toArray();
        }
        return missCosts[connection];
    }

    private double costOfMissingAlone(PassengerPlan.Transfer transfer) {
        day++;
        cost = 0;
        System.arraycopy(plannedLoads, 0, loads, 0, loads.length);
        miss(transfer, timetable.departure(transfer.outbound()) + 1);
        return Math.max(0, cost);
    }

    private void miss(PassengerPlan.Transfer transfer, int ready) {
        int airport = timetable.origin(transfer.outbound());
        int readyForOthers = transfer.inbound() == PassengerPlan.NO_LEG
                ? ready
                : Math.max(ready, timetable.arrival(transfer.inbound()) + rules.minConnection(airport));
        for (int number : transfer.parties()) {
            if (missedOn[number] != day) {
                missedOn[number] = day;
                rebook(plan.parties()[number], transfer.outbound(), readyForOthers);
            }
        }
    }

    private void rebook(PassengerPlan.Travelling party, int missed, int ready) {
        PassengerGroup group = rules.group(party.group());
        int[] journey = party.journey();
        int position = Seats.positionOf(missed, journey);
        for (int i = position; i < journey.length; i++) {
            loads[journey[i]] -= party.passengers();
        }
        misconnected += party.hasMisconnected() ? 0 : party.passengers();
        cost -= party.passengers() * delayCostOf(group, journey);
        PassengerGroup.FarEnd farEnd = farEndAfter(group, journey, position);
        int left = party.passengers();
        while (left > 0) {
            int[] onward = search.cheapestFrom(group, timetable.origin(missed), ready, farEnd);
            int count = left;
            for (int seat : onward) {
                count = Math.min(count, timetable.capacity(seat) - loads[seat]);
            }
            for (int seat : onward) {
                loads[seat] += count;
            }
            givenUp += onward.length == 0 ? count : 0;
            cost += count
                    * (onward.length == 0
                            ? group.pricesUnderWay().givenUp()
                            : delayCostOf(group, onward)
                                    + group.prices().rebooking()
                                    + timetable.costOfSeats(group, onward));
            left -= count;
        }
    }

    /** The far end of a round trip, unless the first so many legs have reached it. */
    private PassengerGroup.@Nullable FarEnd farEndAfter(PassengerGroup group, int[] journey, int flown) {
        PassengerGroup.FarEnd farEnd = group.farEnd();
        for (int i = 0; farEnd != null && i < flown; i++) {
            farEnd = timetable.destination(Seats.legOf(journey[i])) == farEnd.airport() ? null : farEnd;
        }
        return farEnd;
    }

    private double delayCostOf(PassengerGroup group, int[] journey) {
        return group.prices().ofDelay(arrivals[lastLegOf(journey)] + FlightLog.ROUNDING - group.due());
    }

    private static int lastLegOf(int[] journey) {
        return Seats.legOf(journey[journey.length - 1]);
    }
}
