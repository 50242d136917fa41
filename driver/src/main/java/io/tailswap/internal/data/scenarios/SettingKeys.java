package io.tailswap.internal.data.scenarios;

import static io.tailswap.internal.files.field.ValueType.FORMAT;
import static io.tailswap.internal.files.field.ValueType.TEXT;
import static io.tailswap.internal.files.field.ValueType.TIME;
import static io.tailswap.internal.files.field.ValueType.ZONE;
import static io.tailswap.internal.files.field.ValueType.number;
import static io.tailswap.internal.files.field.ValueType.whole;

import io.tailswap.internal.files.field.Field;
import io.tailswap.internal.files.field.ValueType;
import io.tailswap.internal.files.problem.Problems;
import io.tailswap.internal.files.table.Entry;
import io.tailswap.internal.model.scenario.Costs;
import io.tailswap.internal.model.scenario.Costs.Compensation;
import io.tailswap.internal.model.scenario.Crews;
import io.tailswap.internal.model.scenario.Period;
import io.tailswap.internal.model.scenario.RecoveryRules;
import io.tailswap.internal.model.scenario.Scenario;
import io.tailswap.internal.model.scenario.SimulationSettings;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** The keys of scenario.yaml, apart from its disruptions. */
final class SettingKeys {
    static final String FILE = "scenario.yaml";
    static final int LONGEST_MINUTES = 14 * 24 * 60;
    static final ValueType<Double> MINUTES = number(0, LONGEST_MINUTES);
    static final ValueType<Double> POSITIVE = number(0.0001, 10_000);

    static final ValueType<Double> MONEY = number(0, 1e12);
    private static final Scenario DEFAULTS =
            Scenario.builder("", new Period(Instant.EPOCH, Instant.EPOCH)).build();

    static final Field<Scenario, Integer> VERSION =
            key("format", FORMAT, s -> ValueType.NEWEST_FORMAT, "The version of this format");
    static final Field<Scenario, String> NAME =
            Field.of("name", TEXT, Scenario::name, "The name shown in results").orDerived("the folder's name");
    static final Field<Scenario, ZoneId> TIME_ZONE = key(
            "time_zone",
            ZONE,
            Scenario::timeZone,
            "The zone of every time that has no offset, unless `input.times` is `local`");
    static final Field<Scenario, Instant> START = key(
                    "window.start",
                    TIME,
                    s -> s.window().from(),
                    "Flights due to leave earlier are history, and cannot be changed")
            .orDerived("the first departure");
    static final Field<Scenario, Instant> END = key(
                    "window.end", TIME, s -> s.window().to(), "Every flight that a plan changes lands by then")
            .orDerived("the last arrival + `max_delay`");

    private static final Field<Scenario, Integer> DELAY_STEP = key(
            "recovery.delay_step",
            whole(1, 1440),
            s -> s.recovery().delayStep(),
            "The integer program delays flights by multiples of this");
    static final Field<Scenario, Integer> MAX_DELAY = key(
            "recovery.max_delay", whole(0, LONGEST_MINUTES), s -> s.recovery().maxDelay(), "The longest planned delay");
    private static final Field<Scenario, Integer> MIN_TURN = key(
            "recovery.min_turn",
            whole(0, 1440),
            s -> s.recovery().minTurn(),
            "The least planned time at the gate, unless the aircraft, the airport or the flight [has its own](rules.md#turn-times)");
    private static final Field<Scenario, Integer> MAX_EXCHANGES = key(
            "recovery.max_exchanges",
            whole(0, 1_000_000),
            s -> s.recovery().maxExchanges(),
            "The most flights that a plan may move to another aircraft");

    private static final Field<Scenario, Boolean> COUNT_TAXIING = key(
            "recovery.count_taxiing",
            ValueType.TRUTH,
            s -> s.recovery().countTaxiing(),
            "Whether plans keep take-off and landing out of a closure, as well as the times at the gate");

