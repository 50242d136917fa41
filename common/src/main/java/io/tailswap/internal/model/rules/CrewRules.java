package io.tailswap.internal.model.rules;

import io.tailswap.internal.model.scenario.Aircraft;
import io.tailswap.internal.model.scenario.Crew;
import io.tailswap.internal.model.scenario.Crews;
import io.tailswap.internal.model.scenario.Disruption;
import io.tailswap.internal.model.scenario.DutyLimit;
import io.tailswap.internal.model.scenario.Flight;
import io.tailswap.internal.model.scenario.Period;
import io.tailswap.internal.model.scenario.Scenario;
import io.tailswap.internal.model.scenario.Staffing;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What one crew may do, and at what price. The planner, the simulation and the bounds of the searches all walk a crew's
 * legs through it. Times are minutes from the window's start.
 *
 * <p>A breach that the schedule has may stand on the crew's own flights, but not grow.
 */
public final class CrewRules {
    private static final Excess NO_EXCESS = new Excess(0, 0, 0);

    private final Schedule schedule;
    private final Crews terms;
    private final Crew crew;
    private final int base;
    private final int sickFrom;
    private final Set<String> types;

    /** Whether it has no flight and no time to report, and so reports when it is needed. */
    private final boolean isOnCall;

    /** By the name of a flight, how the schedule brings the crew to it. */
    private final Map<String, Link> links = new HashMap<>();

    /** By the time at which a scheduled duty begins. */
    private final Map<Integer, Excess> standing = new HashMap<>();

    private final List<CrewLeg> history;
    private final List<CrewLeg> later;
    private final DutyState reported;
    private final DutyState start;
    private final DutyState lastFlown;
    private final int endAirport;

    /** @param minutes the least that plans must leave after the inbound leg, if the aircraft differ or the airports do */
    private record Link(String inbound, int minutes, boolean isTransfer, boolean isRest) {}

    /** How far a duty passes its limits. */
    private record Excess(int period, int flying, int flights) {}

    CrewRules(Schedule schedule, Crew crew) {
        this.schedule = schedule;
        this.crew = crew;
        Scenario scenario = schedule.scenario();
        terms = scenario.crews();
        base = schedule.airportNumber(crew.base());
        sickFrom = scenario.disruptions(Disruption.Sickness.class).stream()
                .filter(sickness -> sickness.crew().equals(crew.name()))
                .mapToInt(sickness -> scenario.window().minuteOf(sickness.from()))
                .min()
                .orElse(Integer.MAX_VALUE);
        List<Flight> flights = schedule.flightsOf(crew);
        List<CrewLeg> scheduled = schedule.publishedFlightsOf(crew).stream()
                .map(flight -> CrewLeg.of(
                        schedule,
                        flight,
                        flight.delayedBy(0),
                        flight.publishedAircraft(),
                        !flight.publishedStaffing().crew().equals(crew.name())))
                .toList();
        types = crew.types().isEmpty()
                ? scheduled.stream()
                        .filter(leg -> !leg.rides())
                        .map(leg -> typeOf(leg.flight(), leg.tail()))
                        .collect(Collectors.toSet())
                : Set.copyOf(crew.types());
        isOnCall = scheduled.isEmpty() && crew.report() == null;
        int report = crew.report() != null
                ? scenario.window().minuteOf(crew.report())
                : isOnCall ? 0 : scheduled.get(0).departure() - terms.briefing();
        reported = reporting(scheduled.isEmpty() ? base : scheduled.get(0).origin(), report);
        noteSchedule(scheduled);
        history = expected(flights.stream().filter(schedule::hasLeft));
        later = sickFrom == Integer.MAX_VALUE ? expected(schedule.laterFlightsOf(crew).stream()) : List.of();
        DutyState state = reported;
        DutyState flown = reported;
        for (CrewLeg leg : history) {
            state = after(state, leg);
            flown = leg.rides() ? flown : state;
        }
        start = state;
        lastFlown = flown;
        endAirport = !later.isEmpty()
                ? later.get(0).origin()
                : scheduled.isEmpty()
                        ? base
                        : scheduled.get(scheduled.size() - 1).destination();
    }

    public Crew crew() {
        return crew;
    }

    /** Its state after the flights that left before the window. */
    public DutyState start() {
        return start;
    }

    /** Its state after the last of them that it flew itself. */
    public DutyState lastFlown() {
        return lastFlown;
    }

    /** The flights that left before the window. */
    public List<CrewLeg> history() {
        return history;
    }

    /** Its flights that land after the window. A sick crew has none. */
    public List<CrewLeg> later() {
        return later;
    }

    /** When it falls sick, or {@link Integer#MAX_VALUE}. */
    public int sickFrom() {
        return sickFrom;
    }

    /** Where its next duty starts, as far as the schedule shows. */
    public int endAirport() {
        return endAirport;
    }

    public int base() {
        return base;
    }

    /** Whether its duty begins only when it is called for a leg. */
    public boolean isOnCall() {
        return isOnCall;
    }

    /** Whether it finished the last of its flights before the window, and has gone. */
    public boolean isReleased() {
        return start.last() != null
                && start.landed() < 0
                && history.size() == schedule.flightsOf(crew).size();
    }

