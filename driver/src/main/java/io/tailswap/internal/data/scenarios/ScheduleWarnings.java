package io.tailswap.internal.data.scenarios;

import io.tailswap.internal.files.field.Times;
import io.tailswap.internal.files.problem.Cause;
import io.tailswap.internal.files.problem.Place;
import io.tailswap.internal.files.problem.Problems;
import io.tailswap.internal.model.plan.CrewCheck;
import io.tailswap.internal.model.plan.Violation;
import io.tailswap.internal.model.rules.CrewRules;
import io.tailswap.internal.model.rules.ReopenedFlight;
import io.tailswap.internal.model.rules.Rotation;
import io.tailswap.internal.model.rules.RuleSet;
import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.model.scenario.Aircraft;
import io.tailswap.internal.model.scenario.Disruption;
import io.tailswap.internal.model.scenario.Flight;
import java.time.Instant;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/** Tells the user where the day that is planned differs from the one that the files seem to describe. */
final class ScheduleWarnings {
    private final Schedule schedule;
    private final Problems problems;
    private final Map<String, Place> places = new HashMap<>();

    private ScheduleWarnings(Schedule schedule, Map<Flight, Place> flights, Problems problems) {
        this.schedule = schedule;
        this.problems = problems;
        flights.forEach((flight, place) -> places.put(flight.name(), place));
    }

    static void report(Schedule schedule, Map<Flight, Place> flights, Problems problems) {
        ScheduleWarnings warnings = new ScheduleWarnings(schedule, flights, problems);
        schedule.overdueFlights().stream()
                .collect(Collectors.groupingBy(ReopenedFlight::reason, LinkedHashMap::new, Collectors.toList()))
                .values()
                .forEach(warnings::reopened);
        schedule.rotations().forEach(warnings::postponedChecks);
        schedule.openFlights().forEach(warnings::takeOffInClosure);
        warnings.enclosedGroundings();
        warnings.flightsWithoutAircraft();
        warnings.missingSeats();
        CrewCheck.inSchedule(schedule).forEach(warnings::breachInSchedule);
        schedule.rules().crews().forEach(warnings::laterFlightsOfSickCrew);
    }

    private void breachInSchedule(Violation breach) {
        problems.warn(
                Objects.requireNonNull(places.get(breach.flight())),
                "The schedule itself breaks the rule '%s': %s."
                        .formatted(breach.rule().label(), breach.message()),
                "Plans may let that stand if it can be flown, but not grow. check lists every such breach.",
                Cause.single(breach.rule().label()));
    }

    private void laterFlightsOfSickCrew(CrewRules crew) {
        schedule.laterFlightsOf(crew.crew()).stream()
                .filter(flight -> crew.later().isEmpty()
                        && flight.staffing().crew().equals(crew.crew().name()))
                .findFirst()
                .ifPresent(flight -> warn(
                        flight,
                        "%s is sick, and no plan finds a crew for its flights that land after the window, from %s on."
                                .formatted(crew.crew().name(), flight.name()),
                        "Find one yourself, or widen the window."));
    }

    /** Such a one is most often meant as news of an early repair. */
    private void enclosedGroundings() {
        List<Disruption.Grounding> all = schedule.scenario().disruptions(Disruption.Grounding.class);
        for (Disruption.Grounding inner : all) {
            all.stream()
                    .filter(outer -> outer.aircraft().equals(inner.aircraft())
                            && !outer.from().isAfter(inner.from())
                            && outer.ready().isAfter(inner.ready()))
                    .findFirst()
                    .ifPresent(outer -> problems.warn(
                            Place.of(SettingKeys.FILE),
                            "%s is not ready at %s, since another grounding holds it until %s."
                                    .formatted(inner.aircraft(), time(inner.ready()), time(outer.ready())),
                            "If the repair ends sooner, change that one, as with --set disruptions.0.ready=TIME."));
        }
    }