    private static final Field<Scenario, Boolean> FERRIES = key(
            "recovery.ferries",
            ValueType.TRUTH,
            s -> s.recovery().remedies().ferries(),
            "Whether plans may add [empty flights](rules.md#ferries)");
    private static final Field<Scenario, Integer> FERRIES_PER_ROUTE = key(
            "recovery.ferries_per_route",
            whole(1, 20),
            s -> s.recovery().remedies().ferriesPerRoute(),
            "The most ferries that the integer program plans from one airport to another");
    private static final Field<Scenario, Boolean> TYPE_SWAPS = key(
            "recovery.type_swaps",
            ValueType.TRUTH,
            s -> s.recovery().remedies().typeSwaps(),
            "Whether a flight may move to [another type](rules.md#types-and-seats) of aircraft");
    static final Field<Scenario, Boolean> EXTRA_FLIGHTS = key(
            "recovery.extra_flights",
            ValueType.TRUTH,
            s -> s.recovery().remedies().extraFlights(),
            "Whether plans may add flights that [carry rebooked passengers](passengers.md#what-a-plan-may-do). This allows ferries too");

    static final Field<Scenario, String> TARIFF = key(
            "passengers.tariff",
            ValueType.word(TariffTable.NAMES),
            s -> s.bookings().tariffName(),
            "The [prices of passengers' trouble](passengers.md#tariffs). With a tariff.csv, the default is `own`");
    static final Field<Scenario, Integer> MIN_CONNECTION = key(
            "passengers.min_connection",
            whole(0, 1440),
            s -> s.bookings().minConnection(),
            "The least time that a passenger needs between two flights, unless the airport has its own");
    static final Field<Scenario, Double> CLAIM_SHARE = key(
            "passengers.claim_share",
            number(0, 1),
            s -> s.bookings().claimShare(),
            "The share of passengers who claim a compensation that is due");

    private static final Field<Scenario, Double> DELAY_MINUTE =
            key("costs.delay_minute", MONEY, s -> s.costs().delayMinute(), "The cost of each minute of delay");
    private static final Field<Scenario, Double> OVERRUN_MINUTE = key(
            "costs.overrun_minute",
            MONEY,
            s -> s.costs().overrunMinute(),
            "The surcharge on each minute beyond the planned delay");
    private static final Field<Scenario, Double> CANCELLATION = key(
            "costs.cancellation",
            MONEY,
            s -> s.costs().cancellation(),
            "The cost of cancelling a flight, apart from its passengers");
    private static final Field<Scenario, Double> CANCELLED_PASSENGER = key(
            "costs.cancelled_passenger",
            MONEY,
            s -> s.costs().cancelledPassenger(),
            "The cost of each passenger of a cancelled flight");
    private static final Field<Scenario, Double> DEPARTURE_AFTER = key(
            "costs.departure_compensation.after",
            MINUTES,
            s -> s.costs().departureCompensation().after(),
            "The departure delay from which passengers are paid");
    private static final Field<Scenario, Double> DEPARTURE_PAYMENT = key(
            "costs.departure_compensation.per_passenger",
            MONEY,
            s -> s.costs().departureCompensation().perPassenger(),
            "The payment for a late departure");
    private static final Field<Scenario, Double> ARRIVAL_AFTER = key(
            "costs.arrival_compensation.after",
            MINUTES,
            s -> s.costs().arrivalCompensation().after(),
            "The arrival delay from which passengers are paid");
    private static final Field<Scenario, Double> ARRIVAL_PAYMENT = key(
            "costs.arrival_compensation.per_passenger",
            MONEY,
            s -> s.costs().arrivalCompensation().perPassenger(),
            "The payment for a late arrival");
    private static final Field<Scenario, Double> DIVERSION = key(
            "costs.diversion",
            MONEY,
            s -> s.costs().diversion(),
            "The cost of a flight that diverts from a closed airport");

