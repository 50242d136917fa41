package io.tailswap.internal.studies.backtest;

import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.model.scenario.RecoveryRules;
import io.tailswap.internal.model.scenario.Scenario;
import java.util.stream.Stream;

/** A named variant of the simulation model, represented by its fitted scenario. */
record FittedModel(String name, Scenario fitted) {
    /** Applies all fitted parameters to a day. An airport or route that was not in the fit keeps the day's defaults. */
    Schedule scheduleOf(Scenario day) {
        // The rotations are as flown, so a short gap in them is no scheduled turn. With no least turn, none is
        // shortened.
        RecoveryRules rules = day.recovery();
        return new Schedule(day.toBuilder()
                .recovery(new RecoveryRules(rules.delayStep(), rules.maxDelay(), 0, rules.maxExchanges()))
                .airports(Stream.concat(day.airports().stream(), fitted.airports().stream())
                        .toList())
                .routes(fitted.routes())
                .primaryDelays(fitted.primaryDelays())
                .dayFactors(fitted.dayFactors())
                .build());
    }
}
