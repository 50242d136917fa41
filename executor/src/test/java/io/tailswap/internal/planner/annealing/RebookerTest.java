package io.tailswap.internal.planner.annealing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.tailswap.internal.data.generation.DayGenerator;
import io.tailswap.internal.data.generation.DisruptionKind;
import io.tailswap.internal.fixture.Journeys;
import io.tailswap.internal.fixture.Timetable;
import io.tailswap.internal.model.passengers.Seating;
import io.tailswap.internal.model.plan.Assignment;
import io.tailswap.internal.model.plan.Leg;
import io.tailswap.internal.model.plan.PassengerDay;
import io.tailswap.internal.model.plan.Plan;
import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.model.scenario.Aircraft;
import io.tailswap.internal.model.scenario.Cabin;
import io.tailswap.internal.model.scenario.Flight;
import io.tailswap.internal.model.scenario.Itinerary;
import io.tailswap.internal.model.scenario.Period;
import io.tailswap.internal.model.scenario.Scenario;
import io.tailswap.internal.solver.Deadline;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RebookerTest {

    private static final List<String> AIRPORTS = List.of("AAA", "BBB", "CCC", "HUB");
    private static final int DAYS = 400;

    @Test
    void matchesBruteForceOnTinyDays() {
        int contested = 0;
        for (long seed = 0; seed < DAYS; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            Schedule schedule = new Schedule(tinyDay(random));
            Plan plan = Plan.of(
                    schedule,
                    flight -> random.nextInt(5) == 0
                            ? Assignment.CANCELLED
                            : new Assignment(flight.aircraft(), random.nextInt(3) == 0 ? random.nextInt(200) : 0));
            double least = new BruteForce(schedule.scenario(), plan).least();

            assertThat(new PassengerDay(schedule, Rebooker.applyTo(schedule, plan))
                            .figures()
                            .cost())
                    .as("seed %s", seed)
                    .isCloseTo(least, within(1e-6));
            contested += new PassengerDay(schedule, plan).figures().cost() > least + 1e-6 ? 1 : 0;
        }
        assertThat(contested)
                .as("days on which greedy rebooking is not the best")
                .isGreaterThan(DAYS / 20);
    }

    @Test
    void seatPricingComesWithinOnePerCentOfTheLinearProgram() {
        Schedule schedule = new Schedule(DayGenerator.withItineraries(30, DisruptionKind.NONE, 1, Journeys.TARIFF));
        SplittableRandom random = new SplittableRandom(1);
        Plan plan = Plan.of(
                schedule, flight -> random.nextInt(6) == 0 ? Assignment.CANCELLED : Assignment.asScheduled(flight));
        Seating seating = new PassengerDay(schedule, plan).seating();
        double greedy = seating.cost();
        double bound = new RebookingProgram(seating)
                .solve(Deadline.never()).orElseThrow().stream()
                        .mapToDouble(flow -> flow.cost * flow.passengers)
                        .sum();

        new Rebooker(seating, new SeatAuction(seating)).improve(Deadline.never());

        assertThat(greedy).isGreaterThan(1.02 * bound);
        assertThat(seating.cost()).isBetween(bound - 1, 1.01 * bound);
    }

    /** Each flight has an aircraft of its own, with very few seats. */
    private static Scenario tinyDay(SplittableRandom random) {
        List<Flight> flights = new ArrayList<>();
        List<Aircraft> fleet = new ArrayList<>();
        for (int number = 1; number <= 12; number++) {
            int origin = random.nextInt(AIRPORTS.size());
            Instant departure = Timetable.at("06:00").plusSeconds(60L * random.nextInt(600));
            flights.add(new Flight(
                    "TS" + number,
                    AIRPORTS.get(origin),
                    AIRPORTS.get((origin + random.nextInt(1, AIRPORTS.size())) % AIRPORTS.size()),
                    departure,
                    departure.plusSeconds(3600),
                    "A" + number,
                    0));
            fleet.add(Aircraft.withDefaults("A" + number)
                    .withLimits(Aircraft.Limits.NONE.withSeats(random.nextInt(1, 4)))
                    .withDetails(new Aircraft.Details(null, 0, number == 1 ? 1 : random.nextInt(2), null, null)));
        }
        Scenario day = Scenario.builder("tiny", Timetable.period("05:00", "24:00"))
                .flights(flights)
                .fleet(fleet)
                .build();
        List<Itinerary> itineraries = new ArrayList<>();
        while (itineraries.size() < 5) {
            List<Flight> path = Journeys.anyPath(day, random, 2);
            Flight first = path.get(0);
            Flight last = path.get(path.size() - 1);
            if (path.size() == 1
                    || (!last.destination().equals(first.origin())
                            && new Period(first.arrival(), last.departure()).minutes() >= 30)) {
                itineraries.add(new Itinerary(
                        "I" + itineraries.size(),
                        random.nextInt(1, 3),
                        path.stream().map(Flight::name).toList(),
                        Collections.nCopies(path.size(), random.nextInt(3) == 0 ? Cabin.BUSINESS : Cabin.ECONOMY),
                        0,
                        false,
                        null));
            }
        }
        return Journeys.with(day, itineraries, List.of()).build();
    }

    /** Tries every journey for every passenger. It reads the scenario for itself, and has {@link Journeys#TARIFF} written out. */
    private static final class BruteForce {

        private final Scenario scenario;
        private final List<Leg> legs;
        private final Map<String, Integer> room = new HashMap<>();
        private final List<List<Choice>> choicesByPassenger = new ArrayList<>();
        private double least = Double.POSITIVE_INFINITY;

        private record Choice(List<String> seats, double cost) {}

        BruteForce(Scenario scenario, Plan plan) {
            this.scenario = scenario;
            legs = plan.legs().toList();
            for (Leg leg : legs) {
                Aircraft aircraft = scenario.fleet().stream()
                        .filter(one -> one.name().equals(leg.flight().aircraft()))
                        .findFirst()
                        .orElseThrow();
                room.put(leg.flight().name() + "B", aircraft.details().businessSeats());
                room.put(
                        leg.flight().name() + "E",
                        aircraft.limits().seats() - aircraft.details().businessSeats());
            }
            for (Itinerary itinerary : scenario.bookings().itineraries()) {
                choicesByPassenger.addAll(Collections.nCopies(itinerary.passengers(), choicesOf(itinerary)));
            }
        }

        double least() {
            search(0, 0);
            return least;
        }

        private void search(int passenger, double cost) {
            if (cost >= least || passenger == choicesByPassenger.size()) {
                least = Math.min(least, cost);
                return;
            }
            for (Choice choice : choicesByPassenger.get(passenger)) {
                if (choice.seats().stream().allMatch(seat -> room.get(seat) > 0)) {
                    choice.seats().forEach(seat -> room.merge(seat, -1, Integer::sum));
                    search(passenger + 1, cost + choice.cost());
                    choice.seats().forEach(seat -> room.merge(seat, 1, Integer::sum));
                }
            }
        }

        private List<Choice> choicesOf(Itinerary itinerary) {
            List<Flight> booked = itinerary.flights().stream()
                    .map(name -> scenario.flights().stream()
                            .filter(flight -> flight.name().equals(name))
                            .findFirst()
                            .orElseThrow())
                    .toList();
            Flight last = booked.get(booked.size() - 1);
            List<List<Leg>> paths =
                    pathsFrom(booked.get(0).origin(), booked.get(0).departure(), last.destination(), booked.size() + 2);
            Instant asBooked = paths.stream()
                    .filter(path -> path.stream().map(Leg::flight).toList().equals(booked))
                    .map(BruteForce::arrivalOf)
                    .findFirst()
                    .orElse(Instant.MAX);
            double denied = scenario.costs().remedies().leftPassenger();
            List<Choice> choices =
                    new ArrayList<>(List.of(new Choice(List.of(), 1000 + (asBooked.equals(Instant.MAX) ? 0 : denied))));
            for (List<Leg> path : paths) {
                int delay = Math.max(0, new Period(last.arrival(), arrivalOf(path)).minutes());
                double cost = delay
                        + (delay >= 180 ? 50 : 0)
                        + (path.stream().map(Leg::flight).toList().equals(booked) ? 0 : 2)
                        + (arrivalOf(path).isAfter(asBooked) ? denied : 0);
                for (int inEconomy = 0; inEconomy < 1 << path.size(); inEconomy++) {
                    int mask = inEconomy;
                    choices.add(new Choice(
                            IntStream.range(0, path.size())
                                    .mapToObj(i -> path.get(i).flight().name() + ((mask >> i & 1) == 1 ? "E" : "B"))
                                    .toList(),
                            cost + (itinerary.cabins().get(0) == Cabin.BUSINESS ? 30 * Integer.bitCount(mask) : 0)));
                }
            }
            choices.sort(Comparator.comparingDouble(Choice::cost));
            return choices;
        }

        private List<List<Leg>> pathsFrom(String airport, Instant ready, String destination, int most) {
            List<List<Leg>> paths = new ArrayList<>();
            for (Leg leg : legs) {
                if (most > 0
                        && leg.flight().origin().equals(airport)
                        && !leg.block().from().isBefore(ready)) {
                    List<List<Leg>> rests = leg.flight().destination().equals(destination)
                            ? List.of(List.of())
                            : pathsFrom(
                                    leg.flight().destination(),
                                    leg.block().to().plusSeconds(1800),
                                    destination,
                                    most - 1);
                    rests.forEach(rest -> paths.add(
                            Stream.concat(Stream.of(leg), rest.stream()).toList()));
                }
            }
            return paths;
        }

        private static Instant arrivalOf(List<Leg> path) {
            return path.get(path.size() - 1).block().to();
        }
    }
}
