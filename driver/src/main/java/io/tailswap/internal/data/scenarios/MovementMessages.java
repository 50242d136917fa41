package io.tailswap.internal.data.scenarios;

import io.tailswap.internal.files.field.BadValueException;
import io.tailswap.internal.files.field.Times;
import io.tailswap.internal.files.input.InputFile;
import io.tailswap.internal.files.problem.Cause;
import io.tailswap.internal.files.problem.Place;
import io.tailswap.internal.files.problem.Problems;
import io.tailswap.internal.model.scenario.Flight;
import io.tailswap.internal.model.scenario.Period;
import io.tailswap.internal.model.scenario.Scenario;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads MVT, MVA and DIV messages (IATA AHM 780). One that cannot be used draws a warning, and the rest still count. */
final class MovementMessages {
    private static final Pattern FLIGHT =
            Pattern.compile("([^/]+)/(\\d{1,2})(?:[A-Z]{3}(?:\\d\\d)?)?\\.([^.\\s]*)\\.([^.\\s]+)");
    private static final Pattern TIMES =
            Pattern.compile("\\b(AD|AA|ED|EA|EB|EO|NI|RR|FR) ?(\\d*)(?:/(\\d+))?(?![A-Z0-9])");

    /** Lines that say nothing of a time at the gate. */
    private static final Pattern OTHER =
            Pattern.compile("(DL|EDL|DLA|DR|PX|FLD|RC|CRT|MAP|TOF|TOW|ZFW|FB|FOB|ALC|RCL|SEL).*");

    /** A time of day is taken to be at most this long before the one that was due. */
    private static final Duration MOST_EARLY = Duration.ofHours(6);

    private final FlightFinder flights;
    private final Problems problems;
    private final MessageText message;
    private final Place place;
    private final List<MovementReport> reports = new ArrayList<>();

    private MovementMessages(FlightFinder flights, MessageText message, Place place, Problems problems) {
        this.flights = flights;
        this.message = message;
        this.place = place;
        this.problems = problems;
    }

    static List<MovementReport> read(GivenFile file, FlightFinder flights, Problems problems) {
        String text =
                file.open().text(null, problems).map(InputFile.Text::content).orElse("");
        List<MessageText> messages = MessageText.allIn(
                text,
                (line, number) -> problems.warn(
                        new Place(file.name(), number),
                        Problems.quote(line) + " is part of no message.",
                        "Begin each with MVT, MVA or DIV on a line of its own.",
                        Cause.recurring("stray")));
        if (text.isBlank()) {
            problems.warn(Place.of(file.name()), "The file has no message.", "Check that it was saved whole.");
        }
        List<MovementReport> reports = new ArrayList<>();
        for (MessageText message : messages) {
            Place place = new Place(file.name(), message.line());
            try {
                reports.addAll(new MovementMessages(flights, message, place, problems).reports());
            } catch (BadValueException unusable) {
                problems.warn(place, "The message is not used: " + unusable.fault() + ".", unusable.remedy());
            }
        }
        return reports;
    }

    private List<MovementReport> reports() throws BadValueException {
        String first = message.lines().isEmpty() ? "" : message.lines().get(0);
        Matcher subject = FLIGHT.matcher(first);
        if (!subject.matches()) {
            throw new BadValueException(
                    Problems.quote(first) + " names no flight", "Write it like ZZ412/14.LNZZA.OSL.");
        }
        List<MatchResult> times = new ArrayList<>();
        for (String line : message.lines().subList(1, message.lines().size())) {
            List<MatchResult> found = OTHER.matcher(line).matches()
                    ? List.of()
                    : TIMES.matcher(line).results().toList();
            if (found.isEmpty() && !OTHER.matcher(line).matches()) {
                problems.warn(
                        place,
                        "The line " + Problems.quote(line) + " is not known, and is left out.",
                        "Check it, or begin it with SI.");
            }
            times.addAll(found);
        }
        if (times.isEmpty()) {
            throw new BadValueException("it gives no time for " + subject.group(1), "Add a line such as AD1042/1053.");
        }
        Flight flight = legOf(subject, times.stream().map(time -> time.group(1)).collect(Collectors.toSet()));
        String tail = flights.tailOf(subject.group(3)).orElse(null);
        if (tail == null) {
            problems.warn(
                    place,
                    "The fleet has no aircraft " + Problems.quote(subject.group(3)) + ", so " + flight.name()
                            + " keeps its own.",
                    "Name aircraft by their registrations.",
                    Cause.recurring("registration"));
        }
        for (MatchResult time : times) {
            add(flight, tail, time);
        }
        return reports;
    }

