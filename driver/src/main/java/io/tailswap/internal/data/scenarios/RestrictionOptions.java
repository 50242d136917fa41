package io.tailswap.internal.data.scenarios;

import io.tailswap.internal.files.problem.Place;
import io.tailswap.internal.files.problem.Problems;
import io.tailswap.internal.files.table.Entry;
import io.tailswap.internal.model.scenario.Aircraft;
import io.tailswap.internal.model.scenario.Scenario;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Applies {@code --lock} and {@code --ban}. */
record RestrictionOptions(Amendments amendments, Problems problems) {
    /** A tail, and then airports, which may be written as a key. */
    private static final Pattern BAN = Pattern.compile("(?i)(?:(?:aircraft|tail)=)?([^,:=]+)[,:=](.*)");

    private static final Pattern AIRPORT_KEY = Pattern.compile("(?i)(?:banned_)?airports?=");

    /** Locks the rows of the flights that are named. */
    void lock(List<Entry> flights, KnownNames names) {
        for (String typed : amendments.locks()) {
            Place place = Place.of("--lock " + typed);
            String name = names.respell(typed.strip().replaceFirst("(?i)^flight=", ""), place);
            if (name.contains(",") && !names.contains(name)) {
                problems.error(
                        place, Problems.quote(name) + " is not one flight.", "Repeat the option for each flight.");
            } else if (names.check(name, place)) {
                flights.stream()
                        .filter(row -> row.find(FlightsTable.NAME).equals(Optional.of(name)))
                        .forEach(row -> FlightsTable.lock(row, place, problems));
            }
        }
    }

    /** The scenario with the bans added to its fleet. */
    Scenario ban(Scenario scenario, KnownNames aircraft, KnownNames airports) {
        Map<String, Aircraft> fleet = new LinkedHashMap<>();
        scenario.fleet().forEach(each -> fleet.put(each.name(), each));
        for (String typed : amendments.bans()) {
            Place place = Place.of("--ban " + typed);
            Matcher parts = BAN.matcher(typed.strip());
            List<String> codes = parts.matches()
                    ? AircraftTable.airportsIn(
                            AIRPORT_KEY.matcher(parts.group(2)).replaceAll(""))
                    : List.of();
            if (codes.isEmpty()) {
                problems.error(place, "This is not a tail and its airports.", "Write it like --ban N123,ASE,EGE.");
                continue;
            }
            String banned = aircraft.respell(parts.group(1).strip(), place);
            if (aircraft.check(banned, place)) {
                codes.stream()
                        .map(code -> airports.respell(code, place))
                        .filter(code -> airports.check(code, place))
                        .forEach(code -> fleet.computeIfPresent(
                                banned,
                                (name, tail) -> tail.withLimits(tail.limits().withBan(code))));
            }
        }
        return amendments.bans().isEmpty()
                ? scenario
                : scenario.toBuilder().fleet(List.copyOf(fleet.values())).build();
    }
}