    private static final Field<Scenario, Double> MISSED_END_POSITION = key(
            "costs.missed_end_position",
            MONEY,
            s -> s.costs().missedEndPosition(),
            "The cost of each end position that is missed on a simulated day, and of each place in end_positions.csv that no aircraft of the type fills");
    private static final Field<Scenario, Double> LATE_CHECK = key(
            "costs.late_check",
            MONEY,
            s -> s.costs().lateCheck(),
            "The cost of each planned check that begins late, or never, on a simulated day, and of each aircraft that flies past `available_until`");

    private static final Field<Scenario, Double> FERRY = key(
            "costs.ferry",
            number(1, 1e12),
            s -> s.costs().remedies().ferry(),
            "The cost of a ferry flight, apart from its minutes");
    private static final Field<Scenario, Double> FERRY_MINUTE = key(
            "costs.ferry_minute",
            MONEY,
            s -> s.costs().remedies().ferryMinute(),
            "The cost of each minute of its block time");
    private static final Field<Scenario, Double> TYPE_SWAP = key(
            "costs.type_swap",
            MONEY,
            s -> s.costs().remedies().typeSwap(),
            "The cost of each flight that another type flies");
    private static final Field<Scenario, Double> LEFT_PASSENGER = key(
            "costs.left_passenger",
            MONEY,
            s -> s.costs().remedies().leftPassenger(),
            "The cost of each passenger who has no seat on a flight's new aircraft. With itineraries, it is the further cost of a denied boarding");
    private static final Field<Scenario, Double> EXCHANGE = key(
            "costs.exchange",
            MONEY,
            s -> s.costs().remedies().exchange(),
            "What moving one flight to another tail must save to be worth it. It steers [rerouting](rerouting.md) and the recommendation, and is no part of `cost` or `mean`");
    private static final Field<Scenario, Integer> BILLED_MINUTES = key(
            "costs.billed_minutes",
            whole(1, 1440),
            s -> s.costs().remedies().billedMinutes(),
            "An aircraft's `hourly_cost` is charged on block times rounded up to a multiple of this");
    private static final Field<Scenario, Boolean> CANCELLATION_SAVES_HOURS = key(
            "costs.cancellation_saves_hours",
            ValueType.TRUTH,
            s -> s.costs().remedies().cancellationSavesHours(),
            "Whether a cancellation is credited with the flight's `hourly_cost`. Plans may then cancel thin flights that nothing has disrupted");
    private static final Field<Scenario, Double> OTHER_SERIES = key(
            "costs.other_series",
            MONEY,
            s -> s.costs().remedies().otherModel(),
            "The cost of each place in end_positions.csv that is filled by the right type, but another series");
    private static final Field<Scenario, Double> OTHER_SEATS = key(
            "costs.other_seats",
            MONEY,
            s -> s.costs().remedies().otherSeats(),
            "The same for the right series with other seats");

    static final Field<Scenario, String> CREW_RULES = key(
            "crew.rules",
            ValueType.TEXT,
            s -> s.crews().rulesName(),
            "The [duty limits](crews.md#the-limits): `easa`, `faa`, or a table's file. With a duty_limits.csv, the default is that");
    private static final Field<Scenario, Integer> CREW_CONNECTION = key(
            "crew.min_connection",
            ValueType.minutes(0, 1440),
            s -> s.crews().minConnection(),
            "The least time that a crew needs to change aircraft");
    private static final Field<Scenario, Integer> BRIEFING = key(
            "crew.briefing",
            ValueType.minutes(0, 1440),
            s -> s.crews().briefing(),
            "The time from reporting to a duty's first departure");
    private static final Field<Scenario, Double> CREW_CHANGE =
            crewPrice("crew_change", Crews.Prices::change, "each flight that another crew flies");
    private static final Field<Scenario, Double> RESERVE_CREW =
            crewPrice("reserve_crew", Crews.Prices::reserve, "calling a reserve crew");
    private static final Field<Scenario, Double> DEADHEAD = crewPrice(
            "deadhead", Crews.Prices::deadhead, "each ride of a crew as passengers that the schedule does not have");
    private static final Field<Scenario, Double> CREW_AWAY =
            crewPrice("crew_away", Crews.Prices::away, "a crew that ends away from where its next duty starts");
    private static final Field<Scenario, Double> DUTY_EXTENSION =
            crewPrice("duty_extension", Crews.Prices::extension, "each duty that passes its limit on a simulated day");

