package io.tailswap.internal.data.scenarios;

import static io.tailswap.internal.files.field.ValueType.TEXT;
import static io.tailswap.internal.files.field.ValueType.ZONE;
import static io.tailswap.internal.files.field.ValueType.number;
import static io.tailswap.internal.files.field.ValueType.whole;

import io.tailswap.internal.files.field.Conventions;
import io.tailswap.internal.files.field.Field;
import io.tailswap.internal.files.field.Spelling;
import io.tailswap.internal.files.field.ValueType;
import io.tailswap.internal.files.problem.Cause;
import io.tailswap.internal.files.problem.InputLimit;
import io.tailswap.internal.files.problem.Place;
import io.tailswap.internal.files.problem.Problems;
import io.tailswap.internal.files.table.Entry;
import io.tailswap.internal.files.table.Table;
import io.tailswap.internal.model.scenario.Airport;
import io.tailswap.internal.model.scenario.Airport.Punctuality;
import io.tailswap.internal.model.scenario.Airport.Turn;
import io.tailswap.internal.model.scenario.Flight;
import io.tailswap.internal.model.scenario.RecoveryRules;
import io.tailswap.internal.model.scenario.RepairTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Defines and reads airports.csv: the simulation's parameters for each airport. */
final class AirportsTable {
    private static final Airport USUAL = Airport.withDefaults("", ZoneOffset.UTC, RecoveryRules.DEFAULTS.minTurn());
    private static final ValueType<Integer> RUNWAY_COUNT = whole(1, 100);
    private static final ValueType<Double> DURATION = number(0, 1440);
    private static final ValueType<Double> DEVIATION = number(-1440, 1440);

    static final Field<Airport, String> CODE = Field.of("airport", TEXT, Airport::code, "The airport's code")
            .alsoCalled("code", "iata", "station")
            .alsoLike("(airport|station)?(iata)?code|airportiata", "(airport)?icao(code)?|ident");
    private static final Field<Airport, ZoneId> TIME_ZONE = column(
                    "time_zone",
                    ZONE,
                    Airport::timeZone,
                    "Its [clock](#local-times), which also sets its peak and night hours")
            .orDerived("with local times, from the packaged table; else the scenario's");
    private static final Field<Airport, Integer> RUNWAYS =
            column("runways", RUNWAY_COUNT, Airport::runways, "The runways for take-offs, and as many for landings");
    private static final Field<Airport, Integer> PEAK_RUNWAYS = column(
                    "peak_runways",
                    RUNWAY_COUNT,
                    Airport::peakRunways,
                    "The same from 06:00 to 15:00 and 16:00 to 21:00")
            .orDerived("`runways`");
    private static final Field<Airport, Double> TAXI_OUT =
            column("taxi_out", DURATION, Airport::taxiOut, "From the gate to the runway");
    private static final Field<Airport, Double> TAXI_IN =
            column("taxi_in", DURATION, Airport::taxiIn, "From the runway to the gate");
    private static final Field<Airport, Double> TURN_MEAN = column(
                    "turn_mean", DURATION, a -> a.turn().mean(), "The mean of the normal turn time")
            .orDerived(offset("min_turn", USUAL.turn().mean() - RecoveryRules.DEFAULTS.minTurn()));
    private static final Field<Airport, Double> REFUEL_MEAN = column(
                    "refuel_turn_mean", DURATION, a -> a.refuelTurn().mean(), "The same after every second flight")
            .orDerived(
                    offset("turn_mean", USUAL.refuelTurn().mean() - USUAL.turn().mean()));
    private static final Field<Airport, Double> TURN_SD =
            column("turn_sd", DURATION, a -> a.turn().sd(), "The standard deviation of both");
    private static final Field<Airport, Double> TURN_MIN = column(
                    "turn_min", DURATION, a -> a.turn().least(), "The shortest turn")
            .orDerived(offset("turn_mean", USUAL.turn().least() - USUAL.turn().mean()));
    private static final Field<Airport, Double> REFUEL_MIN = column(
                    "refuel_turn_min", DURATION, a -> a.refuelTurn().least(), "The shortest turn with refuelling")
            .orDerived(offset(
                    "refuel_turn_mean",
                    USUAL.refuelTurn().least() - USUAL.refuelTurn().mean()));
    private static final Field<Airport, Double> DEPARTURE_SHIFT = column(
            "departure_shift",
            DEVIATION,
            a -> a.traffic().departureShift(),
            "Another airline's departure queues this long after its time, plus a log-logistic time");
    private static final Field<Airport, Double> DEPARTURE_MEDIAN = column(
            "departure_median",
            SettingKeys.POSITIVE,
            a -> a.traffic().departureMedian(),
            "The median of that log-logistic time");
    private static final Field<Airport, Double> DEPARTURE_SHAPE = column(
            "departure_shape", RoutesTable.LOG_LOGISTIC_SHAPE, a -> a.traffic().departureShape(), "Its shape");
    private static final Field<Airport, Double> ARRIVAL_MEAN = column(
            "arrival_mean",
            DEVIATION,
            a -> a.traffic().arrivalMean(),
            "The mean of the normal lateness of another airline's arrival");
    private static final Field<Airport, Double> ARRIVAL_SD =
            column("arrival_sd", DURATION, a -> a.traffic().arrivalSd(), "Its standard deviation");
    private static final Field<Airport, Double> REPAIR_SHAPE = column(
            "repair_shape",
            SettingKeys.POSITIVE,
            a -> a.repair().shape(),
            "The shape of the Gamma repair time of an aircraft that fails on its way here");
    private static final Field<Airport, Double> REPAIR_SCALE =
            column("repair_scale", SettingKeys.POSITIVE, a -> a.repair().scale(), "Its scale");

