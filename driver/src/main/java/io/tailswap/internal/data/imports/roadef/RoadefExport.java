package io.tailswap.internal.data.imports.roadef;

import io.tailswap.internal.files.field.ValueType;
import io.tailswap.internal.files.input.AtomicFile;
import io.tailswap.internal.files.problem.InputException;
import io.tailswap.internal.files.problem.Problem;
import io.tailswap.internal.files.problem.Problems;
import io.tailswap.internal.model.plan.Assignment;
import io.tailswap.internal.model.plan.Leg;
import io.tailswap.internal.model.plan.PassengerDay;
import io.tailswap.internal.model.plan.Plan;
import io.tailswap.internal.model.rules.PassengerGroup;
import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.model.scenario.Cabin;
import io.tailswap.internal.model.scenario.Flight;
import io.tailswap.internal.model.scenario.Itinerary;
import io.tailswap.internal.model.scenario.OtherService;
import io.tailswap.internal.model.scenario.Period;
import io.tailswap.internal.model.scenario.Rebooking;
import io.tailswap.internal.model.scenario.Scenario;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes a plan for a complete import as a solution to the challenge. */
public final class RoadefExport {

    private static final String ITINERARIES = "sol_itineraries.csv";
    private static final String ROTATIONS = "sol_rotations.csv";

    /** The files of a solution. */
    public static final List<String> FILES = List.of(ITINERARIES, ROTATIONS);

    private static final String CANCELLED = "cancelled";

    private final Schedule schedule;
    private final Plan plan;
    private final Map<String, Key> keys = new HashMap<>();

    /** How the challenge names a leg. */
    private record Key(String number, LocalDate date) {}

    /**
     * Prepares the solution.
     *
     * @throws InputException if the scenario is not a complete import
     */
    public RoadefExport(Schedule schedule, Plan plan) {
        this.schedule = schedule;
        this.plan = plan;
        Scenario scenario = schedule.scenario();
        if (!scenario.hasItineraries()) {
            throw notImported("The scenario has no itineraries.");
        }
        scenario.flights().forEach(flight -> addKey(flight.name(), flight.departure()));
        scenario.bookings()
                .services()
                .forEach(service -> addKey(service.name(), service.block().from()));
        long number = keys.values().stream()
                .map(Key::number)
                .filter(text -> text.matches("\\d{1,9}"))
                .mapToLong(Long::parseLong)
                .max()
                .orElse(0);
        for (Leg added : plan.ferries()) {
            keys.put(
                    added.flight().name(),
                    new Key(String.valueOf(++number), dateOf(added.block().from())));
        }
    }

    public void writeTo(Path folder) {
        AtomicFile.write(folder.resolve(ITINERARIES), closed(itineraries()));
        AtomicFile.write(folder.resolve(ROTATIONS), closed(rotations()));
    }

    private List<String> rotations() {
        List<String> lines = new ArrayList<>();
        for (Flight flight : schedule.scenario().flights()) {
            if (schedule.findOpen(flight.name()).isPresent()) {
                Assignment assignment = plan.assignmentOf(flight);
                lines.add(lineOf(
                        flight,
                        flight.delayedBy(assignment.delay()),
                        Objects.requireNonNullElse(assignment.aircraft(), CANCELLED)));
            } else {
                lines.add(lineOf(
                        flight,
                        schedule.expectedBlock(flight),
                        schedule.isGivenCancelled(flight) ? CANCELLED : flight.aircraft()));
            }
        }
        plan.ferries()
                .forEach(added -> lines.add(
                        lineOf(added.flight(), added.block(), added.flight().aircraft())));
        for (OtherService bus : schedule.scenario().bookings().services()) {
            if (bus.operator() == null) {
                throw notImported("The service %s has no operator.".formatted(Problems.quote(bus.name())));
            }
            lines.add(lineOf(
                    new Flight(
                            bus.name(),
                            bus.origin(),
                            bus.destination(),
                            bus.block().from(),
                            bus.block().to(),
                            bus.operator(),
                            0),
                    bus.block(),
                    bus.operator()));
        }
        return lines;
    }