    private static final Field<Scenario, Double> SERVICE_MEAN = key(
            "simulation.service_mean",
            number(0.01, 60),
            s -> s.simulation().service().mean(),
            "The mean time for which a movement holds a runway");
    private static final Field<Scenario, Integer> PHASES = key(
            "simulation.phases",
            whole(0, 1000),
            s -> s.simulation().service().phases(),
            "The phases of that time's Erlang distribution; 0 makes it fixed");
    private static final Field<Scenario, Double> AUTOCORRELATION = key(
            "simulation.autocorrelation",
            number(0, 0.99),
            s -> s.simulation().service().autocorrelation(),
            "The correlation of successive runway times, if `phases` is not 0");
    private static final Field<Scenario, Double> DIVERT_AFTER = key(
            "simulation.diversion.after",
            MINUTES,
            s -> s.simulation().diversion().after(),
            "The least time that an arrival holds over a closed airport");
    private static final Field<Scenario, Double> PATIENCE = key(
            "simulation.diversion.patience",
            MINUTES,
            s -> s.simulation().diversion().patience(),
            "The mean of the further, exponential, time before it diverts");
    private static final Field<Scenario, Double> RETURN_AFTER = key(
            "simulation.diversion.return_after",
            MINUTES,
            s -> s.simulation().diversion().returnAfter(),
            "The time from the reopening until it queues to land again");
    private static final Field<Scenario, Double> FAILURE_SHAPE = key(
            "simulation.failure.shape",
            number(0.1, 100),
            s -> s.simulation().failure().shape(),
            "The shape of the Weibull flying time from a check to a failure");
    private static final Field<Scenario, Double> FAILURE_SCALE = key(
            "simulation.failure.scale",
            number(1, 1e12),
            s -> s.simulation().failure().scale(),
            "The scale of that time, in flying minutes");

    static final List<Field<Scenario, ?>> ALL = List.of(
            VERSION,
            NAME,
            TIME_ZONE,
            START,
            END,
            DELAY_STEP,
            MAX_DELAY,
            MIN_TURN,
            MAX_EXCHANGES,
            COUNT_TAXIING,
            FERRIES,
            FERRIES_PER_ROUTE,
            TYPE_SWAPS,
            EXTRA_FLIGHTS,
            TARIFF,
            MIN_CONNECTION,
            CLAIM_SHARE,
            CREW_RULES,
            CREW_CONNECTION,
            BRIEFING,
            DELAY_MINUTE,
            OVERRUN_MINUTE,
            CANCELLATION,
            CANCELLED_PASSENGER,
            DEPARTURE_AFTER,
            DEPARTURE_PAYMENT,
            ARRIVAL_AFTER,
            ARRIVAL_PAYMENT,
            DIVERSION,
            MISSED_END_POSITION,
            LATE_CHECK,
            FERRY,
            FERRY_MINUTE,
            TYPE_SWAP,
            LEFT_PASSENGER,
            EXCHANGE,
            BILLED_MINUTES,
            CANCELLATION_SAVES_HOURS,
            OTHER_SERIES,
            OTHER_SEATS,
            CREW_CHANGE,
            RESERVE_CREW,
            DEADHEAD,
            CREW_AWAY,
            DUTY_EXTENSION,
            SERVICE_MEAN,
            PHASES,
            AUTOCORRELATION,
            DIVERT_AFTER,
            PATIENCE,
            RETURN_AFTER,
            FAILURE_SHAPE,
            FAILURE_SCALE);

