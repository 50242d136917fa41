package io.tailswap.internal.data.scenarios;

import io.tailswap.internal.files.field.Times;
import io.tailswap.internal.files.problem.Cause;
import io.tailswap.internal.files.problem.Problems;
import io.tailswap.internal.model.scenario.Disruption;
import io.tailswap.internal.model.scenario.Flight;
import io.tailswap.internal.model.scenario.Scenario;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Settles what has happened to each flight, from reports that repeat and come in any order, and writes it into the day. */
final class MovementLog {

    /** Of two estimates, the later file's holds, then the one sent later, then a correction, and then the more cautious. */
    private static final Comparator<Received> ESTIMATES = Comparator.comparingInt(Received::batch)
            .thenComparing(received -> received.report().sent(), Comparator.nullsFirst(Comparator.naturalOrder()))
            .thenComparing(received -> received.report().isCorrection())
            .thenComparing(received -> received.report().time());

    /** What has happened changes only by a correction, or by happening again. */
    private static final Comparator<Received> FACTS = Comparator.comparing(
                    (Received received) -> received.report().isCorrection())
            .thenComparing(ESTIMATES);

    private final FlightFinder flights;
    private final Problems problems;
    private final Map<String, List<Received>> byFlight = new HashMap<>();
    private final Set<String> cancelled;
    /** By flight, how many batches are older than the delay that the user has given it. */
    private final Map<String, Integer> overruled = new HashMap<>();

    private int batches;

    private record Received(MovementReport report, int batch) {}

    MovementLog(Scenario day, Problems problems) {
        flights = new FlightFinder(day);
        this.problems = problems;
        cancelled = day.disruptions(Disruption.Cancellation.class).stream()
                .map(Disruption.Cancellation::flight)
                .collect(Collectors.toSet());
    }

    FlightFinder flights() {
        return flights;
    }

    /** Adds the reports of one file, which is newer than those before it. */
    void add(List<MovementReport> reports) {
        batches++;
        for (MovementReport report : reports) {
            Flight flight = report.flight();
            if (cancelled.contains(flight.name())) {
                problems.warn(
                        report.place(),
                        "The report is not used: " + flight.name() + " is cancelled.",
                        "If it does operate, take back its cancellation.",
                        Cause.single("cancelled " + flight.name()));
            } else if (Duration.between(flight.departure(), report.time()).abs().compareTo(MovementReport.FARTHEST)
                    > 0) {
                problems.warn(
                        report.place(),
                        "The report is not used: %s is days from the schedule of %s."
                                .formatted(Times.format(report.time()), flight.name()),
                        "Check its date.");
            } else {
                List<Received> known = byFlight.computeIfAbsent(flight.name(), name -> new ArrayList<>());
                if (known.stream().noneMatch(old -> isRepeat(report, old.report()))) {
                    known.add(new Received(report, batches));
                }
            }
        }
    }

    /** Lets the delay that the day gives a flight hold over the estimates in the first so many files. */
    void overrule(String flight, int files) {
        overruled.put(flight, files);
    }

    /** @param keepsClock if false, the window starts no earlier than the last thing that has happened */
    Scenario applied(boolean keepsClock) {
        Scenario day = flights.day();
        Instant now = day.flights().stream()
                .filter(any -> !keepsClock)
                .flatMap(flight -> Stream.of(MovementReport.Kind.values())
                        .filter(MovementReport.Kind::hasHappened)
                        .flatMap(kind -> latest(flight, kind, Instant.MIN).stream()))
                .map(MovementReport::time)
                .reduce(day.window().from(), BinaryOperator.maxBy(Comparator.naturalOrder()));
        List<Disruption> delays = new ArrayList<>();
        List<MovementReport> movements = new ArrayList<>();
        List<Flight> updated = day.flights().stream()
                .map(flight -> byFlight.containsKey(flight.name()) ? updated(flight, now, delays, movements) : flight)
                .toList();
        day = day.toBuilder().now(now).flights(updated).build();
        for (Disruption delay : delays) {
            day = UpdatedDay.with(day, delay);
        }
        movements.sort(Comparator.comparing(MovementReport::time));
        for (MovementReport movement : movements) {
            day = FlownTails.corrected(day, movement, problems);
        }
        return day;
    }

