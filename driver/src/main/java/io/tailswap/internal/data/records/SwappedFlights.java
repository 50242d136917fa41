package io.tailswap.internal.data.records;

import io.tailswap.internal.files.problem.Place;
import io.tailswap.internal.files.problem.Problems;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;

/**
 * The records of one file that have Y in the column Duplicate. A marketing carrier files such a record when another
 * airline flew in place of its partner. That airline may report the flight too, so the mark alone does not show a repeat.
 */
final class SwappedFlights {
    private final Map<DatedRoute, List<Marked>> byRoute = new LinkedHashMap<>();
    private final List<Place> repeats = new ArrayList<>();

    private record Marked(OnTimeRecord flight, Place place) {}

    private record DatedRoute(LocalDate date, String origin, String destination) {
        static DatedRoute of(OnTimeRecord flight) {
            return new DatedRoute(flight.date(), flight.origin(), flight.destination());
        }
    }

    /** Holds back a marked record, unless it repeats an earlier one. */
    void add(OnTimeRecord flight, Place place) {
        List<Marked> alike = byRoute.computeIfAbsent(DatedRoute.of(flight), route -> new ArrayList<>());
        if (alike.stream().anyMatch(earlier -> isRepeat(flight, earlier.flight()))) {
            repeats.add(place);
        } else {
            alike.add(new Marked(flight, place));
        }
    }

    Set<LocalDate> dates() {
        return byRoute.keySet().stream().map(DatedRoute::date).collect(Collectors.toSet());
    }

    /** Drops the marked records that repeat this unmarked one. */
    void dropRepeatsOf(OnTimeRecord flight) {
        byRoute.computeIfPresent(DatedRoute.of(flight), (route, alike) -> {
            alike.stream()
                    .filter(marked -> isRepeat(marked.flight(), flight))
                    .forEach(marked -> repeats.add(marked.place()));
            alike.removeIf(marked -> isRepeat(marked.flight(), flight));
            return alike;
        });
    }

    /** Passes on the records that are left, and warns of those that were dropped. */
    void release(BiConsumer<OnTimeRecord, Place> valid, Problems problems) {
        byRoute.values().stream()
                .flatMap(List::stream)
                .forEach(marked -> valid.accept(marked.flight(), marked.place()));
        repeats.stream()
                .min(Comparator.comparingInt(Place::line))
                .ifPresent(first -> problems.warn(
                        first,
                        "Rows marked Duplicate that repeat another row's flight, from here on: " + repeats.size() + ".",
                        "They are left out."));
    }

    /** A marked record has the schedule of the flight that was replaced, so scheduled times are not compared. */
    private static boolean isRepeat(OnTimeRecord marked, OnTimeRecord other) {
        boolean sameNumber = marked.carrier().equals(other.carrier())
                && marked.flightNumber().equals(other.flightNumber());
        boolean sameDeparture = marked.tail() != null
                && Objects.equals(marked.tail(), other.tail())
                && Math.abs(actualDeparture(marked) - actualDeparture(other)) < 1;
        return (sameNumber || sameDeparture) && (marked.cancelled() || !other.cancelled());
    }

    private static double actualDeparture(OnTimeRecord flight) {
        return flight.scheduledDepartureClock() + flight.departureDelay();
    }
}