    static final Field<Airport, Integer> MIN_TURN = Field.of(
                    "min_turn",
                    FlightsTable.TURN,
                    Airport::minTurn,
                    "The [least planned time at its gates](rules.md#turn-times)")
            .alsoLike(HeaderForms.MIN_TURN)
            .suspecting(FlightsTable.TURN_WORDS)
            .orDerived("`recovery.min_turn`");

    private static final Field<Airport, Integer> MIN_CONNECTION = Field.of(
                    "min_connection",
                    FlightsTable.TURN,
                    Airport::minConnection,
                    "The least time that a [passenger](passengers.md) needs between two flights here")
            .alsoLike("mct|min(imum)?connect(ing|ion)(time)?")
            .suspecting("connect")
            .orDerived("`passengers.min_connection`");

    static final Table<Airport> TABLE = new Table<>(
            "airports.csv",
            "Runways, taxiing, turns and repairs, for the simulation. An airport that is left out gets every default.",
            List.of(
                    CODE,
                    TIME_ZONE,
                    RUNWAYS,
                    PEAK_RUNWAYS,
                    TAXI_OUT,
                    TAXI_IN,
                    MIN_TURN,
                    MIN_CONNECTION,
                    TURN_MEAN,
                    REFUEL_MEAN,
                    TURN_SD,
                    TURN_MIN,
                    REFUEL_MIN,
                    DEPARTURE_SHIFT,
                    DEPARTURE_MEDIAN,
                    DEPARTURE_SHAPE,
                    ARRIVAL_MEAN,
                    ARRIVAL_SD,
                    REPAIR_SHAPE,
                    REPAIR_SCALE),
            List.of(CODE),
            InputLimit.AIRPORTS);

    private AirportsTable() {}

    /** The zones that the rows give, by airport. */
    static Map<String, ZoneId> zones(List<Entry> rows) {
        return rows.stream()
                .filter(row -> row.has(CODE) && row.has(TIME_ZONE))
                .collect(Collectors.toMap(
                        row -> Spelling.fold(row.get(CODE)), row -> row.get(TIME_ZONE), (first, repeat) -> first));
    }

