package io.tailswap.internal.data.records;

import io.tailswap.internal.files.field.Spelling;
import java.util.List;

/** The columns that are read, each with its names in the layouts. Case and punctuation in a name are ignored. */
enum OnTimeColumn {
    DATE("FL_DATE", "FlightDate"),
    YEAR("Year"),
    MONTH("Month"),
    DAY("DayofMonth", "DAY"),
    CARRIER("OP_UNIQUE_CARRIER", "UniqueCarrier", "Reporting_Airline", "OP_CARRIER", "CARRIER", "AIRLINE"),
    NUMBER("OP_CARRIER_FL_NUM", "FlightNum", "Flight_Number_Reporting_Airline", "FLIGHT_NUMBER", "FL_NUM"),
    TAIL("TAIL_NUM", "Tail_Number"),
    ORIGIN("ORIGIN", "ORIGIN_AIRPORT"),
    DESTINATION("DEST", "DESTINATION_AIRPORT"),
    DEPARTURE("CRS_DEP_TIME", "SCHEDULED_DEPARTURE"),
    ARRIVAL("CRS_ARR_TIME", "SCHEDULED_ARRIVAL"),
    ELAPSED("CRS_ELAPSED_TIME", "SCHEDULED_TIME"),
    DEPARTURE_DELAY("DEP_DELAY", "DEPARTURE_DELAY"),
    ARRIVAL_DELAY("ARR_DELAY", "ARRIVAL_DELAY"),
    TAXI_OUT("TAXI_OUT"),
    AIR_TIME("AIR_TIME"),
    TAXI_IN("TAXI_IN"),
    CANCELLED("CANCELLED"),
    DIVERTED("DIVERTED");

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<String> names;

    OnTimeColumn(String... names) {
        this.names = List.of(names);
    }

    /** The name in TranStats' field picker, which is the only source where a user can omit a column. */
    String title() {
        return names.get(0);
    }

    /** Its position in a header, or -1. Where a header has several of its names, the earliest name wins. */
    int positionIn(List<String> header) {
        List<String> given = header.stream().map(Spelling::normalise).toList();
        return names.stream()
                .mapToInt(name -> given.indexOf(Spelling.normalise(name)))
                .filter(position -> position >= 0)
                .findFirst()
                .orElse(-1);
    }
}