    private Flight updated(Flight flight, Instant now, List<Disruption> delays, List<MovementReport> movements) {
        Optional<Instant> returned = latest(flight, MovementReport.Kind.RETURNED, Instant.MIN)
                .map(MovementReport::time)
                .filter(time -> !time.isAfter(now));
        Instant since = returned.orElse(Instant.MIN);
        Optional<MovementReport> departed = latest(flight, MovementReport.Kind.DEPARTED, since);
        Optional<Instant> known = departed.map(MovementReport::time)
                .or(() -> Optional.ofNullable(flight.actualDeparture()).filter(since::isBefore));
        Optional<MovementReport> arrived = latest(flight, MovementReport.Kind.ARRIVED, known.orElse(since));
        Optional<Instant> left = known.or(
                        () -> arrived.map(report -> report.time().minus(Duration.ofMinutes(flight.blockMinutes()))))
                .filter(time -> !time.isAfter(now));
        Optional<Instant> expected = latest(flight, MovementReport.Kind.EXPECTED_ARRIVAL, known.orElse(since))
                .map(MovementReport::time);
        if (left.isEmpty()) {
            Optional<Instant> leaves = known.or(() -> latest(flight, MovementReport.Kind.EXPECTED_DEPARTURE, since)
                            .map(MovementReport::time))
                    .or(() -> returned.map(time -> nextAttempt(flight, time, now)))
                    .or(() -> expected.map(time -> time.minus(Duration.ofMinutes(flight.blockMinutes()))));
            leaves.filter(time -> known.isPresent() || !isOverruled(flight))
                    .ifPresent(time -> delays.add(reportedDelay(flight, time)));
            return returned.isPresent() ? flight.withActuals(null, null) : flight;
        }
        departed.or(() -> arrived).ifPresent(movements::add);
        return flight.withActuals(
                left.get(),
                arrived.map(MovementReport::time)
                        .or(() -> Optional.ofNullable(flight.actualArrival()).filter(time -> !time.isAfter(now)))
                        .or(() -> expected)
                        .or(() -> Optional.ofNullable(flight.actualArrival()))
                        .filter(left.get()::isBefore)
                        .orElse(null));
    }

    /** It replaces any that the day gives the flight, with a warning if that was longer. */
    private Disruption.Delay reportedDelay(Flight flight, Instant leaves) {
        int minutes = Math.max(0, flight.delayedBy(0).minuteOf(leaves));
        List<Received> reports = byFlight.getOrDefault(flight.name(), List.of());
        flights.day().disruptions(Disruption.Delay.class).stream()
                .filter(given -> given.flight().equals(flight.name()) && given.minutes() > minutes)
                .findFirst()
                .ifPresent(given -> problems.warn(
                        reports.get(reports.size() - 1).report().place(),
                        "%s is taken to be %s minutes late, as reported, and not the %s that were given for it."
                                .formatted(flight.name(), minutes, given.minutes()),
                        "If the longer delay holds, add a later report with that time.",
                        Cause.recurring("shorter delay")));
        return new Disruption.Delay(flight.name(), minutes);
    }

    /** A flight that has come back needs a turn. It is still at the gate now, unless the plan in force has given it a new time. */
    private Instant nextAttempt(Flight flight, Instant returned, Instant now) {
        Instant turned =
                returned.plus(Duration.ofMinutes(flights.day().recovery().minTurn()));
        return turned.isAfter(now) || flight.issuedDeparture().isAfter(returned) ? turned : now;
    }

    private boolean isOverruled(Flight flight) {
        int files = overruled.getOrDefault(flight.name(), 0);
        return byFlight.getOrDefault(flight.name(), List.of()).stream().allMatch(received -> received.batch() <= files);
    }

    /** The report of a kind that holds, among those of a time after another. */
    private Optional<MovementReport> latest(Flight flight, MovementReport.Kind kind, Instant after) {
        return byFlight.getOrDefault(flight.name(), List.of()).stream()
                .filter(received -> received.report().kind() == kind
                        && received.report().time().isAfter(after))
                .max(kind.hasHappened() ? FACTS : ESTIMATES)
                .map(Received::report);
    }

    private static boolean isRepeat(MovementReport report, MovementReport old) {
        return report.kind() == old.kind()
                && report.time().equals(old.time())
                && report.isCorrection() == old.isCorrection()
                && Objects.equals(report.tail(), old.tail())
                && Objects.equals(report.sent(), old.sent());
    }
}
