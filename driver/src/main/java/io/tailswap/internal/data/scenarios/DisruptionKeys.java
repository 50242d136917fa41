package io.tailswap.internal.data.scenarios;

import static io.tailswap.internal.files.field.ValueType.TEXT;
import static io.tailswap.internal.files.field.ValueType.TIME;
import static io.tailswap.internal.files.field.ValueType.number;
import static io.tailswap.internal.files.field.ValueType.whole;
import static io.tailswap.internal.files.field.ValueType.word;

import io.tailswap.internal.files.field.Field;
import io.tailswap.internal.files.field.ValueType;
import io.tailswap.internal.files.table.Entry;
import io.tailswap.internal.model.scenario.Disruption;
import io.tailswap.internal.model.scenario.Disruption.Cancellation;
import io.tailswap.internal.model.scenario.Disruption.Closure;
import io.tailswap.internal.model.scenario.Disruption.Delay;
import io.tailswap.internal.model.scenario.Disruption.Grounding;
import io.tailswap.internal.model.scenario.Disruption.Weather;
import io.tailswap.internal.model.scenario.Groundings;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;

/** The kinds of disruption in scenario.yaml, and the keys of each. */
final class DisruptionKeys {
    static final String LIST = "disruptions";

    static final Field<Grounding, String> GROUNDED =
            Field.of("aircraft", TEXT, Grounding::aircraft, "The aircraft's name");
    static final Field<Grounding, Instant> GROUNDED_FROM =
            Field.of("from", TIME, Grounding::from, "The start of the repair").orDerived("the window's start");
    static final Field<Grounding, Instant> READY = Field.of(
                    "ready", TIME, Grounding::ready, "The earliest departure that the integer program assumes")
            .orDerived("from `repair`");
    static final Field<Grounding, Double> REPAIR_SHAPE = Field.of(
                    "repair.shape",
                    SettingKeys.POSITIVE,
                    (Grounding g) -> g.repair().shape(),
                    "The shape of the Gamma repair time that the simulation draws")
            .orDerived(ValueType.digits(Groundings.DEFAULT_SHAPE) + ", without `repair`");
    static final Field<Grounding, Double> REPAIR_SCALE = Field.of(
                    "repair.scale",
                    SettingKeys.POSITIVE,
                    (Grounding g) -> g.repair().scale(),
                    "Its scale: the mean repair takes shape × scale minutes")
            .orDerived("from `ready`");

    static final Field<Closure, String> CLOSED = Field.of("airport", TEXT, Closure::airport, "The airport's code");
    static final Field<Closure, Instant> CLOSED_FROM =
            Field.of("from", TIME, c -> c.period().from(), "The time it closes");
    static final Field<Closure, Instant> CLOSED_TO =
            Field.of("to", TIME, c -> c.period().to(), "The time it reopens");

    static final Field<Weather, String> SLOWED = Field.of("airport", TEXT, Weather::airport, "The airport's code");
    static final Field<Weather, Instant> SLOWED_FROM =
            Field.of("from", TIME, w -> w.period().from(), "The time it sets in");
    static final Field<Weather, Instant> SLOWED_TO =
            Field.of("to", TIME, w -> w.period().to(), "The time it clears");
    static final Field<Weather, Double> CAPACITY = Field.of(
                    "capacity", number(0.01, 1), Weather::capacity, "The share of the runways' usual rate that is left")
            .orElse(1.0);
    static final Field<Weather, Double> EXTRA_SPACING = Field.of(
                    "extra_spacing",
                    number(0, 60),
                    Weather::extraSpacing,
                    "The minutes added to each movement; 4 or more closes the airport")
            .orElse(0.0);

    static final Field<Delay, String> DELAYED = Field.of("flight", TEXT, Delay::flight, "The flight's name");
    static final Field<Delay, Integer> DELAY_MINUTES =
            Field.of("minutes", whole(0, SettingKeys.LONGEST_MINUTES), Delay::minutes, "The least delay, in minutes");

    static final Field<Cancellation, String> CANCELLED =
            Field.of("flight", TEXT, Cancellation::flight, "The flight's name");

    static final Field<Disruption.Sickness, String> SICK =
            Field.of("crew", TEXT, Disruption.Sickness::crew, "The crew's name");
    static final Field<Disruption.Sickness, Instant> SICK_FROM = Field.of(
                    "from", TIME, Disruption.Sickness::from, "The time by which its last flight must land")
            .orDerived("the window's start");

    static final List<Kind<?>> KINDS = List.of(
            new Kind<>(
                    "grounding",
                    Grounding.class,
                    "An aircraft cannot fly. Give `ready`, `repair` or both. Given one, the other is set so that the repair"
                            + " ends `min_turn` before `ready` with probability " + Groundings.CONFIDENCE + ".",
                    List.of(GROUNDED, GROUNDED_FROM, READY, REPAIR_SHAPE, REPAIR_SCALE),
                    DisruptionReader::grounding),
            new Kind<>(
                    "closure",
                    Closure.class,
                    "Nothing takes off or lands at an airport.",
                    List.of(CLOSED, CLOSED_FROM, CLOSED_TO),
                    DisruptionReader::closure),
            new Kind<>(
                    "weather",
                    Weather.class,
                    "An airport's runways slow down. Give `capacity`, `extra_spacing` or both.",
                    List.of(SLOWED, SLOWED_FROM, SLOWED_TO, CAPACITY, EXTRA_SPACING),
                    DisruptionReader::weather),
            new Kind<>(
                    "delay",
                    Delay.class,
                    "A flight cannot leave on time.",
                    List.of(DELAYED, DELAY_MINUTES),
                    DisruptionReader::delay),
            new Kind<>(
                    "cancellation",
                    Cancellation.class,
                    "A flight will not operate.",
                    List.of(CANCELLED),
                    DisruptionReader::cancellation),
            new Kind<>(
                    "sickness",
                    Disruption.Sickness.class,
                    "A crew falls sick, and neither flies nor rides.",
                    List.of(SICK, SICK_FROM),
                    DisruptionReader::sickness));

    static final Field<Disruption, String> KIND = Field.of(
            "kind",
            word(KINDS.stream().map(Kind::name).toList()),
            disruption -> kindOf(disruption).name(),
            "The kind of disruption");

    private DisruptionKeys() {}

    /** One kind of disruption. */
    record Kind<D extends Disruption>(
            String name,
            Class<D> type,
            String meaning,
            List<Field<D, ?>> keys,
            BiFunction<DisruptionReader, Entry, Optional<D>> reader) {}

    static Kind<?> kindOf(Disruption disruption) {
        return KINDS.stream()
                .filter(kind -> kind.type().isInstance(disruption))
                .findFirst()
                .orElseThrow();
    }

    static Kind<?> kindNamed(String name) {
        return KINDS.stream()
                .filter(kind -> kind.name().equals(name))
                .findFirst()
                .orElseThrow();
    }
}
