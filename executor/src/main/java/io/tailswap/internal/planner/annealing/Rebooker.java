package io.tailswap.internal.planner.annealing;

import io.tailswap.internal.model.passengers.Party;
import io.tailswap.internal.model.passengers.Seating;
import io.tailswap.internal.model.plan.PassengerDay;
import io.tailswap.internal.model.plan.Plan;
import io.tailswap.internal.model.rules.PassengerGroup;
import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.solver.Deadline;
import java.util.Comparator;
import java.util.List;

/** Improves the rebookings on a timetable, for all the passengers together. It never makes them dearer. */
public final class Rebooker {

    /** Up to this many groups, the linear program is solved exactly. */
    private static final int MOST_GROUPS_FOR_SIMPLEX = 600;

    /** The searches for each group's journeys when seats have no prices yet, and when they have. */
    private static final int FIRST_SEARCHES = 6;

    private static final int LATER_SEARCHES = 2;

    private static final double ROUNDING = 1e-4;

    /** A flow this near to a whole number is that number. */
    private static final double NEARLY_WHOLE = 0.01;

    private final Seating seating;
    private final SeatAuction auction;
    private final SeatPricing pricing;
    private final List<PassengerGroup> groups;
    private boolean hasPrices;

    Rebooker(Seating seating, SeatAuction auction) {
        this.seating = seating;
        this.auction = auction;
        pricing = new SeatPricing(seating);
        groups = seating.timetable().rules().groups().stream()
                .sorted(PassengerDay.PRIORITY)
                .toList();
    }

    /** The plan with the cheapest rebookings that are found, starting from its own. */
    public static Plan applyTo(Schedule schedule, Plan plan) {
        PassengerDay day = new PassengerDay(schedule, plan);
        new Rebooker(day.seating(), new SeatAuction(day.seating())).finish(Deadline.never());
        return plan.withRebookings(day.rebookings());
    }

    /** Comes near to the best, quickly. */
    void improve(Deadline deadline) {
        if (groups.isEmpty()) {
            return;
        }
        adopt(pricing.solve(hasPrices ? LATER_SEARCHES : FIRST_SEARCHES, deadline), deadline);
        hasPrices = true;
    }

    /** Does all that it can, and moves nobody without a gain. */
    void finish(Deadline deadline) {
        if (groups.isEmpty()) {
            return;
        }
        if (groups.size() <= MOST_GROUPS_FOR_SIMPLEX) {
            new RebookingProgram(seating).solve(deadline).ifPresent(flows -> adopt(flows, deadline));
        } else {
            adopt(pricing.solve(FIRST_SEARCHES, deadline), deadline);
        }
        groups.forEach(this::returnToBooking);
        seating.commit();
    }

    /** Rounds flows to whole passengers, and keeps them if they are no dearer than the seating. */
    private void adopt(List<JourneyFlow> flows, Deadline deadline) {
        double before = seating.cost();
        seating.parties().forEach(party -> seating.unseat(party, party.passengers()));
        List<JourneyFlow> used = flows.stream()
                .filter(flow -> flow.passengers > NEARLY_WHOLE)
                .sorted(Comparator.comparing(flow -> flow.group, PassengerDay.PRIORITY))
                .toList();
        used.forEach(flow -> seating.seat(flow.group, (int) (flow.passengers + NEARLY_WHOLE), flow.journey));
        used.stream()
                .filter(flow -> fractionOf(flow) > 2 * NEARLY_WHOLE && flow.journey.length > 0)
                .sorted(Comparator.comparingDouble(flow -> -fractionOf(flow)))
                .forEach(flow -> seating.seat(flow.group, Math.min(1, seating.unseated(flow.group)), flow.journey));

        groups.forEach(group -> seating.seatCheapest(group, seating.unseated(group)));

        for (int i = 0; i < groups.size() && !deadline.passed(); i++) {
            auction.improve(groups.get(i));
        }

        if (seating.cost() > before + ROUNDING) {
            seating.undoTo(0);
        }
        seating.commit();
    }

    private void returnToBooking(PassengerGroup group) {
        int[] booked = group.booking().seats();
        double cost = seating.timetable().costOf(group, booked);
        for (Party party : List.copyOf(seating.partiesOf(group))) {
            if (!party.isAsBooked() && cost <= party.cost()) {
                seating.unseat(party, party.passengers());
                seating.seat(
                        group, party.passengers() - seating.seat(group, party.passengers(), booked), party.journey());
            }
        }
    }

    private static double fractionOf(JourneyFlow flow) {
        return (flow.passengers + NEARLY_WHOLE) % 1;
    }
}
