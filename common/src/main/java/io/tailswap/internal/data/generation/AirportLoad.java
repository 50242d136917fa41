package io.tailswap.internal.data.generation;

import io.tailswap.internal.data.generation.AirportMap.Site;
import io.tailswap.internal.model.scenario.Airport;
import io.tailswap.internal.model.scenario.Flight;
import io.tailswap.internal.model.scenario.Movement;
import io.tailswap.internal.model.scenario.Period;
import io.tailswap.internal.model.scenario.RecoveryRules;
import io.tailswap.internal.model.scenario.SimulationSettings;
import io.tailswap.internal.model.scenario.Traffic;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Adds other airlines' traffic to the airports that our flights use, and gives each the runways to carry it all. */
final class AirportLoad {
    /** The movements of one kind that one runway serves in an hour. */
    static final double HOURLY_RATE = 60 / SimulationSettings.DEFAULTS.service().mean();

    /** The busiest hour may use this share of the runways' rate. */
    private static final double PEAK_USE = 0.8;

    /**
     * Other airlines' daily movements of each kind: a fixed number at every airport, plus some for each of ours at a
     * hub.
     */
    private static final int OTHERS_EVERYWHERE = 15;

    private static final int OTHERS_FOR_EACH_AT_HUB = 3;

    private final List<Airport> airports = new ArrayList<>();
    private final List<Traffic> others = new ArrayList<>();
    private final Map<String, List<Traffic>> movements = new TreeMap<>();

    AirportLoad(AirportMap map, List<Flight> flights, SplittableRandom random) {
        for (Flight flight : flights) {
            add(new Traffic(flight.origin(), Movement.DEPARTURE, flight.departure()));
            add(new Traffic(flight.destination(), Movement.ARRIVAL, flight.arrival()));
        }
        for (Site site : map.sites().values()) {
            if (movements.containsKey(site.code())) {
                addOthers(site, random);
                airports.add(airportAt(site));
            }
        }
    }

    List<Airport> airports() {
        return airports;
    }

    /** Other airlines' movements. */
    List<Traffic> traffic() {
        return others;
    }

    /** The larger of the numbers of take-offs and landings in a period, over all airlines. */
    int demand(String airport, Period period) {
        int[] counts = new int[Movement.values().length];
        for (Traffic movement : movements.getOrDefault(airport, List.of())) {
            counts[movement.movement() == Movement.DEPARTURE ? 0 : 1] += period.contains(movement.time()) ? 1 : 0;
        }
        return Math.max(counts[0], counts[1]);
    }

    int runways(String airport) {
        int busiestHour = IntStream.iterate(0, minute -> minute < AirlineProfile.DAY.minutes(), minute -> minute + 15)
                .map(minute ->
                        demand(airport, new Period(AirlineProfile.DAY.at(minute), AirlineProfile.DAY.at(minute + 60))))
                .max()
                .orElseThrow();
        return (int) Math.ceil(busiestHour / (PEAK_USE * HOURLY_RATE));
    }

    private void addOthers(Site site, SplittableRandom random) {
        int count =
                OTHERS_EVERYWHERE + (site.hub() ? OTHERS_FOR_EACH_AT_HUB : 1) * demand(site.code(), AirlineProfile.DAY);
        for (Movement kind : Movement.values()) {
            for (int index = 0; index < count; index++) {
                Traffic movement = new Traffic(
                        site.code(), kind, AirlineProfile.DAY.at(random.nextInt(AirlineProfile.DAY.minutes())));
                others.add(movement);
                add(movement);
            }
        }
    }

    private void add(Traffic movement) {
        movements.computeIfAbsent(movement.airport(), code -> new ArrayList<>()).add(movement);
    }

    private Airport airportAt(Site site) {
        Airport usual = Airport.withDefaults(site.code(), ZoneId.of("UTC"), RecoveryRules.DEFAULTS.minTurn());
        int runways = runways(site.code());
        return new Airport(
                usual.code(),
                usual.timeZone(),
                runways,
                runways,
                site.taxiOut(),
                site.taxiIn(),
                usual.turn(),
                usual.refuelTurn(),
                usual.traffic(),
                usual.repair());
    }
}
