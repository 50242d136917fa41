package io.tailswap.internal.improvement.rerouting;

import io.tailswap.internal.model.passengers.Party;
import io.tailswap.internal.model.plan.PassengerDay;
import io.tailswap.internal.model.plan.Plan;
import io.tailswap.internal.model.rules.RuleSet;
import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.model.rules.Seats;
import io.tailswap.internal.model.scenario.Flight;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the passengers of a plan ask of each leg, when other routes are tried. On a day without itineraries they ask nothing. */
final class PlannedLoads {

    private final RuleSet rules;
    private final @Nullable PassengerDay day;

    PlannedLoads(Schedule schedule, Plan plan) {
        rules = schedule.rules();
        day = schedule.scenario().hasItineraries() ? new PassengerDay(schedule, plan) : null;
    }

    /** The time at which the last of a flight's passengers is planned to be ready for it. */
    int readyFor(Flight flight) {
        return day == null ? Integer.MIN_VALUE : day.readyFor(flight).orElse(Integer.MIN_VALUE);
    }

    /** Rerouting does not rebook, so it counts everyone who loses a seat as given up. */
    double costOfCancelling(Flight flight) {
        return partiesOn(flight).stream()
                .mapToDouble(
                        party -> party.passengers() * party.group().prices().givenUp())
                .sum();
    }

    /** The same for those who find no seat in their cabin on an aircraft. */
    double costOfSeats(String tail, Flight flight) {
        if (day == null) {
            return 0;
        }
        int leg = day.findLeg(flight.name()).orElseThrow();
        int[] seats = rules.seatsOn(tail, flight, day.timetable().departure(leg));
        int excess = 0;
        for (int cabin = 0; cabin < seats.length; cabin++) {
            excess += Math.max(0, day.seating().load(Seats.of(leg, cabin)) - seats[cabin]);
        }
        return excess == 0
                ? 0
                : excess
                        * costOfCancelling(flight)
                        / partiesOn(flight).stream().mapToInt(Party::passengers).sum();
    }

    private List<Party> partiesOn(Flight flight) {
        return day == null
                ? List.of()
                : day.seating().partiesOn(day.findLeg(flight.name()).orElseThrow());
    }
}
