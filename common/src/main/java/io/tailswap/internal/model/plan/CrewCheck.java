package io.tailswap.internal.model.plan;

import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.model.scenario.Crew;
import io.tailswap.internal.model.scenario.Crews;
import io.tailswap.internal.model.scenario.Disruption;
import io.tailswap.internal.model.scenario.DutyLimit;
import io.tailswap.internal.model.scenario.Flight;
import io.tailswap.internal.model.scenario.Period;
import io.tailswap.internal.model.scenario.Scenario;
import io.tailswap.internal.model.scenario.Staffing;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The part of the {@link FeasibilityCheck} that holds a plan to the rules about crews. It reads the scenario for itself,
 * and shares no code with {@link CrewRules} or the planner.
 */
public final class CrewCheck {
    /** A break of this many minutes was probably meant as a rest, so a message says that it is none. */
    private static final int LONG_BREAK = 360;

    private final Schedule schedule;
    private final Scenario scenario;
    private final Crew crew;
    private final List<Flight> own;
    private final List<Flight> published;
    private final List<Finding> findings = new ArrayList<>();

    // The duty so far.
    private Instant report;
    private DutyLimit limit;
    private String airport;
    private @Nullable Stop last;
    private int flights;
    private int flying;
    private int longestBreak;

    private record Stop(Flight flight, Period block, String tail, boolean rides) {}

    /**
     * A breach at one stop.
     *
     * @param subject the same for the breaches of one rule by one duty, or at one connection
     * @param size by which the same breach is compared in the schedule and in a plan
     */
    private record Finding(List<Object> subject, int size, boolean canStand, Violation violation) {}

    private CrewCheck(Schedule schedule, Crew crew) {
        this.schedule = schedule;
        this.crew = crew;
        scenario = schedule.scenario();
        own = schedule.flightsOf(crew);
        published = schedule.publishedFlightsOf(crew);
        airport = published.isEmpty() ? crew.base() : published.get(0).origin();
        report = Objects.requireNonNullElseGet(
                crew.report(),
                () -> published.isEmpty()
                        ? scenario.window().from()
                        : published.get(0).departure().minus(briefing()));
        limit = limitAt(airport, report);
    }

    /** The breaches that the schedule has before any disruption. Plans may let most of them stand, but not grow. */
    public static List<Violation> inSchedule(Schedule schedule) {
        return schedule.scenario().crews().members().stream()
                .flatMap(crew -> lastOfEach(scheduledFindings(schedule, crew).stream()))
                .toList();
    }

    /** The breaches that a plan adds or makes larger, and those that cannot stand. */
    static List<Violation> violations(Schedule schedule, Plan plan) {
        if (!schedule.scenario().hasCrews()) {
            return List.of();
        }
        List<Violation> violations = new ArrayList<>();
        for (Crew crew : schedule.scenario().crews().members()) {
            CrewCheck check = new CrewCheck(schedule, crew);
            check.follow(plan);
            if (!check.findings.isEmpty()) {
                List<Finding> scheduled = scheduledFindings(schedule, crew);
                lastOfEach(check.findings.stream().filter(finding -> !check.stands(finding, scheduled)))
                        .forEach(violations::add);
            }
        }
        Map<String, Staffing> staffing = plan.staffing(schedule);
        plan.legs()
                .map(Leg::flight)
                .filter(flight -> (flight.isFerry() || flight.staffing().hasCrew())
                        && !staffing.getOrDefault(flight.name(), Staffing.NONE).hasCrew())
                .forEach(flight -> violations.add(new Violation(
                        Rule.NO_CREW,
                        flight.name(),
                        flight.name() + " has no crew",
                        Violation.Excuse.NONE,
                        flight.name())));
        return violations;
    }

    private static List<Finding> scheduledFindings(Schedule schedule, Crew crew) {
        CrewCheck check = new CrewCheck(schedule, crew);
        check.published.forEach(flight -> check.take(
                new Stop(
                        flight,
                        flight.delayedBy(0),
                        flight.publishedAircraft(),
                        !flight.publishedStaffing().crew().equals(crew.name())),
                true));
        return check.findings;
    }

    /** A duty that is too long is so at several flights. The last says by how much. */
    private static Stream<Violation> lastOfEach(Stream<Finding> findings) {
        Map<List<Object>, Violation> bySubject = new LinkedHashMap<>();
        findings.forEachOrdered(finding -> bySubject.put(finding.subject(), finding.violation()));
        return bySubject.values().stream();
    }

    private boolean stands(Finding finding, List<Finding> scheduled) {
        return finding.canStand()
                && scheduled.stream()
                        .anyMatch(old -> old.canStand()
                                && old.subject().equals(finding.subject())
                                && old.size() >= finding.size());
    }

