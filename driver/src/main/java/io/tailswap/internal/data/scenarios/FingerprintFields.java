package io.tailswap.internal.data.scenarios;

import io.tailswap.internal.files.field.Field;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Chooses the keys and columns that a fingerprint covers, so that a new one does not change the fingerprints in stored
 * studies. Those of release 0.1.0 always count. A later one counts only where it differs from its default.
 *
 * <p>So a later field needs a constant default, or else a getter that returns null when no value was given.
 */
final class FingerprintFields {
    /** A file or a kind of disruption, then its released fields in their released order. Never add to this. */
    private static final Map<String, List<String>> RELEASED = """
            scenario.yaml format name time_zone window.start window.end recovery.delay_step recovery.max_delay \
                recovery.min_turn recovery.max_exchanges costs.delay_minute costs.overrun_minute costs.cancellation \
                costs.cancelled_passenger costs.departure_compensation.after \
                costs.departure_compensation.per_passenger costs.arrival_compensation.after \
                costs.arrival_compensation.per_passenger costs.diversion simulation.service_mean simulation.phases \
                simulation.autocorrelation simulation.diversion.after simulation.diversion.patience \
                simulation.diversion.return_after simulation.failure.shape simulation.failure.scale
            grounding aircraft from ready repair.shape repair.scale
            closure airport from to
            weather airport from to capacity extra_spacing
            delay flight minutes
            cancellation flight
            flights.csv flight origin destination departure arrival aircraft passengers actual_departure \
                actual_arrival
            aircraft.csv aircraft type airport end_airport minutes_since_check
            airports.csv airport time_zone runways peak_runways taxi_out taxi_in turn_mean refuel_turn_mean turn_sd \
                turn_min refuel_turn_min departure_shift departure_median departure_shape arrival_mean arrival_sd \
                repair_shape repair_scale
            routes.csv origin destination median shape
            primary_delays.csv airport hour gate_mean gate_shape taxi_mean taxi_shape
            day_factors.csv hour median spread morning_mean morning_sd correlation
            traffic.csv airport movement time
            slots.csv airport from to limit movement
            maintenance.csv aircraft airport from to
            """.lines()
            .map(line -> List.of(line.split(" +")))
            .collect(Collectors.toMap(words -> words.get(0), words -> words.subList(1, words.size())));

    private FingerprintFields() {}

    /**
     * The fields that count for these records: the released ones, then the others by name.
     *
     * @param part the name of the file, or of the kind of disruption
     */
    static <R> List<Field<R, ?>> of(String part, List<Field<R, ?>> fields, List<R> records) {
        List<String> released = RELEASED.getOrDefault(part, List.of());
        return Stream.concat(
                        fields.stream()
                                .filter(field -> released.contains(field.name()))
                                .sorted(Comparator.comparingInt(field -> released.indexOf(field.name()))),
                        fields.stream()
                                .filter(field -> !released.contains(field.name()) && isUsed(field, records))
                                .sorted(Comparator.comparing(Field::name)))
                .toList();
    }

    private static <R> boolean isUsed(Field<R, ?> field, List<R> records) {
        return records.stream()
                .map(field.getter()::of)
                .anyMatch(value -> value != null && !Objects.equals(value, field.fallback()));
    }
}