    /**
     * The airports of the rows, and the others that are used. The packaged zones count only where times are local, so
     * that any other scenario keeps its peak hours and its results.
     */
    static List<Airport> read(
            List<Entry> rows, Stream<String> used, Conventions conventions, int minTurn, Problems problems) {
        Function<String, ZoneId> zoneOf = code -> conventions.clocks().local()
                ? conventions.clocks().zoneOf(code).orElse(conventions.zone())
                : conventions.zone();
        Map<String, Airport> airports = new HashMap<>();
        for (Entry row : rows.stream().filter(Entry::isComplete).toList()) {
            String code = row.get(CODE);
            airports.put(
                    code,
                    airportOf(
                            row,
                            Airport.withDefaults(
                                    code, zoneOf.apply(code), row.find(MIN_TURN).orElse(minTurn)),
                            problems));
        }
        used.forEach(
                code -> airports.computeIfAbsent(code, any -> Airport.withDefaults(code, zoneOf.apply(code), minTurn)));
        return List.copyOf(airports.values());
    }

    /** If the file lists any airports, warns about those that it omits, because a code may be mistyped. */
    static void checkListed(List<Entry> rows, Map<Flight, Place> flights, Problems problems) {
        Set<String> listed = KnownNames.in(rows, List.of(CODE)).collect(Collectors.toSet());
        Set<String> seen = new HashSet<>(listed);
        flights.forEach((flight, place) -> Stream.of(flight.origin(), flight.destination())
                .filter(code -> !listed.isEmpty() && seen.add(code))
                .forEach(code -> problems.warn(
                        place,
                        "The airport " + Problems.quote(code) + " is not in " + TABLE.file()
                                + ", so it gets the defaults.",
                        Spelling.suggest(code, listed, "Add it there if they do not suit."),
                        Cause.recurring(Spelling.nearest(code, listed).orElse("unlisted airport")))));
    }

    private static Airport airportOf(Entry row, Airport defaults, Problems problems) {
        double mean = row.find(TURN_MEAN).orElse(defaults.turn().mean());
        double refuelMean = row.find(REFUEL_MEAN)
                .orElse(mean + USUAL.refuelTurn().mean() - USUAL.turn().mean());
        return new Airport(
                defaults.code(),
                row.find(TIME_ZONE).orElse(defaults.timeZone()),
                row.get(RUNWAYS),
                row.find(PEAK_RUNWAYS).orElse(row.get(RUNWAYS)),
                row.get(TAXI_OUT),
                row.get(TAXI_IN),
                turnOf(row, mean, TURN_MIN, USUAL.turn(), problems),
                turnOf(row, refuelMean, REFUEL_MIN, USUAL.refuelTurn(), problems),
                new Punctuality(
                        row.get(DEPARTURE_SHIFT),
                        row.get(DEPARTURE_MEDIAN),
                        row.get(DEPARTURE_SHAPE),
                        row.get(ARRIVAL_MEAN),
                        row.get(ARRIVAL_SD)),
                new RepairTime(row.get(REPAIR_SHAPE), row.get(REPAIR_SCALE)),
                row.find(MIN_TURN).orElse(null),
                row.find(MIN_CONNECTION).orElse(null));
    }

    private static Turn turnOf(
            Entry row, double mean, Field<Airport, Double> leastField, Turn usual, Problems problems) {
        double least = row.find(leastField).orElse(Math.max(0, mean - (usual.mean() - usual.least())));
        if (least > mean) {
            problems.warn(
                    row.place(),
                    "%s %s is above the mean of %s."
                            .formatted(leastField.name(), ValueType.digits(least), ValueType.digits(mean)),
                    "Raise the mean, or most turns will take about that least time.");
        }
        return new Turn(mean, row.get(TURN_SD), least);
    }

    private static String offset(String base, double minutes) {
        return "`" + base + "` " + (minutes < 0 ? "− " : "+ ") + ValueType.digits(Math.abs(minutes));
    }

    private static <T> Field<Airport, T> column(
            String name, ValueType<T> type, Field.Getter<Airport, T> getter, String meaning) {
        return Field.of(name, type, getter, meaning).orAsIn(USUAL);
    }
}
