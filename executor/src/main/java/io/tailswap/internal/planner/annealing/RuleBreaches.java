package io.tailswap.internal.planner.annealing;

import io.tailswap.internal.model.rules.AircraftRules;
import io.tailswap.internal.model.rules.EndPositionRule;
import io.tailswap.internal.model.rules.PositionTally;

/** Counts the rules that the routes break, and prices their end positions. Timing has kept all the other rules. */
final class RuleBreaches {

    /** A breach that has a size counts as 1 and this much for each unit, so that a search can make it smaller. */
    private static final double PER_UNIT = 1e-4;

    final PositionTally positions;

    private final FleetState state;
    private final EndPositionRule endPositions;
    private final int maxExchanges;
    private final double[] byTail;

    RuleBreaches(FleetState state, int maxExchanges) {
        this.state = state;
        this.maxExchanges = maxExchanges;
        endPositions = state.options.schedule().rules().endPositions();
        positions = endPositions.newTally();
        byTail = new double[state.routes.length];
        for (int tail = 0; tail < byTail.length; tail++) {
            RouteDraft whole = new RouteDraft(state, tail, state.routes[tail].length);
            byTail[tail] = of(whole);
            if (takesPosition(tail)) {
                positions.place(tail, endOf(whole));
            }
        }
    }

    /** Those of an aircraft's present route. */
    double ofTail(int tail) {
        return byTail[tail];
    }

    void commit(RouteDraft draft) {
        byTail[draft.tail] = of(draft);
    }

    double ofExchanges(int exchanges) {
        return ofExcess(exchanges - maxExchanges);
    }

    /** Those of the end positions in the tally. */
    int ofPositions() {
        return endPositions.isPriced() ? 0 : positions.shortage();
    }

    /** Moves an aircraft in the tally from the end of its present route to that of a draft, or back. */
    void movePosition(RouteDraft draft, boolean back) {
        int present = state.airportAt(draft.tail, state.routes[draft.tail].length);
        int drafted = endOf(draft);
        if (present != drafted && takesPosition(draft.tail)) {
            positions.takeAway(draft.tail, back ? drafted : present);
            positions.place(draft.tail, back ? present : drafted);
        }
    }

    /** Those of a route that has been timed: its checks, the flying before them, and its own end airport. */
    double of(RouteDraft draft) {
        AircraftRules aircraft = state.options.rulesOf(draft.tail);
        int end = endOf(draft);
        double breaches = endPositions.requiredAirport(draft.tail).orElse(end) == end ? 0 : 1;
        for (AircraftRules.Check check : aircraft.checks()) {
            breaches += attends(draft, check) ? 0 : 1;
        }
        for (AircraftRules.FlyingLimit limit : aircraft.flyingLimits()) {
            int flown = 0;
            for (int i = 0; i < draft.size && draft.times[i] < limit.until(); i++) {
                flown += state.option(draft.legs[i]).block();
            }
            breaches += ofExcess(flown - limit.minutes());
        }
        return breaches;
    }

    private boolean attends(RouteDraft draft, AircraftRules.Check check) {
        int airport = state.options.startAirport(draft.tail);
        for (int i = 0; i < draft.size && draft.times[i] < check.to(); i++) {
            FlightOption option = state.option(draft.legs[i]);
            if (check.overlaps(draft.times[i], draft.times[i] + option.block())) {
                return false;
            }
            airport = option.destination();
        }
        return airport == state.options.schedule().airportNumber(check.airport());
    }

    private boolean takesPosition(int tail) {
        return endPositions.isPriced() || state.options.rulesOf(tail).coversEndPosition();
    }

    private int endOf(RouteDraft draft) {
        return draft.size == 0
                ? state.options.startAirport(draft.tail)
                : state.timetable.destination(draft.legs[draft.size - 1]);
    }

    private static double ofExcess(int units) {
        return units > 0 ? 1 + PER_UNIT * units : 0;
    }
}