    private void flightsWithoutAircraft() {
        Set<String> types =
                schedule.scenario().fleet().stream().map(Aircraft::type).collect(Collectors.toSet());
        for (Flight flight : schedule.scenario().flights()) {
            if (!flight.hasAircraft() && !schedule.isGivenCancelled(flight)) {
                String type = flight.terms().type();
                boolean flown = types.contains(type);
                problems.warn(
                        placeOf(flight),
                        flight.name() + " has no aircraft"
                                + (flown ? "." : ", and the fleet has none of its type " + type + "."),
                        flown
                                ? "If it is open, plans find it one or cancel it."
                                : "Check the type, or add such an aircraft to aircraft.csv.",
                        Cause.single(flown ? "no aircraft" : "no " + type));
            }
        }
    }

    private void missingSeats() {
        List<Aircraft> fleet = schedule.scenario().fleet();
        List<String> unknown = fleet.stream()
                .filter(aircraft -> aircraft.limits().seats() == null)
                .map(Aircraft::name)
                .toList();
        if (schedule.scenario().recovery().remedies().typeSwaps()
                && !schedule.scenario().hasItineraries()
                && !unknown.isEmpty()
                && fleet.stream().map(Aircraft::type).distinct().count() > 1) {
            problems.warn(
                    Place.of(AircraftTable.TABLE.file()),
                    "Type swaps are allowed, but the seats of %s%s are not given, so any number of passengers will fit."
                            .formatted(
                                    unknown.get(0),
                                    unknown.size() == 1 ? "" : " and " + (unknown.size() - 1) + " more"),
                    "Add the column seats.");
        }
    }

    /** One warning for all the flights that have the same reason. */
    private void reopened(List<ReopenedFlight> alike) {
        Flight first = alike.get(0).flight();
        String reason = alike.get(0).reason();
        if (alike.size() == 1) {
            warn(
                    first,
                    "%s was due to leave at %s, before the window, but is taken not to have left: %s. Plans may change it."
                            .formatted(first.name(), time(first.departure()), reason),
                    "If it has left, give its actual_departure.");
        } else {
            String names =
                    alike.stream().map(reopened -> reopened.flight().name()).collect(Collectors.joining(", "));
            warn(
                    first,
                    "%s flights were due to leave before the window, but are taken not to have left (%s): %s. Plans may change them."
                            .formatted(alike.size(), reason, names),
                    "For any that has left, give its actual_departure.");
        }
    }

    private void postponedChecks(Rotation rotation) {
        Flight inbound = rotation.lastFlown();
        for (Rotation.Check check : rotation.checks()) {
            if (inbound != null && check.postponed()) {
                warn(
                        inbound,
                        "%s brings %s to %s after its check is due, so the check is taken to last from %s to %s."
                                .formatted(
                                        inbound.name(),
                                        inbound.aircraft(),
                                        check.airport(),
                                        time(check.period().from()),
                                        time(check.period().to())),
                        "If it ends sooner, change its times in maintenance.csv.");
            }
        }
    }

    private void takeOffInClosure(Flight flight) {
        RuleSet rules = schedule.rules();
        if (!schedule.isGivenCancelled(flight) && rules.isCaughtTaxiing(flight, rules.leastDelay(flight))) {
            warn(
                    flight,
                    "%s leaves the gate before %s closes, but cannot reach the runway in time. The simulation and the improved plans hold it."
                            .formatted(flight.name(), flight.origin()),
                    "Set recovery.count_taxiing to true to plan around it.");
        }
    }

    private void warn(Flight flight, String fault, String remedy) {
        problems.warn(placeOf(flight), fault, remedy);
    }

    private String time(Instant instant) {
        return Times.format(instant, schedule.scenario().timeZone());
    }

    /** A flight that a plan in force has added has no line. */
    private Place placeOf(Flight flight) {
        return places.getOrDefault(flight.name(), Place.of("--base"));
    }
}
