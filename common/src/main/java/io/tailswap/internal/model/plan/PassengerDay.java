package io.tailswap.internal.model.plan;

import io.tailswap.internal.model.passengers.LegTimetable;
import io.tailswap.internal.model.passengers.Party;
import io.tailswap.internal.model.passengers.Seating;
import io.tailswap.internal.model.rules.PassengerGroup;
import io.tailswap.internal.model.rules.PassengerRules;
import io.tailswap.internal.model.rules.RuleSet;
import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.model.rules.Seats;
import io.tailswap.internal.model.scenario.Cabin;
import io.tailswap.internal.model.scenario.Flight;
import io.tailswap.internal.model.scenario.Rebooking;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * The passengers of a plan, if the day goes as planned. The plan's rebookings come first, as far as they are possible.
 * Then passengers take their booked seats. The rest are rebooked greedily, starting with those who are dearest to give up.
 */
public final class PassengerDay {

    /** The order in which groups get seats that are scarce. */
    public static final Comparator<PassengerGroup> PRIORITY = Comparator.comparingDouble(
                    (PassengerGroup group) -> -group.prices().givenUp())
            .thenComparingInt(PassengerGroup::number);

    private final PassengerRules rules;
    private final List<String> legNames = new ArrayList<>();
    private final Map<String, Integer> addedLegs = new HashMap<>();
    private final LegTimetable timetable;
    private final Seating seating;
    private final List<Rebooking> impossible = new ArrayList<>();

    /** The passengers of a day that has itineraries. */
    public PassengerDay(Schedule schedule, Plan plan) {
        this(schedule, plan, 0);
    }

    /** The same, on a timetable that has room for so many more flights. */
    public PassengerDay(Schedule schedule, Plan plan, int spareLegs) {
        rules = schedule.rules().passengers();
        rules.legs().forEach(leg -> legNames.add(leg.name()));
        timetable = new LegTimetable(rules, plan.ferries().size() + spareLegs);
        plan.rotations().forEach((tail, legs) -> legs.forEach(leg -> operate(schedule, tail, leg)));
        seating = new Seating(timetable);
        plan.rebookings().forEach(this::follow);
        List<PassengerGroup> groups = rules.groups().stream().sorted(PRIORITY).toList();
        groups.forEach(group ->
                seating.seat(group, seating.unseated(group), group.booking().seats()));
        groups.forEach(group -> seating.seatCheapest(group, seating.unseated(group)));
        seating.commit();
    }

    /** A change to it shows in this day's figures and rebookings. */
    public Seating seating() {
        return seating;
    }

    public LegTimetable timetable() {
        return timetable;
    }

    /** The number of a leg of the plan, or of one that no plan changes. */
    public Optional<Integer> findLeg(String name) {
        return rules.findLeg(name).or(() -> Optional.ofNullable(addedLegs.get(name)));
    }

    public String nameOf(int leg) {
        return legNames.get(leg);
    }

    /** The plan's rebookings that could not be followed in full. */
    public List<Rebooking> impossibleRebookings() {
        return Collections.unmodifiableList(impossible);
    }

    /** Everyone who does not travel as booked, in the order of the groups. */
    public List<Rebooking> rebookings() {
        return rebookingsOf(seating, legNames::get);
    }

    /** The same for any seating, given the names of its legs. */
    public static List<Rebooking> rebookingsOf(Seating seating, IntFunction<String> names) {
        return movedParties(seating).stream()
                .map(party -> new Rebooking(
                        party.group().itinerary().name(),
                        party.passengers(),
                        IntStream.of(party.journey())
                                .map(Seats::legOf)
                                .mapToObj(names)
                                .toList(),
                        IntStream.of(party.journey())
                                .map(Seats::cabinOf)
                                .mapToObj(Cabin.ALL::get)
                                .toList()))
                .toList();
    }

    /** The parties of the {@link #rebookings}, in the same order. */
    public static List<Party> movedParties(Seating seating) {
        return seating.parties().stream()
                .filter(party -> !party.isAsBooked())
                .sorted(Comparator.comparingInt((Party party) -> party.group().number())
                        .thenComparing(Party::journey, Arrays::compare))
                .toList();
    }

    /** The time at which the last of a flight's passengers is ready for it, if it has any. */
    public OptionalInt readyFor(Flight flight) {
        int leg = findLeg(flight.name()).orElseThrow();
        return seating.partiesOn(leg).stream()
                .mapToInt(party -> timetable.readyFor(party.group(), party.journey(), party.positionOf(leg)))
                .max();
    }

    public PassengerFigures figures() {
        List<Party> parties = seating.parties();
        return new PassengerFigures(
                parties.stream()
                        .mapToDouble(party -> party.passengers() * party.cost())
                        .sum(),
                rules.groups().stream()
                        .filter(group -> breakOf(group) == BookingBreak.MISSED_CONNECTION)
                        .mapToInt(PassengerGroup::passengers)
                        .sum(),
                parties.stream()
                        .filter(party -> !party.isGivenUp() && !party.group().keepsFlights(party.journey()))
                        .mapToInt(Party::passengers)
                        .sum(),
                parties.stream()
                        .filter(Party::isGivenUp)
                        .mapToInt(Party::passengers)
                        .sum());
    }

    /** The first thing that stops a group from taking its booked flights. */
    public BookingBreak breakOf(PassengerGroup group) {
        int[] booked = group.booking().seats();
        for (int i = 0; i < booked.length; i++) {
            if (booked[i] == Seats.GONE) {
                return BookingBreak.MISSED_CONNECTION;
            }
            int leg = Seats.legOf(booked[i]);
            if (booked[i] == Seats.NONE || !timetable.operates(leg)) {
                return BookingBreak.CANCELLATION;
            }
            if (timetable.departure(leg) < timetable.readyFor(group, booked, i)) {
                return BookingBreak.MISSED_CONNECTION;
            }
        }
        return BookingBreak.NONE;
    }

    private void operate(Schedule schedule, String tail, Leg leg) {
        Flight flight = leg.flight();
        int number = flight.isFerry() ? legNames.size() : schedule.indexOf(flight);
        if (flight.isFerry()) {
            addedLegs.put(flight.name(), number);
            legNames.add(flight.name());
            timetable.define(
                    number,
                    schedule.airportNumber(flight.origin()),
                    schedule.airportNumber(flight.destination()),
                    rules.haulOf(flight.origin(), flight.destination(), flight.blockMinutes()));
        }
        RuleSet day = schedule.rules();
        timetable.operate(
                number,
                day.departure(flight, leg.delay()),
                day.arrival(flight, leg.delay()),
                day.seatsOn(tail, flight, day.departure(flight, leg.delay())));
    }

    private void follow(Rebooking rebooking) {
        int[] journey = IntStream.range(0, rebooking.flights().size())
                .map(i -> findLeg(rebooking.flights().get(i))
                        .map(leg -> Seats.of(leg, rebooking.cabins().get(i).index()))
                        .orElse(Seats.NONE))
                .toArray();
        int seated = rules.findGroup(rebooking.itinerary())
                .map(group -> seating.seat(group, Math.min(rebooking.passengers(), seating.unseated(group)), journey))
                .orElse(0);
        if (seated < rebooking.passengers()) {
            impossible.add(rebooking);
        }
    }
}