    /** Its state after a leg, whether or not that is allowed. A rest before the leg starts a new duty. */
    public DutyState after(DutyState state, CrewLeg leg) {
        DutyState duty = state;
        if (isOnCall && state.last() == null) {
            duty = reporting(
                    leg.origin(),
                    (isOwn(leg) ? Math.min(leg.departure(), issuedDeparture(leg)) : leg.departure())
                            - terms.briefing());
        } else if (restsBefore(state, leg)) {
            int due = schedule.scenario().window().minuteOf(leg.flight().departure());
            duty = reporting(leg.origin(), Math.max(restEnd(state), due - terms.briefing()));
        }
        return new DutyState(
                leg.destination(),
                leg.arrival(),
                leg,
                duty.report(),
                duty.limit(),
                duty.flights() + (leg.rides() ? 0 : 1),
                duty.flying() + (leg.rides() ? 0 : leg.arrival() - leg.departure()));
    }

    /** The same, or null if the leg would break a rule. */
    public @Nullable DutyState afterLegal(DutyState state, CrewLeg leg) {
        if (airportBefore(state, leg) != state.airport() || leg.departure() < readyFor(state, leg) || !isFitFor(leg)) {
            return null;
        }
        DutyState next = after(state, leg);
        return isWithinLimits(next, leg) ? next : null;
    }

    /** Whether it is well, and knows the aircraft's type if it is to fly it. */
    public boolean isFitFor(CrewLeg leg) {
        return leg.arrival() <= sickFrom && (leg.rides() || mayFly(leg.flight(), leg.tail()));
    }

    /** Whether it knows an aircraft's type. It always knows the one that the schedule gives it. */
    public boolean mayFly(Flight flight, String tail) {
        return (tail.equals(flight.aircraft()) && flight.staffing().crew().equals(crew.name()))
                || types.isEmpty()
                || types.contains(typeOf(flight, tail));
    }

    /** Where it must be to take a leg. That is the leg's origin, unless the schedule takes it there from another airport. */
    public int airportBefore(DutyState state, CrewLeg leg) {
        if (state.airport() == leg.origin()) {
            return leg.origin();
        }
        Link link = linkTo(state, leg);
        return link != null && link.isTransfer() ? state.airport() : leg.origin();
    }

    /** The first departure that it can make on a leg, if it takes no rest. */
    public int readyFor(DutyState state, CrewLeg leg) {
        CrewLeg last = state.last();
        if (last != null) {
            int ready = state.landed()
                    + (last.tail().equals(leg.tail()) && state.airport() == leg.origin()
                            ? 0
                            : minutesToChange(state, leg));
            // A crew that is at rest needs notice of a flight that is not its own.
            return ready < terms.briefing() && !isOwn(leg) && restsBefore(state, leg) ? terms.briefing() : ready;
        }
        int briefed = state.report() + terms.briefing();
        return isOwn(leg) || isIn(leg.flight().publishedStaffing(), leg)
                ? Math.min(briefed, Math.max(state.report(), issuedDeparture(leg)))
                : briefed;
    }

    /** The same, after the rest that it has before the leg, or that the schedule gives it there. */
    public int restedFor(DutyState state, CrewLeg leg) {
        Link link = linkTo(state, leg);
        int ready = readyFor(state, leg);
        return restsBefore(state, leg) || (link != null && link.isRest())
                ? Math.max(ready, restEnd(state) + terms.briefing())
                : ready;
    }

    /** The least minutes before a leg on another aircraft than its last. */
    public int minutesToChange(DutyState state, CrewLeg leg) {
        Link link = linkTo(state, leg);
        return link == null ? terms.minConnection() : link.minutes();
    }

    /** Whether the time before a leg is a rest, with a briefing after it. A reserve's standby is none. */
    public boolean restsBefore(DutyState state, CrewLeg leg) {
        return restEnd(state) + terms.briefing() <= leg.departure() && !(crew.reserve() && state.last() == null);
    }

    /** When a rest after its last leg would be over. */
    public int restEnd(DutyState state) {
        DutyLimit limit = state.limit();
        int least = state.airport() == base ? limit.restAtBase() : limit.rest();
        return state.landed() + Math.max(least, limit.restCoversDuty() ? state.landed() - state.report() : 0);
    }

    /** The last arrival that a plan may give the leg that led to a state. A ride has none but sickness. */
    public int deadline(DutyState state, CrewLeg leg) {
        return Math.min(sickFrom, leg.rides() ? Integer.MAX_VALUE : periodEnd(state, leg));
    }

    /** The last arrival that the duty's limit allows that leg, with any breach that the schedule has. */
    public int periodEnd(DutyState state, CrewLeg leg) {
        return state.periodEnd() + standingFor(state, leg).period();
    }

    /** What it costs to put the crew on a leg. */
    public double costOf(DutyState state, CrewLeg leg) {
        if (isOwn(leg)) {
            return 0;
        }
        Crews.Prices prices = terms.prices();
        double call = crew.reserve() && state.last() == null ? prices.reserve() : 0;
        return call + (leg.rides() ? prices.deadhead() : leg.flight().isFerry() ? 0 : prices.change());
    }

