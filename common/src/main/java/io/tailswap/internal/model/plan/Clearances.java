package io.tailswap.internal.model.plan;

import io.tailswap.internal.model.scenario.Flight;
import io.tailswap.internal.model.scenario.Period;
import io.tailswap.internal.model.scenario.RecoveryRules;
import io.tailswap.internal.model.scenario.Scenario;
import io.tailswap.internal.model.scenario.Schedule;
import io.tailswap.internal.model.scenario.Slot;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** When flights may leave, whichever aircraft flies them, as the {@link Controller} uses up the slots. */
final class Clearances {
    private final Schedule schedule;
    private final Scenario scenario;
    private final List<Slot> slots;
    private final int[] used;

    Clearances(Schedule schedule) {
        this.schedule = schedule;
        scenario = schedule.scenario();
        Stream<Slot> closures =
                scenario.closures().stream().map(closure -> new Slot(closure.airport(), closure.period(), 0, null));
        slots = Stream.concat(scenario.slots().stream(), closures).toList();
        used = new int[slots.size()];
        schedule.fixedFlights().forEach(flight -> use(flight, schedule.expectedBlock(flight)));
    }

    /** The delays that keep the given delay, max_delay, the window, closures and slots, from the least. */
    Stream<Integer> delays(Flight flight) {
        RecoveryRules rules = scenario.recovery();
        return Stream.iterate(0, delay -> delay <= rules.maxDelay(), delay -> delay + rules.delayStep())
                .filter(delay -> delay >= schedule.givenDelay(flight) && allows(flight, flight.delayedBy(delay)));
    }

    void use(Flight flight, Period block) {
        for (int slot = 0; slot < used.length; slot++) {
            used[slot] += slots.get(slot).usedBy(flight, block);
        }
    }

    private boolean allows(Flight flight, Period block) {
        return !block.to().isAfter(scenario.window().to())
                && IntStream.range(0, used.length).allMatch(slot -> {
                    int uses = slots.get(slot).usedBy(flight, block);
                    return uses == 0 || used[slot] + uses <= slots.get(slot).limit();
                });
    }
}
