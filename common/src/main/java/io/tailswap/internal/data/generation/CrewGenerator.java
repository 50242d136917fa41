package io.tailswap.internal.data.generation;

import io.tailswap.internal.maths.random.Purpose;
import io.tailswap.internal.maths.random.RandomKey;
import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.model.scenario.Crew;
import io.tailswap.internal.model.scenario.Crews;
import io.tailswap.internal.model.scenario.DutyLimit;
import io.tailswap.internal.model.scenario.Flight;
import io.tailswap.internal.model.scenario.Period;
import io.tailswap.internal.model.scenario.Scenario;
import io.tailswap.internal.model.scenario.Staffing;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Makes up legal duties for a schedule, and reserves. Each crew works one duty. It flies whole trips from one hub to the
 * next, mostly on one aircraft, and ends with time to spare.
 */
public final class CrewGenerator {
    /** The minutes that a duty leaves below its limit, where it can. */
    private static final int SPARE = 45;

    /** A longer time on the ground ends a duty. */
    private static final int LONGEST_SIT = 180;

    /** The minutes beyond the least connection that a change of aircraft gets. */
    private static final int CHANGE_SPARE = 15;

    private static final double CHANCE_OF_CHANGE = 0.25;

    /** An airport is a hub if it has this share of the departures of the busiest one. */
    private static final double HUB_SHARE = 0.3;

    private static final int CREWS_PER_RESERVE = 12;

    private final Schedule schedule;
    private final Crews terms;
    private final SplittableRandom random;
    private final List<List<Flight>> duties = new ArrayList<>();

    /** By airport, the duties that end there so far. */
    private final Map<String, List<List<Flight>>> waiting = new HashMap<>();

    private CrewGenerator(Scenario day, Crews terms, long seed) {
        schedule = new Schedule(day);
        this.terms = terms;
        random = RandomKey.of(seed, Purpose.GENERATION, 0)
                .child(RandomKey.numberOf("crews"))
                .sequence();
    }

    /** The day with crews on these terms. A flight that is too long for any duty gets none. */
    public static Scenario addTo(Scenario day, Crews terms, long seed) {
        CrewGenerator generator = new CrewGenerator(day, terms, seed);
        generator.trips().forEach(generator::assign);
        Map<String, String> crewOfFlight = new HashMap<>();
        List<Crew> crews = new ArrayList<>();
        for (List<Flight> duty : generator.duties) {
            Crew crew = new Crew(
                    nameOf("C", crews.size(), generator.duties.size()),
                    duty.get(0).origin(),
                    generator.reportFor(duty),
                    false,
                    List.of(generator.typeOf(duty)),
                    true);
            duty.forEach(flight -> crewOfFlight.put(flight.name(), crew.name()));
            crews.add(crew);
        }
        crews.addAll(generator.reserves());
        return day.toBuilder()
                .crews(terms.withMembers(crews))
                .flights(day.flights().stream()
                        .map(flight -> flight.withStaffing(
                                new Staffing(crewOfFlight.getOrDefault(flight.name(), Staffing.NO_CREW), List.of())))
                        .toList())
                .build();
    }

    /** The runs of one aircraft's flights from a hub to the next, cut where one duty could not hold them. */
    private List<List<Flight>> trips() {
        List<Flight> flights = schedule.scenario().flights();
        Map<String, Long> departures =
                flights.stream().collect(Collectors.groupingBy(Flight::origin, Collectors.counting()));
        double ofHub = HUB_SHARE * Collections.max(departures.values());
        List<List<Flight>> trips = new ArrayList<>();
        Map<String, List<Flight>> open = new HashMap<>();
        for (Flight flight : flights) {
            List<Flight> trip = flight.hasAircraft() ? open.get(flight.aircraft()) : null;
            if (trip == null
                    || departures.getOrDefault(flight.origin(), 0L) >= ofHub
                    || !canGoOn(trip, List.of(flight))) {
                trip = new ArrayList<>();
                trips.add(trip);
                open.put(flight.aircraft(), trip);
            }
            trip.add(flight);
        }
        return trips;
    }

