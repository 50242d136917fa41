package io.tailswap.internal.studies.backtest;

import io.tailswap.internal.model.scenario.Scenario;
import java.util.stream.Stream;

/** A version of the simulation's model, as the scenario that a fit gave. */
record FittedModel(String name, Scenario fitted) {
    /** Gives a day all that was fitted. An airport or a route that the fit never met keeps the day's defaults. */
    Scenario applyTo(Scenario day) {
        return day.toBuilder()
                .airports(Stream.concat(day.airports().stream(), fitted.airports().stream())
                        .toList())
                .routes(fitted.routes())
                .primaryDelays(fitted.primaryDelays())
                .dayFactors(fitted.dayFactors())
                .build();
    }
}