    /** Whether it would end away from where its next duty starts. With no later flight, its base will do too. */
    public boolean endsAway(DutyState state) {
        if (!later.isEmpty()) {
            return airportBefore(state, later.get(0)) != state.airport();
        }
        return sickFrom == Integer.MAX_VALUE && state.airport() != endAirport && state.airport() != base;
    }

    public double costOfEnding(DutyState state) {
        return endsAway(state) ? terms.prices().away() : 0;
    }

    /** Whether it could not go on to its flights after the window. A rest gives it time to reach another airport. */
    public boolean missesLaterFlights(DutyState last) {
        if (later.isEmpty() || restsBefore(last, later.get(0)) || canTravelInstead(last)) {
            return false;
        }
        if (endsAway(last) || later.get(0).departure() < readyFor(last, later.get(0))) {
            return true;
        }
        DutyState state = last;
        for (int i = 0; i < later.size() && !restsBefore(state, later.get(i)); i++) {
            state = after(state, later.get(i));
            if (!isWithinLimits(state, later.get(i))) {
                return true;
            }
        }
        return false;
    }

    /** Whether it is left with no leg before it has reported, and so has as long as a rest to reach its next airport. */
    private boolean canTravelInstead(DutyState state) {
        return state.last() == null
                && state.report() >= 0
                && endsAway(state)
                && restEnd(state) - state.report() + terms.briefing()
                        <= later.get(0).departure();
    }

    /** Whether the schedule, or the plan in force, has the crew on a leg, in that role. */
    public boolean isOwn(CrewLeg leg) {
        return isIn(leg.flight().staffing(), leg);
    }

    private int issuedDeparture(CrewLeg leg) {
        return schedule.scenario().window().minuteOf(leg.flight().issuedDeparture());
    }

    private boolean isIn(Staffing staffing, CrewLeg leg) {
        return leg.rides()
                ? staffing.riders().contains(crew.name())
                : staffing.crew().equals(crew.name());
    }

    private boolean isWithinLimits(DutyState state, CrewLeg leg) {
        Excess allowed = standingFor(state, leg);
        return leg.rides()
                || (state.landed() <= state.periodEnd() + allowed.period()
                        && state.excessFlying() <= allowed.flying()
                        && state.excessFlights() <= allowed.flights());
    }

    private Excess standingFor(DutyState state, CrewLeg leg) {
        return standing.isEmpty() || !isIn(leg.flight().publishedStaffing(), leg)
                ? NO_EXCESS
                : standing.getOrDefault(state.report(), NO_EXCESS);
    }

    private @Nullable Link linkTo(DutyState state, CrewLeg leg) {
        Link link = links.get(leg.flight().name());
        return link != null
                        && state.last() != null
                        && link.inbound().equals(state.last().flight().name())
                ? link
                : null;
    }

    private void noteSchedule(List<CrewLeg> scheduled) {
        DutyState state = reported;
        for (CrewLeg leg : scheduled) {
            CrewLeg last = state.last();
            if (last != null) {
                links.put(
                        leg.flight().name(),
                        new Link(
                                last.flight().name(),
                                scheduledMinutes(last, leg),
                                last.destination() != leg.origin() && last.arrival() <= leg.departure(),
                                restsBefore(state, leg)));
            }
            state = after(state, leg);
            Excess excess = new Excess(
                    Math.max(0, state.landed() - state.periodEnd()),
                    Math.max(0, state.excessFlying()),
                    Math.max(0, state.excessFlights()));
            if (!leg.rides() && !excess.equals(NO_EXCESS)) {
                standing.put(state.report(), excess);
            }
        }
    }

    private int scheduledMinutes(CrewLeg last, CrewLeg leg) {
        int ground = leg.departure() - last.arrival();
        boolean isTransfer = last.destination() != leg.origin();
        int usual = isTransfer ? Crews.LONGEST_TRANSFER : terms.minConnection();
        return ground >= 0 && (isTransfer || !last.tail().equals(leg.tail())) ? Math.min(ground, usual) : usual;
    }

    private DutyState reporting(int airport, int time) {
        Scenario scenario = schedule.scenario();
        ZoneId zone = scenario.airports().get(airport).timeZone();
        return new DutyState(
                airport,
                time,
                null,
                time,
                terms.limitAt(LocalTime.ofInstant(scenario.window().at(time), zone)),
                0,
                0);
    }

    private List<CrewLeg> expected(Stream<Flight> flights) {
        return flights.map(flight -> ownLeg(flight, schedule.expectedBlock(flight)))
                .toList();
    }

    private CrewLeg ownLeg(Flight flight, Period block) {
        return CrewLeg.of(
                schedule,
                flight,
                block,
                flight.aircraft(),
                !flight.staffing().crew().equals(crew.name()));
    }

    private String typeOf(Flight flight, String tail) {
        return tail.equals(Flight.NO_AIRCRAFT)
                ? Objects.requireNonNullElse(flight.terms().type(), Aircraft.DEFAULT_TYPE)
                : schedule.rotation(tail).aircraft().type();
    }
}
