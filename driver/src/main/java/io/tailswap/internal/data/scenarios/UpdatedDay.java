package io.tailswap.internal.data.scenarios;

import io.tailswap.internal.files.field.Conventions;
import io.tailswap.internal.files.problem.Problems;
import io.tailswap.internal.model.scenario.Disruption;
import io.tailswap.internal.model.scenario.Groundings;
import io.tailswap.internal.model.scenario.Scenario;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/** Brings a scenario up to date. */
public final class UpdatedDay {
    private UpdatedDay() {}

    /**
     * The day after some updates, with the warnings that they draw.
     *
     * @throws InputException with all that is wrong
     */
    public static LoadedScenario of(LoadedScenario loaded, Updates updates) {
        Problems problems = new Problems();
        Scenario day = of(loaded.scenario(), updates, false, loaded.conventions(), problems);
        problems.throwIfAnyError();
        SortedMap<String, String> checksums = new TreeMap<>(loaded.checksums());
        checksums.putAll(updates.checksums());
        return new LoadedScenario(day, problems.warnings(), checksums, loaded.conventions());
    }

    /** @param keepsClock whether the user has said what time it is, so that no movement can make it later */
    static Scenario of(
            Scenario scenario, Updates updates, boolean keepsClock, Conventions conventions, Problems problems) {
        Scenario day = updates.base() == null
                ? scenario
                : new BaseReader(scenario, conventions, problems).adopt(updates.base());
        for (Disruption news : updates.disruptions()) {
            day = with(day, news);
        }
        if (updates.now() != null) {
            day = day.toBuilder().now(updates.now()).build();
        }
        if (!updates.messages().isEmpty() || !updates.actuals().isEmpty()) {
            MovementLog log = new MovementLog(day, problems);
            updates.actuals().forEach(file -> log.add(ActualsTable.read(file, log.flights(), conventions, problems)));
            updates.messages().forEach(file -> log.add(MovementMessages.read(file, log.flights(), problems)));
            updates.messagesBeforeDelay()
                    .forEach((flight, files) ->
                            log.overrule(flight, updates.actuals().size() + files));
            day = log.applied(keepsClock);
        }
        if (updates.pins().isEmpty()) {
            return day;
        }
        return day.toBuilder()
                .flights(day.flights().stream()
                        .map(flight -> flight.hasAircraft() && updates.pins().containsKey(flight.name())
                                ? flight.pinnedTo(updates.pins().get(flight.name()))
                                : flight)
                        .toList())
                .build();
    }

    /** A repair that runs late or ends early is still the same repair, so it keeps its start. */
    static Scenario with(Scenario day, Disruption news) {
        List<Disruption> disruptions = new ArrayList<>(day.disruptions());
        Disruption latest = news;
        if (news instanceof Disruption.Delay delay) {
            disruptions.removeIf(old ->
                    old instanceof Disruption.Delay known && known.flight().equals(delay.flight()));
        } else if (news instanceof Disruption.Grounding grounding) {
            for (Disruption.Grounding known : day.disruptions(Disruption.Grounding.class)) {
                if (known.aircraft().equals(grounding.aircraft())
                        && !grounding.from().isBefore(known.from())
                        && !grounding.from().isAfter(known.ready())) {
                    disruptions.remove(known);
                    latest = Groundings.until(
                            known.aircraft(),
                            known.from(),
                            grounding.ready(),
                            day.recovery().minTurn());
                }
            }
        }
        disruptions.add(latest);
        return day.toBuilder().disruptions(disruptions).build();
    }
}