    private void follow(Plan plan) {
        own.stream()
                .filter(schedule::hasLeft)
                .forEach(flight -> take(ownStop(flight, schedule.expectedBlock(flight)), false));
        findings.clear();
        Optional<Instant> sickFrom = scenario.disruptions(Disruption.Sickness.class).stream()
                .filter(sickness -> sickness.crew().equals(crew.name()))
                .map(Disruption.Sickness::from)
                .min(Comparator.naturalOrder());
        for (CrewTask task : plan.tasksOf(schedule, crew)) {
            Assignment assignment = plan.assignmentOf(task.flight());
            Stop stop = new Stop(
                    task.flight(),
                    task.flight().delayedBy(assignment.delay()),
                    Objects.requireNonNull(assignment.aircraft()),
                    task.rides());
            take(stop, true);
            checkType(stop);
            sickFrom.filter(stop.block().to()::isAfter)
                    .ifPresent(time -> find(
                            Rule.NO_CREW,
                            stop,
                            stop.flight().name(),
                            0,
                            false,
                            "is on %s, but is sick from %s"
                                    .formatted(stop.flight().name(), scenario.clock(time))));
        }
        List<Flight> later = sickFrom.isPresent() ? List.of() : schedule.laterFlightsOf(crew);
        if (later.isEmpty() || canTravelTo(later.get(0))) {
            return;
        }
        for (int i = 0; i < later.size() && !isRested(schedule.expectedBlock(later.get(i))); i++) {
            take(ownStop(later.get(i), schedule.expectedBlock(later.get(i))), i == 0);
        }
    }

    /** Whether it has yet to report, has no leg, and has as long as a rest to reach another airport for a flight. */
    private boolean canTravelTo(Flight flight) {
        Instant now = scenario.window().from();
        return last == null
                && !report.isBefore(now)
                && !airport.equals(flight.origin())
                && !now.plus(Duration.between(report, restEnd()))
                        .plus(briefing())
                        .isAfter(schedule.expectedBlock(flight).from());
    }

    private void take(Stop stop, boolean checksConnection) {
        boolean isCalled = last == null && published.isEmpty() && crew.report() == null;
        boolean rested = !isCalled && isRested(stop.block());
        if (checksConnection) {
            checkConnection(stop, rested);
        }
        if (isCalled || rested) {
            report = isCalled
                    ? calledFor(stop).minus(briefing())
                    : Collections.max(
                            List.of(restEnd(), stop.flight().departure().minus(briefing())));
            limit = limitAt(stop.flight().origin(), report);
            flights = 0;
            flying = 0;
            longestBreak = 0;
        } else if (last != null) {
            longestBreak = Math.max(
                    longestBreak, new Period(last.block().to(), stop.block().from()).minutes());
        }
        if (!stop.rides()) {
            flights++;
            flying += stop.block().minutes();
            checkLimits(stop);
        }
        last = stop;
        airport = stop.flight().destination();
    }

    /** A reserve that a plan in force has called reports for the time that was issued. */
    private Instant calledFor(Stop stop) {
        return isOwn(stop)
                ? Collections.min(List.of(stop.block().from(), stop.flight().issuedDeparture()))
                : stop.block().from();
    }

    private void checkConnection(Stop stop, boolean rested) {
        Flight flight = stop.flight();
        if (last != null) {
            checkChange(last, stop);
        } else if (!airport.equals(flight.origin())) {
            find(
                    Rule.CREW_CONNECTION,
                    stop,
                    flight.name(),
                    0,
                    false,
                    "is at %s, but %s leaves from %s".formatted(airport, flight.name(), flight.origin()));
        }
        Instant ready = briefedFor(stop, rested);
        if (stop.block().from().isBefore(ready)) {
            find(
                    Rule.CREW_CONNECTION,
                    stop,
                    flight.name() + " briefing",
                    0,
                    false,
                    "can leave only at %s, %s minutes too late for %s"
                            .formatted(
                                    scenario.clock(ready),
                                    new Period(stop.block().from(), ready).minutes(),
                                    flight.name()));
        }
    }

    /** When it can have reported and been briefed for a stop that starts a duty. */
    private Instant briefedFor(Stop stop, boolean rested) {
        if (last != null) {
            return rested && !isOwn(stop) ? scenario.window().from().plus(briefing()) : Instant.MIN;
        }
        Instant briefed = report.plus(briefing());
        return (isOwn(stop) || isPublished(stop))
                        && stop.flight().issuedDeparture().isBefore(briefed)
                ? Collections.max(List.of(report, stop.flight().issuedDeparture()))
                : briefed;
    }

    private void checkChange(Stop inbound, Stop stop) {
        Flight flight = stop.flight();
        String subject = inbound.flight().name() + " " + flight.name();
        int ground = new Period(inbound.block().to(), stop.block().from()).minutes();
        int needed = inbound.tail().equals(stop.tail()) ? 0 : scenario.crews().minConnection();
        if (!airport.equals(flight.origin())) {
            find(
                    Rule.CREW_CONNECTION,
                    stop,
                    subject,
                    -Math.min(ground, Crews.LONGEST_TRANSFER),
                    ground >= 0,
                    "lands at %s on %s, but %s leaves from %s"
                            .formatted(airport, inbound.flight().name(), flight.name(), flight.origin()));
        } else if (ground < 0) {
            find(
                    Rule.CREW_CONNECTION,
                    stop,
                    subject,
                    0,
                    false,
                    "lands on %s at %s, %s minutes after %s leaves"
                            .formatted(
                                    inbound.flight().name(),
                                    scenario.clock(inbound.block().to()),
                                    -ground,
                                    flight.name()));
        } else if (ground < needed) {
            find(
                    Rule.CREW_CONNECTION,
                    stop,
                    subject,
                    needed - ground,
                    true,
                    "has %s minutes at %s to change aircraft from %s to %s, which is %s less than crew.min_connection"
                            .formatted(ground, airport, inbound.flight().name(), flight.name(), needed - ground));
        }
    }