    /** The day is that on which the flight, or its first leg, is due out. */
    private Flight legOf(Matcher subject, Set<String> codes) throws BadValueException {
        List<Flight> legs = flights.legsOf(subject.group(1));
        String station = subject.group(4);
        boolean arrives = message.isDiversion() || codes.contains("AA");
        boolean leaves =
                !arrives && Stream.of("AD", "ED", "NI", "RR", "FR", "EO").anyMatch(codes::contains);
        Predicate<Flight> from = leg -> !arrives && leg.origin().equalsIgnoreCase(station);
        Predicate<Flight> to = leg -> !leaves && leg.destination().equalsIgnoreCase(station);
        int day = Integer.parseInt(subject.group(2));
        Predicate<Flight> onDay = leg -> leg.departure().atZone(ZoneOffset.UTC).getDayOfMonth() == day;
        Predicate<Flight> goesOn = leg -> legs.stream()
                .anyMatch(before -> onDay.test(before)
                        && before.destination().equals(leg.origin())
                        && new Period(before.arrival(), before.arrival().plus(MOST_EARLY)).contains(leg.departure()));
        return Stream.of(onDay.and(to), onDay.and(from), goesOn.and(to.or(from)))
                .flatMap(test -> legs.stream().filter(test))
                .findFirst()
                .orElseThrow(() -> new BadValueException(
                        legs.isEmpty()
                                ? "the scenario has no flight " + Problems.quote(subject.group(1))
                                : "no leg of %s %s %s on day %s"
                                        .formatted(
                                                subject.group(1),
                                                arrives ? "arrives at" : "leaves",
                                                Problems.quote(station),
                                                day),
                        "Check the number, the day in UTC and the station."));
    }

    private void add(Flight flight, @Nullable String tail, MatchResult times) throws BadValueException {
        String code = times.group(1);
        Instant due = Set.of("AA", "EA", "EB").contains(code) ? flight.arrival() : flight.departure();
        // An arrival gives the touchdown first, and may give only one of its two times.
        boolean atGate = times.group(3) != null && (code.equals("AA") || code.equals("FR"));
        Instant time = timeOf(atGate ? times.group(3) : times.group(2), due);
        Instant sent =
                message.sent() == null ? null : nearest(message.sent(), due).orElse(null);
        BiConsumer<MovementReport.Kind, Instant> report = (kind, when) ->
                reports.add(new MovementReport(flight, kind, when, tail, message.isCorrection(), sent, place));
        switch (code) {
            case "AD" -> report.accept(MovementReport.Kind.DEPARTED, time);
            case "AA" ->
                report.accept(
                        MovementReport.Kind.ARRIVED, atGate ? time : time.plus(flights.taxiInAt(flight.destination())));
            case "RR", "FR" -> report.accept(MovementReport.Kind.RETURNED, time);
            case "ED", "NI" -> report.accept(MovementReport.Kind.EXPECTED_DEPARTURE, time);
            case "EB" -> report.accept(MovementReport.Kind.EXPECTED_ARRIVAL, time);
            case "EA" ->
                report.accept(
                        MovementReport.Kind.EXPECTED_ARRIVAL,
                        message.isDiversion()
                                ? afterDiversion(flight, time)
                                : time.plus(flights.taxiInAt(flight.destination())));
            default -> {
                /* An expected take-off adds nothing to the time off blocks. */
            }
        }
    }

    private Instant afterDiversion(Flight flight, Instant landing) {
        Scenario day = flights.day();
        Instant arrival = landing.plus(Duration.ofMinutes(day.recovery().minTurn()
                + (long) Math.ceil(day.simulation().diversion().returnAfter())));
        problems.warn(
                place,
                "%s has diverted. It is taken to go on to %s, and to be there at %s."
                        .formatted(flight.name(), flight.destination(), Times.format(arrival, day.timeZone())),
                "If it will not, send a new estimate or ground " + flight.aircraft() + ".");
        return arrival;
    }

    private static Instant timeOf(String digits, Instant due) throws BadValueException {
        return nearest(digits, due)
                .orElseThrow(() -> new BadValueException(
                        Problems.quote(digits) + " is no time near that flight's", "Write hhmm or ddhhmm, in UTC."));
    }

    private static Optional<Instant> nearest(String digits, Instant due) {
        if (!digits.matches("(\\d\\d)?(([01]\\d|2[0-3])[0-5]\\d|2400)")) {
            return Optional.empty();
        }
        int clock = Integer.parseInt(digits.substring(digits.length() - 4));
        boolean hasDay = digits.length() > 4;
        Instant first = due.minus(hasDay ? MovementReport.FARTHEST : MOST_EARLY);
        return LocalDate.ofInstant(first, ZoneOffset.UTC)
                .minusDays(1)
                .datesUntil(LocalDate.ofInstant(due.plus(MovementReport.FARTHEST), ZoneOffset.UTC))
                .filter(date -> !hasDay || date.getDayOfMonth() == Integer.parseInt(digits.substring(0, 2)))
                .map(date -> date.atStartOfDay(ZoneOffset.UTC)
                        .plusHours(clock / 100)
                        .plusMinutes(clock % 100)
                        .toInstant())
                .filter(time -> !time.isBefore(first))
                .findFirst();
    }
}
