package io.tailswap.internal.planner.network;

import static org.assertj.core.api.Assertions.assertThat;

import io.tailswap.internal.fixture.Timetable;
import io.tailswap.internal.model.rules.Schedule;
import java.util.Map;
import org.junit.jupiter.api.Test;

class TightArcsTest {
    private final Schedule schedule =
            new Schedule(Timetable.of("A1: BHX 06:00 BER 08:00").build());
    private final Network network = NetworkBuilder.build(schedule, Map.of(), FerryOptions.NONE);

    @Test
    void aDelayThatGainsNothingIsDropped() {
        assertThat(TightArcs.of(network, arc -> false).arcs())
                .extracting(Arc::delay)
                .containsExactly(0);
    }

    /** As it would be if passengers could then make a connection. */
    @Test
    void aDelayThatIsCheaperThanAShorterOneStays() {
        Network waitingPays = network.withArcs(network.arcs().stream()
                .map(arc -> new Arc(
                        arc.task(),
                        arc.aircraftClass(),
                        arc.origin(),
                        arc.destination(),
                        arc.delay(),
                        arc.readyBy(),
                        arc.departure(),
                        arc.arrival(),
                        arc.ready(),
                        arc.cost() + (arc.delay() < 30 ? 1000 : 0),
                        arc.slots()))
                .toList());

        assertThat(TightArcs.of(waitingPays, arc -> false).arcs())
                .extracting(Arc::delay)
                .containsExactly(0, 30);
    }
}
