package io.tailswap.internal.data.records;

import io.tailswap.internal.files.field.Spelling;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The columns that are read, each with its names in the layouts. Case and punctuation in a name are ignored. */
enum OnTimeColumn {
    DATE("FL_DATE", "FlightDate"),
    YEAR("Year"),
    MONTH("Month"),
    DAY("DayofMonth", "DAY"),
    /** Aircraft belong to the operating carrier, so the marketing one comes last. AIRLINE may be a name, not a code. */
    CARRIER(
            "OP_UNIQUE_CARRIER",
            "UniqueCarrier",
            "Reporting_Airline",
            "Operating_Airline",
            "OP_CARRIER",
            "IATA_CODE_Reporting_Airline",
            "IATA_Code_Operating_Airline",
            "AIRLINE_CODE",
            "CARRIER_CODE",
            "CARRIER",
            "AIRLINE",
            "MKT_UNIQUE_CARRIER",
            "Marketing_Airline_Network",
            "MKT_CARRIER",
            "IATA_Code_Marketing_Airline"),
    NUMBER(
            "OP_CARRIER_FL_NUM",
            "FlightNum",
            "Flight_Number_Reporting_Airline",
            "Flight_Number_Operating_Airline",
            "FLIGHT_NUMBER",
            "FL_NUM",
            "FL_NUMBER",
            "MKT_CARRIER_FL_NUM",
            "Flight_Number_Marketing_Airline"),
    TAIL("TAIL_NUM", "Tail_Number"),
    ORIGIN("ORIGIN", "ORIGIN_AIRPORT"),
    DESTINATION("DEST", "DESTINATION_AIRPORT", "DESTINATION"),
    DEPARTURE("CRS_DEP_TIME", "SCHEDULED_DEPARTURE"),
    ARRIVAL("CRS_ARR_TIME", "SCHEDULED_ARRIVAL"),
    ELAPSED("CRS_ELAPSED_TIME", "SCHEDULED_TIME"),
    DEPARTURE_DELAY("DEP_DELAY", "DEPARTURE_DELAY"),
    ARRIVAL_DELAY("ARR_DELAY", "ARRIVAL_DELAY"),
    TAXI_OUT("TAXI_OUT"),
    AIR_TIME("AIR_TIME"),
    TAXI_IN("TAXI_IN"),
    CANCELLED("CANCELLED"),
    DIVERTED("DIVERTED"),
    /** See {@link SwappedFlights}. */
    DUPLICATE("DUP", "Duplicate");

    private static final Set<String> ALL_NAMES = Stream.of(values())
            .flatMap(column -> column.names.stream())
            .map(Spelling::normalise)
            .collect(Collectors.toSet());

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<String> names;

    OnTimeColumn(String... names) {
        this.names = List.of(names);
    }

    static boolean isName(String cell) {
        return ALL_NAMES.contains(Spelling.normalise(cell));
    }

    /** The first is the name in TranStats' field picker. Where a header has several, the earliest here wins. */
    List<String> names() {
        return names;
    }
}