    private SettingKeys() {}

    static RecoveryRules recovery(Entry keys, Problems problems) {
        RecoveryRules rules = new RecoveryRules(
                keys.get(DELAY_STEP),
                keys.get(MAX_DELAY),
                keys.get(MIN_TURN),
                keys.get(MAX_EXCHANGES),
                keys.get(COUNT_TAXIING),
                new RecoveryRules.Remedies(
                        keys.get(FERRIES), keys.get(FERRIES_PER_ROUTE), keys.get(TYPE_SWAPS), keys.get(EXTRA_FLIGHTS)));
        if (rules.maxDelay() > 0 && rules.delayStep() > rules.maxDelay()) {
            problems.warn(
                    keys.placeOf(DELAY_STEP),
                    "delay_step %s is above max_delay %s.".formatted(rules.delayStep(), rules.maxDelay()),
                    "Lower it, or the integer program can delay nothing.");
        }
        return rules;
    }

    static Costs costs(Entry keys) {
        return new Costs(
                keys.get(DELAY_MINUTE),
                keys.get(OVERRUN_MINUTE),
                keys.get(CANCELLATION),
                keys.get(CANCELLED_PASSENGER),
                new Compensation(keys.get(DEPARTURE_AFTER), keys.get(DEPARTURE_PAYMENT)),
                new Compensation(keys.get(ARRIVAL_AFTER), keys.get(ARRIVAL_PAYMENT)),
                keys.get(DIVERSION),
                keys.get(MISSED_END_POSITION),
                keys.get(LATE_CHECK),
                new Costs.RemedyPrices(
                        keys.get(FERRY),
                        keys.get(FERRY_MINUTE),
                        keys.get(TYPE_SWAP),
                        keys.get(LEFT_PASSENGER),
                        keys.get(EXCHANGE),
                        keys.get(BILLED_MINUTES),
                        keys.get(OTHER_SERIES),
                        keys.get(OTHER_SEATS),
                        keys.get(CANCELLATION_SAVES_HOURS)));
    }

    /** The terms for crews, with no crews and no table. */
    static Crews crewTerms(Entry keys) {
        return new Crews(
                List.of(),
                Crews.NONE.rulesName(),
                List.of(),
                keys.get(CREW_CONNECTION),
                keys.get(BRIEFING),
                new Crews.Prices(
                        keys.get(CREW_CHANGE),
                        keys.get(RESERVE_CREW),
                        keys.get(DEADHEAD),
                        keys.get(CREW_AWAY),
                        keys.get(DUTY_EXTENSION)));
    }

    static SimulationSettings simulation(Entry keys, Problems problems) {
        if (keys.get(PHASES) == 0 && keys.get(AUTOCORRELATION) != 0) {
            problems.warn(
                    keys.placeOf(AUTOCORRELATION),
                    "autocorrelation " + keys.get(AUTOCORRELATION) + " has no effect on fixed runway times.",
                    "Set simulation.phases to 1 or more.");
        }
        return new SimulationSettings(
                new SimulationSettings.RunwayService(
                        keys.get(SERVICE_MEAN), keys.get(PHASES), keys.get(AUTOCORRELATION)),
                new SimulationSettings.Diversion(keys.get(DIVERT_AFTER), keys.get(PATIENCE), keys.get(RETURN_AFTER)),
                new SimulationSettings.Failure(keys.get(FAILURE_SHAPE), keys.get(FAILURE_SCALE)));
    }

    private static Field<Scenario, Double> crewPrice(
            String name, ToDoubleFunction<Crews.Prices> getter, String subject) {
        return key("costs." + name, MONEY, s -> getter.applyAsDouble(s.crews().prices()), "The cost of " + subject);
    }

    private static <T> Field<Scenario, T> key(
            String name, ValueType<T> type, Field.Getter<Scenario, T> getter, String meaning) {
        return Field.of(name, type, getter, meaning).orAsIn(DEFAULTS);
    }
}
