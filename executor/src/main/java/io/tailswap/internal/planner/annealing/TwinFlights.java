package io.tailswap.internal.planner.annealing;

import io.tailswap.internal.model.rules.FerryRoutes;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds an added flight that a cancelled one could replace: on its route, at about its time, with an aircraft that may fly it.
 * Such a pair can look cheaper, since an added flight has no delay and may have a shorter block time. But nobody could issue it.
 */
final class TwinFlights {

    private final FleetState state;

    /** By origin, the added legs that operate. */
    private final List<List<Integer>> added;

    TwinFlights(FleetState state) {
        this.state = state;
        added = Stream.<List<Integer>>generate(ArrayList::new)
                .limit(state.options.airports())
                .toList();
        Stream.of(state.routes)
                .flatMapToInt(IntStream::of)
                .filter(leg -> state.option(leg).isAdded())
                .forEach(leg -> added.get(state.timetable.origin(leg)).add(leg));
    }

    /** Whether the present routes have a twin. */
    boolean exist() {
        return added.stream().flatMap(List::stream).anyMatch(leg -> isTwin(leg, List.of()));
    }

    /** How many more twins there would be after some changes, which have not been made yet. */
    int addedBy(List<LegChange> changes) {
        List<Integer> concerned = new ArrayList<>();
        for (LegChange change : changes) {
            FlightOption option = state.option(change.leg());
            if (option.isAdded()) {
                concerned.add(change.leg());
            } else if (change.tail() == FleetState.NO_TAIL || change.tailBefore() == FleetState.NO_TAIL) {
                for (int leg : added.get(option.origin())) {
                    if (state.timetable.destination(leg) == option.destination()) {
                        concerned.add(leg);
                    }
                }
            }
        }
        int more = 0;
        for (int i = 0; i < concerned.size(); i++) {
            Integer leg = concerned.get(i);
            if (concerned.indexOf(leg) == i) {
                more += (isTwin(leg, changes) ? 1 : 0) - (isTwin(leg, List.of()) ? 1 : 0);
            }
        }
        return more;
    }

    void commit(List<LegChange> changes) {
        for (LegChange change : changes) {
            if (state.option(change.leg()).isAdded()) {
                List<Integer> legs = added.get(state.timetable.origin(change.leg()));
                legs.remove(Integer.valueOf(change.leg()));
                if (change.tail() != FleetState.NO_TAIL) {
                    legs.add(change.leg());
                }
            }
        }
    }

    private boolean isTwin(int leg, List<LegChange> changes) {
        FlightOption option = state.option(leg);
        LegChange addition = after(leg, changes);
        for (FlightOption open : state.options.openBetween(option.origin(), option.destination())) {
            if (couldReplace(open, addition) && after(open.number(), changes).tail() == FleetState.NO_TAIL) {
                return true;
            }
        }
        return false;
    }

    private boolean couldReplace(FlightOption open, LegChange addition) {
        return addition.tail() != FleetState.NO_TAIL
                && FerryRoutes.isAboutTheTimeOf(open.earliest(), addition.time())
                && addition.time() <= open.latest()
                && state.options.mayFly(addition.tail(), open);
    }

    /** A leg's aircraft and time once the changes are made. */
    private LegChange after(int leg, List<LegChange> changes) {
        for (LegChange change : changes) {
            if (change.leg() == leg) {
                return change;
            }
        }
        int time = state.timetable.departure(leg);
        return new LegChange(leg, state.tails[leg], time, state.tails[leg], time, false);
    }
}
