package io.tailswap.internal.data.generation;

import io.tailswap.internal.data.generation.AirportMap.Site;
import io.tailswap.internal.model.scenario.Flight;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;

/**
 * Builds each aircraft's day: round trips from its hub, ending where it began. Times are minutes into
 * {@link AirlineProfile#DAY}, in steps of five.
 */
final class RotationGenerator {
    /** Every fourth aircraft spends the night at a spoke, to bring the first passengers in. */
    private static final int NIGHT_STOP_EVERY = 4;

    /** A mainline hub sends its departures in banks, which fill the first part of each cycle. */
    private static final int BANK_CYCLE = 105;

    private static final int BANK_LENGTH = 60;
    private static final int MORNING_SPREAD = 90;
    private static final int HUB_SLACK = 45;
    private static final int SPOKE_SLACK = 15;

    /** An aircraft's day ends once this many destinations in a row are too far for the time left. */
    private static final int ATTEMPTS = 2;

    private final AirlineProfile airline;
    private final SplittableRandom random;
    private final List<Flight> flights = new ArrayList<>();

    private RotationGenerator(AirlineProfile airline, SplittableRandom random) {
        this.airline = airline;
        this.random = random;
    }

    static List<Flight> of(AirlineProfile airline, AirportMap map, SplittableRandom random) {
        RotationGenerator rotations = new RotationGenerator(airline, random);
        List<List<Site>> destinations =
                map.hubs().stream().map(map::destinations).toList();
        for (int index = 0; index < airline.aircraft(); index++) {
            int hub = index % map.hubs().size();
            boolean nightStop = (index / map.hubs().size() + 1) % NIGHT_STOP_EVERY == 0;
            String tail = String.format(Locale.ROOT, "AC%03d", index + 1);
            rotations.addDay(tail, map.hubs().get(hub), destinations.get(hub), nightStop);
        }
        return List.copyOf(rotations.flights);
    }

    private void addDay(String tail, Site hub, List<Site> destinations, boolean nightStop) {
        int start = upTo(MORNING_SPREAD);
        if (nightStop) {
            Site base = anyOf(destinations);
            int ready = inBank(fly(tail, base, hub, start) + turnAt(hub));
            int lastReturn =
                    AirlineProfile.DAY.minutes() - AirportMap.blockMinutes(hub, base) - BANK_CYCLE + BANK_LENGTH;
            fly(
                    tail,
                    hub,
                    base,
                    addRoundTrips(
                            tail,
                            hub,
                            destinations,
                            ready,
                            lastReturn - airline.rules().minTurn() - HUB_SLACK));
        } else {
            addRoundTrips(tail, hub, destinations, inBank(start), AirlineProfile.DAY.minutes());
        }
    }

    /** Adds trips that are back by {@code lastReturn}, and returns the time of the next departure from the hub. */
    private int addRoundTrips(String tail, Site hub, List<Site> destinations, int start, int lastReturn) {
        int departure = start;
        int misses = 0;
        while (misses < ATTEMPTS) {
            Site away = anyOf(destinations);
            int turn = turnAt(away);
            if (departure + AirportMap.blockMinutes(hub, away) + turn + AirportMap.blockMinutes(away, hub)
                    > lastReturn) {
                misses++;
            } else {
                int back = fly(tail, away, hub, fly(tail, hub, away, departure) + turn);
                departure = inBank(back + turnAt(hub));
                misses = 0;
            }
        }
        return departure;
    }

    /** Adds a flight that is 60% to 95% full, and returns its time of arrival. */
    private int fly(String tail, Site from, Site to, int departure) {
        int arrival = departure + AirportMap.blockMinutes(from, to);
        int passengers = airline.seats() * random.nextInt(60, 96) / 100;
        flights.add(new Flight(
                "TS" + (flights.size() + 101),
                from.code(),
                to.code(),
                AirlineProfile.DAY.at(departure),
                AirlineProfile.DAY.at(arrival),
                tail,
                passengers));
        return arrival;
    }

    /** Delays a departure that falls between two banks by the length of the gap, which puts it in the next bank. */
    private int inBank(int ready) {
        boolean betweenBanks = !airline.isRegional() && ready % BANK_CYCLE >= BANK_LENGTH;
        return betweenBanks ? ready + BANK_CYCLE - BANK_LENGTH : ready;
    }

    /** Always includes some slack, because a turn with refuelling takes longer than the planner's minimum turn time. */
    private int turnAt(Site site) {
        return airline.rules().minTurn() + 5 + upTo((site.hub() ? HUB_SLACK : SPOKE_SLACK) - 5);
    }

    private int upTo(int minutes) {
        return 5 * random.nextInt(minutes / 5 + 1);
    }

    private Site anyOf(List<Site> sites) {
        return sites.get(random.nextInt(sites.size()));
    }
}
