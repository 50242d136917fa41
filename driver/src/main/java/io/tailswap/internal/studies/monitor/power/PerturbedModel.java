package io.tailswap.internal.studies.monitor.power;

import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.model.scenario.SimulationSettings;
import java.util.List;
import java.util.stream.Stream;

/**
 * A model that plays the part of reality, also called a world. It differs from the forecast model only in its runway
 * service times (Rhodes-Leader 2020, section 7.4.1).
 *
 * @param phases k, of the Erlang distribution: the fewer, the more the times vary
 * @param autocorrelation ρ, between successive times
 */
public record PerturbedModel(int phases, double autocorrelation) {
    /** The unperturbed model, which is used for searches and forecasts. */
    public static final PerturbedModel MODEL = new PerturbedModel(1000, 0);

    /** The twelve models, with the unperturbed one first. */
    static final List<PerturbedModel> ALL = Stream.of(1000, 100, 10, 2)
            .flatMap(phases -> Stream.of(0.0, 0.5, 0.9).map(correlation -> new PerturbedModel(phases, correlation)))
            .toList();

    /** The same day under this model. The scenario's mean service time is kept. */
    public Schedule applyTo(Schedule schedule) {
        SimulationSettings given = schedule.scenario().simulation();
        SimulationSettings.RunwayService service =
                new SimulationSettings.RunwayService(given.service().mean(), phases, autocorrelation);
        return new Schedule(schedule.scenario().toBuilder()
                .simulation(new SimulationSettings(service, given.diversion(), given.failure()))
                .build());
    }
}
