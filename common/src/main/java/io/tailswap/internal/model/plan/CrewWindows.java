package io.tailswap.internal.model.plan;

import io.tailswap.internal.model.rules.CrewLeg;
import io.tailswap.internal.model.rules.CrewRules;
import io.tailswap.internal.model.rules.RuleSet;
import io.tailswap.internal.model.rules.Schedule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * Times for the legs of a plan such that no choice within them, however combined, troubles a crew that is legal now. They
 * hold the plan's own times. Legs are numbered as in {@link Plan#flights}.
 */
public final class CrewWindows {
    private final List<CrewRules> crews;
    private final int briefing;

    // By leg: the first and the last departure.
    private final int[] earliest;
    private final int[] latest;

    private final List<List<Boarding>> boardings;
    private final List<List<AircraftChange>> into;
    private final List<List<AircraftChange>> outOf;

    /**
     * Two successive legs of a duty. Unless one aircraft flies them in this order, the first must land by a time, and the
     * second leave so many minutes after that time.
     *
     * @param departure of the second, as planned
     */
    public record AircraftChange(
            int inbound, int outbound, int landBy, int minutes, int departure, boolean keepsAircraft) {}

    public CrewWindows(Schedule schedule, Plan plan) {
        crews = schedule.rules().crews();
        briefing = schedule.scenario().crews().briefing();
        int legs = plan.flights(schedule).size();
        earliest = new int[legs];
        latest = new int[legs];
        Arrays.fill(earliest, Integer.MIN_VALUE);
        Arrays.fill(latest, Integer.MAX_VALUE);
        boardings = Stream.<List<Boarding>>generate(ArrayList::new).limit(legs).toList();
        into = Stream.<List<AircraftChange>>generate(ArrayList::new).limit(legs).toList();
        outOf = Stream.<List<AircraftChange>>generate(ArrayList::new)
                .limit(legs)
                .toList();
        CrewDay day = new CrewDay(schedule, plan);
        for (int crew = 0; crew < crews.size(); crew++) {
            List<Boarding> line = day.lineOf(crew);
            for (int stop = 0; stop < line.size(); stop++) {
                add(line.get(stop));
                if (stop > 0) {
                    link(schedule.rules(), line.get(stop - 1), line.get(stop));
                }
            }
            if (!line.isEmpty()) {
                leaveTimeForLaterFlights(line.get(line.size() - 1));
            }
        }
    }

    /** The first departure of a leg on an aircraft, apart from its {@link #changesInto}. */
    public int earliest(int leg, String tail) {
        int time = earliest[leg];
        for (Boarding boarding : boardings.get(leg)) {
            if (boarding.previous() == Boarding.FIRST) {
                CrewLeg planned = boarding.leg();
                int ready =
                        crews.get(boarding.crew()).readyFor(boarding.before(), planned.on(tail, planned.departure()));
                time = Math.max(time, tail.equals(planned.tail()) ? Math.min(ready, planned.departure()) : ready);
            }
        }
        return time;
    }

    /** The last departure of a leg, apart from its {@link #changesOutOf}. */
    public int latest(int leg) {
        return latest[leg];
    }

    public List<AircraftChange> changesInto(int leg) {
        return into.get(leg);
    }

    public List<AircraftChange> changesOutOf(int leg) {
        return outOf.get(leg);
    }

    /** Whether any crew is on a leg. */
    public boolean carriesCrew(int leg) {
        return !boardings.get(leg).isEmpty();
    }

    /** Whether the crew of a leg knows an aircraft's type. */
    public boolean allows(int leg, String tail) {
        return boardings.get(leg).stream()
                .allMatch(boarding -> boarding.leg().rides()
                        || crews.get(boarding.crew()).mayFly(boarding.leg().flight(), tail));
    }

    private void add(Boarding boarding) {
        CrewRules crew = crews.get(boarding.crew());
        CrewLeg leg = boarding.leg();
        boardings.get(boarding.position()).add(boarding);
        landBy(boarding, crew.deadline(boarding.after(), leg));
        if (crew.isOnCall() && boarding.previous() == Boarding.FIRST) {
            // Its duty's limit goes by this departure.
            fix(boarding);
        } else if (crew.restsBefore(boarding.before(), leg)) {
            leaveFrom(boarding, boarding.after().report() + briefing);
        }
    }

    private void link(RuleSet rules, Boarding first, Boarding second) {
        CrewRules crew = crews.get(first.crew());
        CrewLeg leg = second.leg();
        if (crew.restsBefore(first.after(), leg)) {
            keepRest(first, second.after().report());
            return;
        }
        int minutes = crew.minutesToChange(first.after(), leg);
        int arrival = first.leg().arrival();
        int slack = Math.max(0, leg.departure() - arrival - minutes);
        int soonest = Math.min(leg.departure(), rules.departure(leg.flight(), rules.leastDelay(leg.flight())));
        AircraftChange change = new AircraftChange(
                first.position(),
                second.position(),
                Math.max(arrival + slack / 2, soonest - minutes),
                minutes,
                leg.departure(),
                first.leg().tail().equals(leg.tail()));
        outOf.get(first.position()).add(change);
        into.get(second.position()).add(change);
    }

    private void leaveTimeForLaterFlights(Boarding last) {
        CrewRules crew = crews.get(last.crew());
        if (!crew.later().isEmpty()) {
            CrewLeg next = crew.later().get(0);
            if (crew.restsBefore(last.after(), next)) {
                keepRest(last, next.departure() - briefing);
            } else {
                landBy(last, next.departure() - crew.minutesToChange(last.after(), next));
            }
        }
    }

    /** A minute's delay may lengthen the rest by another. A rest with no time to spare decides when the next duty begins. */
    private void keepRest(Boarding before, int report) {
        int spare = report - crews.get(before.crew()).restEnd(before.after());
        if (spare == 0) {
            fix(before);
        }
        landBy(before, before.leg().arrival() + (before.after().limit().restCoversDuty() ? spare / 2 : spare));
    }

    private void fix(Boarding boarding) {
        leaveFrom(boarding, boarding.leg().departure());
        landBy(boarding, boarding.leg().arrival());
    }

    private void leaveFrom(Boarding boarding, int time) {
        earliest[boarding.position()] = Math.max(earliest[boarding.position()], time);
    }

    private void landBy(Boarding boarding, int time) {
        CrewLeg leg = boarding.leg();
        latest[boarding.position()] =
                (int) Math.min(latest[boarding.position()], leg.departure() + Math.max(0, (long) time - leg.arrival()));
    }
}
