package io.tailswap.internal.planner.network;

import io.tailswap.internal.model.rules.AircraftRules;
import io.tailswap.internal.model.rules.Rotation;
import io.tailswap.internal.model.rules.RuleSet;
import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.model.scenario.Aircraft;
import io.tailswap.internal.model.scenario.Airport;
import io.tailswap.internal.model.scenario.Flight;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Describes the aircraft of a schedule for the network. */
final class TailBuilder {
    private final Schedule schedule;
    private final RuleSet rules;
    private final AircraftClasses classes;
    private final TurnSplit turns;
    private final List<String> airports;
    private final List<String> types;

    TailBuilder(Schedule schedule, AircraftClasses classes, TurnSplit turns) {
        this.schedule = schedule;
        this.classes = classes;
        this.turns = turns;
        rules = schedule.rules();
        airports = schedule.scenario().airports().stream().map(Airport::code).toList();
        types = schedule.scenario().fleet().stream()
                .map(Aircraft::type)
                .distinct()
                .sorted()
                .toList();
    }

    /** In the order of the fleet. */
    List<Tail> build() {
        List<Rotation> rotations = schedule.rotations();
        return IntStream.range(0, rotations.size())
                .mapToObj(number -> tailOf(number, rotations.get(number)))
                .toList();
    }

    private Tail tailOf(int number, Rotation rotation) {
        String name = rotation.aircraft().name();
        AircraftRules aircraft = rules.of(name);
        int inService = aircraft.groundings().stream()
                .filter(outage -> outage.from() <= 0)
                .mapToInt(AircraftRules.Outage::ready)
                .reduce(aircraft.availableFrom(), Math::max);
        // A lead is part of a turn, so it does not follow a repair. An absence keeps the flights themselves from
        // leaving too early.
        int longestLead = turns.longestLead(name, rotation.startAirport());
        int earliest = inService - longestLead;
        int readyForAny = Math.max(earliest, aircraft.landed() + turns.base(name, rotation.startAirport()));
        int type = Collections.binarySearch(types, rotation.aircraft().type());
        return new Tail(
                classes.numberOf(name),
                type,
                aircraft.coversEndPosition() ? type : types.size(),
                Collections.binarySearch(airports, rotation.startAirport()),
                Math.max(earliest, Math.min(readyForAny, readyForOwnFirstFlight(rotation))),
                readyForAny,
                rules.endPositions().scheduledAirport(number),
                limitsOf(aircraft, longestLead > 0 ? inService : 0));
    }

    private int readyForOwnFirstFlight(Rotation rotation) {
        Flight inbound = rotation.lastFlown();
        if (inbound == null || rotation.open().isEmpty()) {
            return Integer.MAX_VALUE;
        }
        String name = rotation.aircraft().name();
        Flight first = rotation.open().get(0);
        return rules.of(name).landed() + rules.turn(name, inbound, first) - turns.lead(name, first);
    }

    private TailLimits limitsOf(AircraftRules aircraft, int absentUntil) {
        List<TailLimits.Absence> absences = new ArrayList<>();
        if (absentUntil > 0) {
            absences.add(new TailLimits.Absence(Integer.MIN_VALUE, absentUntil));
        }
        aircraft.groundings().stream()
                .filter(outage -> outage.from() > 0)
                .forEach(outage -> absences.add(new TailLimits.Absence(outage.from(), outage.ready())));
        if (aircraft.availableUntil() < schedule.scenario().window().minutes()) {
            absences.add(new TailLimits.Absence(aircraft.availableUntil(), Integer.MAX_VALUE));
        }
        return new TailLimits(
                absences,
                aircraft.bannedAirports().stream()
                        .map(code -> Collections.binarySearch(airports, code))
                        .filter(airport -> airport >= 0)
                        .collect(Collectors.toSet()));
    }
}