    private String lineOf(Flight flight, Period block, String vehicle) {
        Key key = keyOf(flight.name());
        String previous = flight.terms().continues().stream()
                .findFirst()
                .map(name -> keyOf(name).number())
                .orElse(RoadefLeg.NO_PREVIOUS);
        return String.join(
                " ",
                key.number(),
                flight.origin(),
                flight.destination(),
                clock(block.from(), key.date()),
                clock(block.to(), key.date()),
                previous,
                RoadefLine.DATE.format(key.date()),
                vehicle);
    }

    /** Lines without legs come first. The challenge's checker would otherwise take them for stranded like the line before. */
    private List<String> itineraries() {
        Map<String, List<Rebooking>> moves = new PassengerDay(schedule, plan)
                .rebookings().stream().collect(Collectors.groupingBy(Rebooking::itinerary));
        List<String> withoutLegs = new ArrayList<>();
        List<String> withLegs = new ArrayList<>();
        for (Itinerary booked : schedule.scenario().bookings().itineraries()) {
            int boarded = schedule.rules()
                    .passengers()
                    .findGroup(booked.name())
                    .map(PassengerGroup::boarded)
                    .orElse(0);
            String behind = legs(booked.flights().subList(0, boarded), booked.cabins());
            int unmoved = booked.passengers();
            for (Rebooking move : moves.getOrDefault(booked.name(), List.of())) {
                String line = headOf(booked, move.passengers())
                        + behind
                        + (move.isGivenUp() ? " " + CANCELLED : legs(move.flights(), move.cabins()));
                (move.isGivenUp() && boarded == 0 ? withoutLegs : withLegs).add(line);
                unmoved -= move.passengers();
            }
            if (unmoved > 0) {
                withLegs.add(headOf(booked, unmoved) + legs(booked.flights(), booked.cabins()));
            }
        }
        return Stream.concat(withoutLegs.stream(), withLegs.stream()).toList();
    }

    private static String headOf(Itinerary booked, int passengers) {
        return String.join(
                " ",
                booked.name(),
                booked.homeward() ? "R" : "A",
                ValueType.digits(booked.fare()),
                String.valueOf(passengers));
    }

    private String legs(List<String> flights, List<Cabin> cabins) {
        return IntStream.range(0, flights.size())
                .mapToObj(i -> {
                    Key key = keyOf(flights.get(i));
                    return String.join(
                            " ",
                            "",
                            key.number(),
                            RoadefLine.DATE.format(key.date()),
                            cabins.get(i).letter());
                })
                .collect(Collectors.joining());
    }

    /** A leg's date is that of its departure, or an earlier one if its times say +1. */
    private void addKey(String name, Instant departure) {
        Matcher parts = RoadefLeg.NAME.matcher(name);
        if (!parts.matches()) {
            throw notImported("The flight %s is not named like F4344/07.".formatted(Problems.quote(name)));
        }
        LocalDate date = Stream.iterate(dateOf(departure), day -> day.minusDays(1))
                .limit(10)
                .filter(day -> RoadefLeg.nameOf(parts.group(1), day).equals(name))
                .findFirst()
                .orElseThrow(() -> notImported("The flight %s does not leave on the day in its name.".formatted(name)));
        keys.put(name, new Key(parts.group(1), date));
    }

    private Key keyOf(String name) {
        return Objects.requireNonNull(keys.get(name), name);
    }

    private static String clock(Instant time, LocalDate date) {
        Duration since = Duration.between(RoadefLine.at(date, Duration.ZERO), time);
        return String.format(
                Locale.ROOT,
                "%02d:%02d%s",
                since.toHoursPart(),
                since.toMinutesPart(),
                since.toDays() > 0 ? "+" + since.toDays() : "");
    }

    private static LocalDate dateOf(Instant time) {
        return LocalDate.ofInstant(time, ZoneOffset.UTC);
    }

    private static String closed(List<String> lines) {
        return lines.stream().map(line -> line + "\n").collect(Collectors.joining("", "", "#\n"));
    }

    private InputException notImported(String fault) {
        return new InputException(new Problem(
                schedule.scenario().name(), 0, fault, "Give a scenario that import roadef --complete has made."));
    }
}
