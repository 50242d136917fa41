package io.tailswap.internal.data.imports.bts;

import io.tailswap.internal.data.imports.ImportLog;
import io.tailswap.internal.data.imports.Imported;
import io.tailswap.internal.data.records.OnTimeRecord;
import io.tailswap.internal.files.field.Conventions;
import io.tailswap.internal.files.location.Location;
import io.tailswap.internal.files.problem.InputException;
import io.tailswap.internal.files.problem.Problem;
import io.tailswap.internal.files.problem.Problems;
import io.tailswap.internal.model.scenario.Scenario;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Every carrier's flights on one date, timed and ready to be made into scenarios. */
public final class OnTimeDay {
    static final String DROPPED = "dropped";

    private final DayRecords records;
    private final AirportZones zones;
    private final List<TimedFlight> flights;

    /**
     * Reads each file once, and keeps three days of it.
     *
     * @param order of day and month, for files whose dates do not show it, or null
     * @throws InputException if a file is faulty, or none has the date
     */
    public OnTimeDay(List<Location> files, LocalDate date, Conventions.@Nullable DateOrder order) {
        records = new DayRecords(files, date, order);
        zones = new AirportZones(records.distinct());
        flights = TimedFlight.of(
                records.distinct().stream().filter(zones::canTime).toList(), zones);
    }

    /** The warnings about the files, and about the bad rows that were left out. */
    public List<Problem> warnings() {
        return records.warnings();
    }

    /**
     * One carrier's undisrupted day. Each of its records of the date is either a flight of the scenario, or is logged as
     * dropped or as traffic.
     *
     * @throws InputException if the selection leaves no flight, or a bad row may be one of the carrier's that day
     */
    public Imported select(CarrierSelection selection) {
        String carrier = selection.carrier().toUpperCase(Locale.ROOT);
        records.requireWholeDayOf(carrier);
        if (!records.carriers().contains(carrier)) {
            throw refusal(
                    Problems.quote(selection.carrier()) + " has no flight on " + records.date() + ".",
                    "The carriers that day are " + String.join(", ", records.carriers()) + ".");
        }
        Predicate<OnTimeRecord> isOwn =
                flight -> flight.carrier().equals(carrier) && flight.date().equals(records.date());
        List<TimedFlight> own =
                flights.stream().filter(flight -> isOwn.test(flight.source())).toList();
        if (own.isEmpty()) {
            throw refusal(
                    "The time zones of " + carrier
                            + "'s airports cannot be found, since no flight links them to a known one.",
                    "Give the records of all carriers, with three-letter airport codes.");
        }
        ImportLog log = new ImportLog();
        logDropped(isOwn, log);
        CarrierDay day = new CarrierDay(own, selection, log);
        Scenario bare = day.scenario(carrier + "-" + records.date(), zones);
        List<TimedFlight> others =
                flights.stream().filter(flight -> !day.holds(flight)).toList();
        AirportTraffic traffic = AirportTraffic.of(bare, others, records.date(), zones);
        return new Imported(
                bare.toBuilder()
                        .airports(traffic.airports())
                        .traffic(traffic.traffic())
                        .build(),
                log);
    }

    private void logDropped(Predicate<OnTimeRecord> isOwn, ImportLog log) {
        records.repeats().stream().filter(isOwn).forEach(flight -> drop(flight, "it repeats another record", log));
        records.distinct().stream()
                .filter(isOwn.and(flight -> !zones.canTime(flight)))
                .forEach(flight -> drop(
                        flight,
                        zones.covers(flight)
                                ? "it lands where it leaves"
                                : "no flight shows the time zone of its airport",
                        log));
    }

    private static void drop(OnTimeRecord flight, String reason, ImportLog log) {
        log.add(flight.carrier() + flight.flightNumber(), DROPPED, reason, CarrierDay.describe(flight));
    }

    private static InputException refusal(String fault, String remedy) {
        return new InputException(new Problem("--carrier", 0, fault, remedy));
    }
}
