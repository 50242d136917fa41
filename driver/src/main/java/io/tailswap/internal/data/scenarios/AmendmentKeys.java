package io.tailswap.internal.data.scenarios;

import io.tailswap.internal.files.field.BadValueException;
import io.tailswap.internal.files.field.Field;
import io.tailswap.internal.files.field.Notation;
import io.tailswap.internal.files.field.Spelling;
import io.tailswap.internal.files.field.ValueType;
import io.tailswap.internal.files.problem.Place;
import io.tailswap.internal.files.problem.Problems;
import io.tailswap.internal.files.table.YamlKeys;
import io.tailswap.internal.model.scenario.Period;
import java.time.Instant;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Turns options into the keys that scenario.yaml would have, so that both pass through the same checks.
 *
 * @param departures from the schedule's first departure to its last
 */
record AmendmentKeys(Period departures, Notation notation, Problems problems) {
    private static final String START = DisruptionKeys.CLOSED_FROM.name();
    private static final List<String> ENDS = List.of(DisruptionKeys.CLOSED_TO.name(), DisruptionKeys.READY.name());

    /** Replaces the window's start. */
    void startWindow(String now, YamlKeys settings) {
        Place place = Place.of("--now " + now);
        try {
            if (now.isBlank()) {
                throw new BadValueException("is empty", "Give a time such as 14:30.");
            }
            settings.put(
                    SettingKeys.START.name(),
                    new OptionTimes(departures, notation).dated(now.strip(), departures),
                    place);
        } catch (BadValueException bad) {
            refuse(now, bad, place);
        }
    }

    /** Converts an option to an item of {@code disruptions}. Empty if the option cannot be parsed. */
    Optional<YamlKeys> item(Amendments.Added option, Period window) {
        Place place = Place.of(option.toString());
        List<String> known = DisruptionKeys.kindNamed(option.kind()).keys().stream()
                .map(Field::name)
                .toList();
        Map<String, String> keys = new LinkedHashMap<>(Map.of(DisruptionKeys.KIND.name(), option.kind()));
        String[] parts = option.keys().split(",", -1);
        for (int i = 0; i < parts.length; i++) {
            String[] sides =
                    (i == 0 && !parts[i].contains("=") ? known.get(0) + "=" + parts[i] : parts[i]).split("=", 2);
            if (sides.length < 2) {
                problems.error(
                        place,
                        Problems.quote(parts[i]) + " is not key=value.",
                        "Repeat the option for each %s. Its keys are %s."
                                .formatted(known.get(0), String.join(", ", known)));
                return Optional.empty();
            }
            if (keys.putIfAbsent(Spelling.canonical(sides[0]), sides[1].strip()) != null) {
                problems.error(place, "The key " + Problems.quote(sides[0]) + " is given twice.", "Keep one.");
                return Optional.empty();
            }
        }
        if (!addDates(keys, window, place)) {
            return Optional.empty();
        }
        YamlKeys item = new YamlKeys(problems);
        keys.forEach((key, text) -> item.put(key, text, place));
        return Optional.of(item);
    }

    private boolean addDates(Map<String, String> keys, Period window, Place place) {
        Instant last = Collections.min(List.of(window.to(), departures.to()));
        Period open = new Period(window.from(), Collections.max(List.of(window.from(), last)));
        OptionTimes times = new OptionTimes(departures, notation);
        String text = keys.getOrDefault(START, "");
        try {
            Instant start = window.from();
            if (!text.isEmpty()) {
                String dated = times.dated(text, open);
                start = ValueType.TIME.parser().parse(dated, notation);
                keys.put(START, dated);
            }
            for (String end : ENDS) {
                text = keys.getOrDefault(end, "");
                if (!text.isEmpty()) {
                    keys.put(end, times.datedAfter(text, start, window.to()));
                }
            }
            return true;
        } catch (BadValueException bad) {
            refuse(text, bad, place);
            return false;
        }
    }

    private void refuse(String time, BadValueException bad, Place place) {
        problems.error(place, Problems.quote(time) + " " + bad.fault() + ".", bad.remedy());
    }
}
