package io.tailswap.internal.data.scenarios;

import io.tailswap.internal.files.table.Table;
import io.tailswap.internal.model.scenario.Scenario;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** The files that make up a scenario. */
final class ScenarioFiles {
    static final List<Part<?>> TABLES = List.of(
            new Part<>(FlightsTable.TABLE, Scenario::flights),
            new Part<>(AircraftTable.TABLE, Scenario::fleet),
            new Part<>(AirportsTable.TABLE, Scenario::airports),
            new Part<>(RoutesTable.TABLE, Scenario::routes),
            new Part<>(PrimaryDelaysTable.TABLE, Scenario::primaryDelays),
            new Part<>(DayFactorsTable.TABLE, Scenario::dayFactors),
            new Part<>(TrafficTable.TABLE, Scenario::traffic),
            new Part<>(SlotsTable.TABLE, Scenario::slots),
            new Part<>(MaintenanceTable.TABLE, Scenario::checks),
            new Part<>(ItinerariesTable.TABLE, scenario -> scenario.bookings().itineraries()),
            new Part<>(OtherServicesTable.TABLE, scenario -> scenario.bookings().services()),
            new Part<>(TariffTable.TABLE, TariffTable::ownRowsOf),
            new Part<>(SectorsTable.TABLE, Scenario::sectors),
            new Part<>(EndPositionsTable.TABLE, Scenario::endPositions),
            new Part<>(CrewsTable.TABLE, scenario -> scenario.crews().members()),
            new Part<>(DutyLimitsTable.TABLE, DutyLimitsTable::ownRowsOf));

    /** Release 0.1.0 ignored files with names like these, so a near miss is only a warning. */
    static final Set<String> ADDED_LATER = Set.of(
            ItinerariesTable.TABLE.file(),
            OtherServicesTable.TABLE.file(),
            TariffTable.TABLE.file(),
            SectorsTable.TABLE.file(),
            EndPositionsTable.TABLE.file(),
            CrewsTable.TABLE.file(),
            DutyLimitsTable.TABLE.file());

    private ScenarioFiles() {}

    /** A table, and the part of a scenario that it holds. */
    record Part<R>(Table<R> table, Function<Scenario, List<R>> records) {}

    static List<String> names() {
        return Stream.concat(TABLES.stream().map(part -> part.table().file()), Stream.of(SettingKeys.FILE))
                .toList();
    }
}
