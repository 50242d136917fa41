package io.tailswap.internal.model.plan;

import io.tailswap.internal.model.passengers.LegTimetable;
import io.tailswap.internal.model.passengers.Party;
import io.tailswap.internal.model.rules.PassengerGroup;
import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.model.rules.Seats;
import io.tailswap.internal.model.scenario.Airport;
import io.tailswap.internal.model.scenario.Rebooking;
import io.tailswap.internal.model.scenario.Scenario;
import java.time.Instant;
import java.time.LocalTime;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A rebooking, with what people want to know about it.
 *
 * @param bookedFlights those that were ahead of the passengers
 * @param origin where the passengers are, or are flying to
 * @param arrival null if they are given up
 * @param delay minutes at the destination
 * @param overnightAt the airport at which they must now spend a night, if any. Those who are given up spend it at the origin.
 * @param cost of all of them
 */
public record PassengerMove(
        Rebooking rebooking,
        List<String> bookedFlights,
        String origin,
        String destination,
        Reason reason,
        @Nullable Instant arrival,
        int delay,
        @Nullable String overnightAt,
        double cost) {

    /** A wait counts as a night if it spans this local time and is this long. */
    private static final LocalTime NIGHT = LocalTime.of(3, 0);

    private static final int SHORTEST_NIGHT = 240;

    /** Why passengers are moved. */
    public enum Reason {
        CANCELLATION,
        MISSED_CONNECTION,
        /** The booked flights work, but the seat is needed or is not there. */
        NO_SEAT,
        /** The booked flights are late, and the new ones arrive no later. */
        DELAY,
        /** The same flights, in another cabin. */
        CABIN;

        /** Its name in files. */
        public String label() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    /** The moves of a plan for a day with itineraries, in the order of {@link PassengerDay#rebookings()}. */
    public static List<PassengerMove> allOf(Schedule schedule, Plan plan) {
        PassengerDay day = new PassengerDay(schedule, plan);
        List<Party> parties = PassengerDay.movedParties(day.seating());
        List<Rebooking> rebookings = day.rebookings();
        return IntStream.range(0, parties.size())
                .mapToObj(i -> of(schedule.scenario(), day, parties.get(i), rebookings.get(i)))
                .toList();
    }

    private static PassengerMove of(Scenario scenario, PassengerDay day, Party party, Rebooking rebooking) {
        PassengerGroup group = party.group();
        List<String> booked = group.itinerary().flights();
        int arrival = day.timetable().arrivalOf(group, party.journey());
        String origin = scenario.airports().get(group.start()).code();
        return new PassengerMove(
                rebooking,
                booked.subList(group.boarded(), booked.size()),
                origin,
                scenario.airports().get(group.destination()).code(),
                reasonFor(day, party, arrival),
                party.isGivenUp() ? null : scenario.window().at(arrival),
                party.isGivenUp() ? 0 : Math.max(0, arrival - group.due()),
                party.isGivenUp() ? origin : nightStop(scenario, day.timetable(), party, arrival - group.due()),
                party.passengers() * party.cost());
    }

    private static Reason reasonFor(PassengerDay day, Party party, int arrival) {
        PassengerGroup group = party.group();
        return switch (day.breakOf(group)) {
            case CANCELLATION -> Reason.CANCELLATION;
            case MISSED_CONNECTION -> Reason.MISSED_CONNECTION;
            case NONE -> {
                int booked = day.timetable().arrivalOf(group, group.booking().seats());
                if (group.keepsFlights(party.journey())) {
                    yield Reason.CABIN;
                }
                yield booked > group.due() && arrival <= booked ? Reason.DELAY : Reason.NO_SEAT;
            }
        };
    }

    private static @Nullable String nightStop(Scenario scenario, LegTimetable timetable, Party party, int delay) {
        for (int i = 0; i < party.journey().length && delay >= SHORTEST_NIGHT; i++) {
            int leg = Seats.legOf(party.journey()[i]);
            int from = timetable.readyFor(party.group(), party.journey(), i);
            Airport airport = scenario.airports().get(timetable.origin(leg));
            ZonedDateTime waiting = scenario.window().at(from).atZone(airport.timeZone());
            ZonedDateTime night =
                    waiting.with(NIGHT).plusDays(waiting.toLocalTime().isAfter(NIGHT) ? 1 : 0);
            if (timetable.departure(leg) - from >= SHORTEST_NIGHT
                    && scenario.window().minuteOf(night.toInstant()) <= timetable.departure(leg)) {
                return airport.code();
            }
        }
        return null;
    }
}