    private void checkLimits(Stop stop) {
        int period = new Period(report, stop.block().to()).minutes();
        String name = stop.flight().name();
        String since = scenario.clock(report);
        if (period > limit.period(flights)) {
            int excess = period - limit.period(flights);
            find(
                    Rule.DUTY_PERIOD,
                    stop,
                    report,
                    excess,
                    isPublished(stop),
                    "is on duty for %s minutes from %s until %s lands, %s over the limit of %s for %s %s"
                                    .formatted(
                                            period,
                                            since,
                                            name,
                                            excess,
                                            limit.period(flights),
                                            flights,
                                            flights == 1 ? "flight" : "flights")
                            + (longestBreak < LONG_BREAK
                                    ? ""
                                    : " (its break of %s minutes is too short for a rest and a briefing)"
                                            .formatted(longestBreak)));
        }
        Integer maxFlying = limit.maxFlying();
        if (maxFlying != null && flying > maxFlying) {
            find(
                    Rule.FLYING_TIME,
                    stop,
                    report,
                    flying - maxFlying,
                    isPublished(stop),
                    "flies %s minutes from %s until %s lands, %s over the limit of %s"
                            .formatted(flying, since, name, flying - maxFlying, maxFlying));
        }
        Integer maxFlights = limit.maxFlights();
        if (maxFlights != null && flights > maxFlights) {
            find(
                    Rule.DUTY_FLIGHTS,
                    stop,
                    report,
                    flights - maxFlights,
                    isPublished(stop),
                    "has %s flights from %s until %s lands, and the limit is %s"
                            .formatted(flights, since, name, maxFlights));
        }
    }

    private void checkType(Stop stop) {
        if (stop.rides() || (isOwn(stop) && stop.tail().equals(stop.flight().aircraft()))) {
            return;
        }
        List<String> known = crew.types().isEmpty()
                ? published.stream()
                        .filter(flight -> flight.publishedStaffing().crew().equals(crew.name()))
                        .map(flight -> flight.publishedAircraft().equals(Flight.NO_AIRCRAFT)
                                ? schedule.rules().fit().typeOf(flight)
                                : schedule.rotation(flight.publishedAircraft())
                                        .aircraft()
                                        .type())
                        .toList()
                : crew.types();
        String type = schedule.rotation(stop.tail()).aircraft().type();
        if (!known.isEmpty() && !known.contains(type)) {
            find(
                    Rule.NO_CREW,
                    stop,
                    stop.flight().name() + " type",
                    0,
                    false,
                    "flies %s, but may not fly the type %s"
                            .formatted(stop.flight().name(), type));
        }
    }

    private boolean isRested(Period next) {
        return (last != null || !crew.reserve()) && !restEnd().plus(briefing()).isAfter(next.from());
    }

    private Instant restEnd() {
        Instant free = last == null ? report : last.block().to();
        int rest = airport.equals(crew.base()) ? limit.restAtBase() : limit.rest();
        return free.plus(
                Duration.ofMinutes(limit.restCoversDuty() ? Math.max(rest, new Period(report, free).minutes()) : rest));
    }

    private DutyLimit limitAt(String code, Instant time) {
        return scenario.crews()
                .limitAt(time.atZone(schedule.airport(code).timeZone()).toLocalTime());
    }

    private Duration briefing() {
        return Duration.ofMinutes(scenario.crews().briefing());
    }

    private Stop ownStop(Flight flight, Period block) {
        return new Stop(
                flight, block, flight.aircraft(), !flight.staffing().crew().equals(crew.name()));
    }

    private boolean isOwn(Stop stop) {
        return isIn(stop.flight().staffing(), stop);
    }

    private boolean isPublished(Stop stop) {
        return isIn(stop.flight().publishedStaffing(), stop);
    }

    private boolean isIn(Staffing staffing, Stop stop) {
        return staffing.names().contains(crew.name())
                && stop.rides() != staffing.crew().equals(crew.name());
    }

    private void find(Rule rule, Stop stop, Object subject, int size, boolean canStand, String predicate) {
        findings.add(new Finding(
                List.of(rule, subject),
                size,
                canStand,
                new Violation(
                        rule,
                        stop.flight().name(),
                        "crew " + crew.name() + " " + predicate,
                        Violation.Excuse.NONE,
                        crew.name() + " " + report)));
    }
}