    private void assign(List<Flight> trip) {
        if (!fits(trip, 0)) {
            return;
        }
        List<List<Flight>> present = waiting.computeIfAbsent(trip.get(0).origin(), airport -> new ArrayList<>());
        present.removeIf(duty -> groundBetween(duty, trip) > LONGEST_SIT);
        boolean changes = random.nextDouble() < CHANCE_OF_CHANGE;
        Comparator<List<Flight>> preference = Comparator.comparing(duty -> staysOnAircraft(duty, trip) == changes);
        List<Flight> duty = present.stream()
                .filter(one -> canGoOn(one, trip))
                .min(preference)
                .orElseGet(ArrayList::new);
        if (duty.isEmpty()) {
            duties.add(duty);
        }
        present.remove(duty);
        duty.addAll(trip);
        waiting.computeIfAbsent(lastOf(duty).destination(), airport -> new ArrayList<>())
                .add(duty);
    }

    private boolean canGoOn(List<Flight> duty, List<Flight> more) {
        int ground = groundBetween(duty, more);
        return lastOf(duty).destination().equals(more.get(0).origin())
                && ground <= LONGEST_SIT
                && ground >= (staysOnAircraft(duty, more) ? 0 : terms.minConnection() + CHANGE_SPARE)
                && typeOf(duty).equals(typeOf(more))
                && fits(Stream.concat(duty.stream(), more.stream()).toList(), SPARE);
    }

    private boolean fits(List<Flight> duty, int spare) {
        Instant report = reportFor(duty);
        DutyLimit limit = terms.limitAt(LocalTime.ofInstant(
                report, schedule.airport(duty.get(0).origin()).timeZone()));
        return new Period(report, lastOf(duty).arrival()).minutes() + spare <= limit.period(duty.size())
                && duty.stream().mapToInt(Flight::blockMinutes).sum()
                        <= Objects.requireNonNullElse(limit.maxFlying(), Integer.MAX_VALUE)
                && duty.size() <= Objects.requireNonNullElse(limit.maxFlights(), Integer.MAX_VALUE);
    }

    /** On call, at the airports where most flights of each type start. */
    private List<Crew> reserves() {
        List<List<String>> places = new ArrayList<>();
        duties.stream()
                .collect(Collectors.groupingBy(this::typeOf, TreeMap::new, Collectors.toList()))
                .forEach((type, ofType) -> {
                    Map<String, Double> claims = ofType.stream()
                            .flatMap(List::stream)
                            .collect(Collectors.groupingBy(
                                    Flight::origin, TreeMap::new, Collectors.summingDouble(flight -> 1)));
                    Map<String, Integer> given = new HashMap<>();
                    for (int left = ofType.size(); left > 0; left -= CREWS_PER_RESERVE) {
                        String base = Collections.max(
                                        claims.entrySet(),
                                        Comparator.comparingDouble(claim ->
                                                claim.getValue() / (1 + given.getOrDefault(claim.getKey(), 0))))
                                .getKey();
                        given.merge(base, 1, Integer::sum);
                        places.add(List.of(base, type));
                    }
                });
        return IntStream.range(0, places.size())
                .mapToObj(i -> new Crew(
                        nameOf("R", i, places.size()),
                        places.get(i).get(0),
                        null,
                        true,
                        List.of(places.get(i).get(1)),
                        true))
                .toList();
    }

    private Instant reportFor(List<Flight> duty) {
        return duty.get(0).departure().minus(Duration.ofMinutes(terms.briefing()));
    }

    private String typeOf(List<Flight> duty) {
        return schedule.rules().fit().typeOf(duty.get(0));
    }

    private static boolean staysOnAircraft(List<Flight> duty, List<Flight> more) {
        return more.get(0).hasAircraft()
                && lastOf(duty).aircraft().equals(more.get(0).aircraft());
    }

    private static int groundBetween(List<Flight> duty, List<Flight> more) {
        return new Period(lastOf(duty).arrival(), more.get(0).departure()).minutes();
    }

    private static Flight lastOf(List<Flight> duty) {
        return duty.get(duty.size() - 1);
    }

    /** Padded with zeros, so that names sort by number. */
    private static String nameOf(String prefix, int index, int count) {
        String number = String.valueOf(index + 1);
        return prefix + "0".repeat(String.valueOf(count).length() - number.length()) + number;
    }
}
