package io.tailswap.internal.studies.backtest;

import io.tailswap.internal.model.scenario.Scenario;
import java.util.stream.Stream;

/** A named variant of the simulation model, represented by its fitted scenario. */
record FittedModel(String name, Scenario fitted) {
    /** Applies all fitted parameters to a day. An airport or route that was not in the fit keeps the day's defaults. */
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
