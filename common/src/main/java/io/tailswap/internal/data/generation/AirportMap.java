package io.tailswap.internal.data.generation;

import io.tailswap.internal.model.scenario.Flight;
import io.tailswap.internal.model.scenario.Route;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Airports on a plane, and the time that it takes to fly between them. */
record AirportMap(List<Site> hubs, List<Site> spokes, int range) {
    static final int SHORTEST_LEG_KILOMETRES = 250;

    private static final double KILOMETRES_PER_MINUTE = 13;
    private static final double CLIMB_AND_APPROACH_MINUTES = 15;

    /** A westerly wind, as a share of the cruising speed. */
    private static final double WIND = 0.06;

    /** Timetables allow this much more than the median time in the air. */
    private static final double PADDING = 1.05;

    private static final double FLIGHT_TIME_SHAPE = 25;
    private static final int HUB_SPACING_KILOMETRES = 900;

    /** An airport, in kilometres east and north. */
    record Site(String code, boolean hub, double east, double north) {
        double distanceTo(Site other) {
            return StrictMath.hypot(other.east - east, other.north - north);
        }

        int taxiOut() {
            return hub ? 13 : 8;
        }

        int taxiIn() {
            return hub ? 6 : 4;
        }
    }

    /** Places the hubs on a jittered grid, and an equal share of the spokes within range of each hub. */
    static AirportMap of(AirlineProfile airline, SplittableRandom random) {
        List<Site> hubs = new ArrayList<>();
        int columns = (int) Math.ceil(Math.sqrt(airline.hubs()));
        for (int index = 0; index < airline.hubs(); index++) {
            int row = index / columns;
            hubs.add(new Site(
                    "HB" + (index + 1),
                    true,
                    HUB_SPACING_KILOMETRES * (index % columns + random.nextDouble() / 2),
                    HUB_SPACING_KILOMETRES * (row + random.nextDouble() / 2)));
        }
        List<Site> spokes = new ArrayList<>();
        for (int index = 0; index < airline.spokes(); index++) {
            Site hub = hubs.get(index % hubs.size());
            int distance = random.nextInt(SHORTEST_LEG_KILOMETRES + 1, airline.range());
            double bearing = 2 * Math.PI * random.nextDouble();
            spokes.add(new Site(
                    String.format(Locale.ROOT, "S%02d", index + 1),
                    false,
                    hub.east() + distance * StrictMath.sin(bearing),
                    hub.north() + distance * StrictMath.cos(bearing)));
        }
        return new AirportMap(hubs, spokes, airline.range());
    }

    Map<String, Site> sites() {
        Map<String, Site> sites = new TreeMap<>();
        Stream.concat(hubs.stream(), spokes.stream()).forEach(site -> sites.put(site.code(), site));
        return sites;
    }

    /** The airports in range among: the hub's own spokes, the other hubs, and one in four of their spokes. */
    List<Site> destinations(Site hub) {
        int own = hubs.indexOf(hub);
        Stream<Site> served = IntStream.range(0, spokes.size())
                .filter(index -> index % hubs.size() == own || (index / hubs.size() + own) % 4 == 0)
                .mapToObj(spokes::get);
        return Stream.concat(hubs.stream(), served)
                .filter(site -> hub.distanceTo(site) >= SHORTEST_LEG_KILOMETRES && hub.distanceTo(site) <= range)
                .toList();
    }

    /** The routes that these flights use. */
    List<Route> routes(List<Flight> flights) {
        Map<String, Site> sites = sites();
        return flights.stream()
                .map(flight -> route(
                        Objects.requireNonNull(sites.get(flight.origin())),
                        Objects.requireNonNull(sites.get(flight.destination()))))
                .distinct()
                .toList();
    }

    /** Gate to gate, in the five-minute steps of a timetable. */
    static int blockMinutes(Site from, Site to) {
        double minutes = from.taxiOut() + PADDING * route(from, to).median() + to.taxiIn();
        return 5 * (int) Math.ceil(minutes / 5);
    }

    private static Route route(Site from, Site to) {
        double distance = from.distanceTo(to);
        double speed = KILOMETRES_PER_MINUTE * (1 + WIND * (to.east() - from.east()) / distance);
        double median = Math.rint(CLIMB_AND_APPROACH_MINUTES + distance / speed);
        return new Route(from.code(), to.code(), median, FLIGHT_TIME_SHAPE);
    }
}
