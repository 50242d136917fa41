package io.tailswap.internal.data.scenarios;

import io.tailswap.internal.files.field.Field;
import io.tailswap.internal.files.field.ValueType;
import io.tailswap.internal.files.problem.Problems;
import io.tailswap.internal.files.table.Entry;
import io.tailswap.internal.files.table.Table;
import io.tailswap.internal.model.scenario.Bookings;
import io.tailswap.internal.model.scenario.Cabin;
import io.tailswap.internal.model.scenario.Charge;
import io.tailswap.internal.model.scenario.Haul;
import io.tailswap.internal.model.scenario.Scenario;
import java.util.ArrayList;
import java.util.List;

/** Defines and reads tariff.csv, and the tariffs that ship in the same form. */
public final class TariffTable {

    /** The values of {@code passengers.tariff}. */
    static final List<String> NAMES = List.of("eu261", "roadef", Bookings.OWN_TARIFF);

    private static final ValueType<Integer> MINUTES = ValueType.minutes(0, SettingKeys.LONGEST_MINUTES);

    private static final Field<Charge, Charge.Kind> KIND = Field.of(
            "charge",
            ValueType.choice(Charge.Kind.class),
            Charge::kind,
            "The [case that it prices](passengers.md#tariffs)");
    private static final Field<Charge, Double> AMOUNT = Field.of(
            "amount",
            SettingKeys.MONEY,
            Charge::amount,
            "The price for one passenger, or the minutes of a `longest_delay`");
    private static final Field<Charge, Double> FARE_SHARE = Field.of(
                    "fare_share",
                    ValueType.number(0, 1000),
                    Charge::fareShare,
                    "The share of the fare that is added to the amount")
            .orElse(0.0);
    private static final Field<Charge, Integer> FROM_DELAY = Field.of(
                    "from_delay", MINUTES, Charge::fromDelay, "For `care` and `compensation`, the least delay")
            .orElse(0);
    private static final Field<Charge, Cabin> TO_CABIN = Field.of(
                    "to_cabin", CabinNames.ONE, Charge::toCabin, "For a `downgrade`, the cabin that is flown")
            .orDerived("any lower one");
    private static final Field<Charge, Cabin> CABIN = condition(
            "cabin", CabinNames.ONE, c -> c.condition().cabin(), "Only for those whose best booked cabin is this");
    private static final Field<Charge, Haul> HAUL = condition(
            "haul",
            ValueType.choice(Haul.class),
            c -> c.condition().haul(),
            "Only for journeys of this band. For a `downgrade`, it is the flight's");
    private static final Field<Charge, Boolean> AWAY = condition(
            "away",
            ValueType.TRUTH,
            c -> c.condition().away(),
            "Only for those who are, or are not, homeward or between two flights");
    private static final Field<Charge, Integer> MIN_FLYING = condition(
            "min_flying",
            MINUTES,
            c -> c.condition().minFlying(),
            "Only for journeys with at least so many booked minutes of flying");
    private static final Field<Charge, Integer> MAX_FLYING =
            condition("max_flying", MINUTES, c -> c.condition().maxFlying(), "Only for those with at most so many");

    static final Table<Charge> TABLE = new Table<>(
            "tariff.csv",
            "Your own prices of passengers' trouble. All the rows that apply to a passenger add up. The file is read only beside itineraries.csv.",
            List.of(KIND, AMOUNT, FARE_SHARE, FROM_DELAY, TO_CABIN, CABIN, HAUL, AWAY, MIN_FLYING, MAX_FLYING),
            List.of());

    private TariffTable() {}

    /** The rows of a tariff that ships with Tailswap. */
    public static List<Charge> shipped(String name) {
        return ShippedTable.read("tariff-" + name + ".csv", TABLE, TariffTable::read);
    }

    static List<Charge> ownRowsOf(Scenario scenario) {
        return scenario.bookings().tariffName().equals(Bookings.OWN_TARIFF)
                ? scenario.bookings().tariff()
                : List.of();
    }

    static List<Charge> read(List<Entry> rows, Problems problems) {
        List<Charge> charges = new ArrayList<>();
        for (Entry row : rows.stream().filter(Entry::isComplete).toList()) {
            Charge.Kind kind = row.get(KIND);
            if (row.get(FROM_DELAY) > 0 && kind != Charge.Kind.CARE && kind != Charge.Kind.COMPENSATION) {
                problems.error(
                        row.place(),
                        "from_delay %s has no meaning for this charge.".formatted(row.get(FROM_DELAY)),
                        "Leave it empty: it is for care and compensation.");
            }
            if (row.has(TO_CABIN) && kind != Charge.Kind.DOWNGRADE) {
                problems.error(
                        row.place(),
                        "to_cabin %s has no meaning for this charge."
                                .formatted(row.get(TO_CABIN).letter()),
                        "Leave it empty, or use the column cabin.");
            }
            charges.add(new Charge(
                    kind,
                    row.get(AMOUNT),
                    row.get(FARE_SHARE),
                    row.get(FROM_DELAY),
                    row.find(TO_CABIN).orElse(null),
                    new Charge.Condition(
                            row.find(CABIN).orElse(null),
                            row.find(HAUL).orElse(null),
                            row.find(AWAY).orElse(null),
                            row.find(MIN_FLYING).orElse(null),
                            row.find(MAX_FLYING).orElse(null))));
        }
        return charges;
    }

    private static <T> Field<Charge, T> condition(
            String name, ValueType<T> type, Field.Getter<Charge, T> getter, String meaning) {
        return Field.of(name, type, getter, meaning).orDerived("any");
    }
}
