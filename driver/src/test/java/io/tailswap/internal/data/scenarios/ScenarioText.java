package io.tailswap.internal.data.scenarios;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.tailswap.internal.files.input.AtomicFile;
import io.tailswap.internal.files.problem.InputException;
import io.tailswap.internal.files.problem.Problem;
import io.tailswap.internal.model.scenario.Scenario;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;

/** A scenario's folder that a test writes as text. */
record ScenarioText(Path folder) {
    /** A folder with default settings. */
    static ScenarioText in(Path folder) {
        return new ScenarioText(folder).with("scenario.yaml", "format: 1");
    }

    /** A tilde stands for a line break. */
    ScenarioText with(String file, String text) {
        AtomicFile.write(folder.resolve(file), text.replace('~', '\n'));
        return this;
    }

    ScenarioText flights(String text) {
        return with("flights.csv", text);
    }

    Scenario read(String... settings) {
        return ScenarioReader.read(folder, List.of(settings)).scenario();
    }

    /** Each flight like "F1 T1 04T06:00 04T07:00", in UTC. */
    List<String> timetable(String... settings) {
        return read(settings).flights().stream()
                .map(flight -> String.join(
                        " ",
                        flight.name(),
                        flight.hasAircraft() ? flight.aircraft() : "none",
                        dayAndTime(flight.departure()),
                        dayAndTime(flight.arrival())))
                .toList();
    }

    List<String> warnings(String... settings) {
        return ScenarioReader.read(folder, List.of(settings)).warnings().stream()
                .map(Problem::toString)
                .toList();
    }

    /** The one error that reading gives. */
    String error(String... settings) {
        InputException refusal = catchThrowableOfType(InputException.class, () -> read(settings));
        assertThat(refusal).isNotNull();
        assertThat(refusal.problems()).hasSize(1);
        return refusal.problems().get(0).toString();
    }

    static String dayAndTime(Instant time) {
        return time.toString().substring(8, 16);
    }
}
