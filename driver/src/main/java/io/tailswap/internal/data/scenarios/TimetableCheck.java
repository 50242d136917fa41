package io.tailswap.internal.data.scenarios;

import io.tailswap.internal.files.field.Placeholders;
import io.tailswap.internal.files.field.Spelling;
import io.tailswap.internal.files.field.Times;
import io.tailswap.internal.files.problem.Cause;
import io.tailswap.internal.files.problem.Place;
import io.tailswap.internal.files.problem.Problems;
import io.tailswap.internal.files.table.Entry;
import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.model.scenario.Flight;
import io.tailswap.internal.model.scenario.Route;
import java.time.ZoneId;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Checks that flights which are each valid are also consistent with each other. */
record TimetableCheck(Map<Flight, Place> flights, ZoneId zone, Problems problems) {
    /** A block time this far from the usual one suggests a mistaken time zone: it is most of an hour. */
    private static final int DOUBTFUL_MINUTES = 45;

    /** Winds and padding change long flights by more than that, so the difference must also exceed this share. */
    private static final double DOUBTFUL_SHARE = 0.35;

    /** Reports rotations that do not connect, except where a rejected row may be the missing flight. */
    void checkRotations(List<Entry> rows) {
        List<Entry> rejected = rows.stream().filter(row -> !row.isComplete()).toList();
        Map<String, Flight> latest = new HashMap<>();
        for (Flight flight : inOrder()) {
            Flight previous = latest.put(flight.aircraft(), flight);
            if (previous != null && flight.hasAircraft()) {
                checkSuccession(previous, flight, rejected);
            }
        }
    }

    /** Warns of two spellings of what is probably one name, since each would be an aircraft or airport of its own. */
    void checkSpellings(String kind, Function<Flight, List<String>> names) {
        Set<String> seen = new HashSet<>();
        Map<String, String> firsts = new HashMap<>();
        flights.forEach((flight, place) -> names.apply(flight).stream()
                .filter(name -> !name.isEmpty() && seen.add(name))
                .forEach(name -> {
                    String first = firsts.putIfAbsent(Spelling.normalise(name), name);
                    if (first != null) {
                        problems.warn(
                                place,
                                "The %s %s and %s differ only in punctuation or letter form."
                                        .formatted(kind, Problems.quote(name), Problems.quote(first)),
                                "If they are one, spell it one way.");
                    }
                }));
    }

    /** Warns of an airport whose name is what exports write for an unknown one. Three capitals may be a real code. */
    void checkPlaceholders() {
        flights.forEach((flight, place) -> Stream.of(flight.origin(), flight.destination())
                .filter(code -> Placeholders.matches(code) && !code.matches("[A-Z]{3}"))
                .forEach(code -> problems.warn(
                        place,
                        Problems.quote(code) + " is taken to be the name of an airport.",
                        "If the airport is not known, remove the row.",
                        Cause.single("airport " + code))));
    }

    /** Warns of block times far from the route's: its row in routes.csv, or else the median of its flights. */
    void checkBlockTimes(Schedule schedule) {
        Set<Route> given = new HashSet<>(schedule.scenario().routes());
        Map<List<String>, List<Flight>> byRoute = flights.keySet().stream()
                .collect(Collectors.groupingBy(flight -> List.of(flight.origin(), flight.destination())));
        for (List<Flight> alike : byRoute.values()) {
            Route route = schedule.route(alike.get(0));
            int[] blocks =
                    alike.stream().mapToInt(Flight::blockMinutes).sorted().toArray();
            double taxi = schedule.airport(route.origin()).taxiOut()
                    + schedule.airport(route.destination()).taxiIn();
            double usual = given.contains(route) ? route.median() + taxi : blocks[blocks.length / 2];
            alike.forEach(flight -> checkBlockTime(flight, usual));
        }
    }

    private void checkBlockTime(Flight flight, double usual) {
        if (Math.abs(flight.blockMinutes() - usual) > Math.max(DOUBTFUL_MINUTES, DOUBTFUL_SHARE * usual)) {
            problems.warn(
                    placeOf(flight),
                    "%s takes %s minutes from %s to %s, where about %s is usual."
                            .formatted(
                                    flight.name(),
                                    flight.blockMinutes(),
                                    flight.origin(),
                                    flight.destination(),
                                    Math.round(usual)),
                    "Are both its times in the zone that they claim?",
                    Cause.recurring("block time"));
        }
    }

    private void checkSuccession(Flight previous, Flight next, List<Entry> rejected) {
        String before =
                "%s (line %s)".formatted(previous.name(), placeOf(previous).line());
        if (next.origin().equals(previous.destination())) {
            if (next.departure().isBefore(previous.arrival())) {
                problems.warn(
                        placeOf(next),
                        "%s departs at %s, but %s is flying %s until %s."
                                .formatted(
                                        next.name(),
                                        Times.format(next.departure(), zone),
                                        next.aircraft(),
                                        before,
                                        Times.format(previous.arrival(), zone)),
                        "Plans will delay it, move it or cancel it.",
                        Cause.recurring("overlap"));
            }
        } else if (rejected.stream().noneMatch(row -> mayLink(row, previous))) {
            problems.error(
                    placeOf(next),
                    "The rotation of %s does not connect: %s leaves from %s, but %s lands at %s."
                            .formatted(next.aircraft(), next.name(), next.origin(), before, previous.destination()),
                    HeaderForms.TYPE_NAMES.matcher(next.aircraft()).matches()
                            ? "If the column aircraft holds types, rename it to type."
                            : "Add the flight between them, correct the airport or aircraft, or set input.repair_rotations: true.",
                    Cause.recurring("gap"));
        }
    }

    private static boolean mayLink(Entry row, Flight previous) {
        return row.find(FlightsTable.AIRCRAFT).map(previous.aircraft()::equals).orElse(true)
                && row.find(FlightsTable.ORIGIN)
                        .map(previous.destination()::equals)
                        .orElse(true);
    }

    private List<Flight> inOrder() {
        return flights.keySet().stream()
                .sorted(Comparator.comparing(Flight::departure).thenComparing(Flight::name))
                .toList();
    }

    private Place placeOf(Flight flight) {
        return Objects.requireNonNull(flights.get(flight));
    }
}
