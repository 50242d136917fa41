package io.tailswap.internal.planner.annealing;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds an added flight that a cancelled one could replace: on its route, at about its time, with an aircraft that may fly it.
 * Such a pair can look cheaper, since an added flight has no delay and may have a shorter block time. But nobody could issue it.
 */
final class TwinFlights {

    /** An added flight is a twin from this many minutes before the cancelled one could leave, and up to this many after. */
    private static final int BEFORE = 30;

    private static final int AFTER = 360;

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

    /** Whether some changes, which have not been made yet, would leave a twin among their legs. */
    boolean areMadeBy(List<LegChange> changes) {
        for (LegChange change : changes) {
            FlightOption option = state.option(change.leg());
            boolean operates = change.tail() != FleetState.NO_TAIL;
            if (option.isAdded()
                    ? operates && replacesCancelled(change, changes)
                    : !operates && isReplaced(option, changes)) {
                return true;
            }
        }
        return false;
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

    private boolean replacesCancelled(LegChange addition, List<LegChange> changes) {
        FlightOption option = state.option(addition.leg());
        for (FlightOption open : state.options.openBetween(option.origin(), option.destination())) {
            if (couldReplace(open, addition) && after(open.number(), changes).tail() == FleetState.NO_TAIL) {
                return true;
            }
        }
        return false;
    }

    private boolean isReplaced(FlightOption cancelled, List<LegChange> changes) {
        for (int leg : added.get(cancelled.origin())) {
            if (state.timetable.destination(leg) == cancelled.destination()
                    && couldReplace(cancelled, after(leg, changes))) {
                return true;
            }
        }
        return false;
    }

    private boolean couldReplace(FlightOption open, LegChange addition) {
        return addition.tail() != FleetState.NO_TAIL
                && addition.time() >= open.earliest() - BEFORE
                && addition.time() <= Math.min(open.latest(), open.earliest() + AFTER)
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
