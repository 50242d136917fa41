package io.tailswap.internal.planner.annealing;

import io.tailswap.internal.model.rules.CrewLeg;
import io.tailswap.internal.model.rules.CrewRules;
import io.tailswap.internal.model.rules.DutyState;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Finds a good line for one crew through legs that need a crew, with rides between them and at its end. It is a shortest
 * path with resource constraints, solved by labels, of which only a few are kept at each leg.
 */
final class CrewLineSearch {
    private static final int MOST_LABELS = 3;

    /** How many first flights are tried for a ride that needs two. */
    private static final int MOST_CONNECTIONS = 4;

    private final FleetState state;
    private final CrewRoster roster;

    /** @param prizes of the legs that it flies */
    private record Label(CrewLine line, double prizes) {
        double value() {
            return line.costOfLegs() - prizes;
        }

        /** Both end with the same leg. */
        boolean dominates(Label other) {
            DutyState mine = line.state();
            DutyState theirs = other.line.state();
            return value() <= other.value()
                    && mine.periodEnd() >= theirs.periodEnd()
                    && mine.flights() <= theirs.flights()
                    && mine.flying() <= theirs.flying();
        }
    }

    CrewLineSearch(FleetState state, CrewRoster roster) {
        this.state = state;
        this.roster = roster;
    }

    /**
     * The line with the least cost less prizes.
     *
     * @param legs that it may fly, in order of departure
     * @param missingLater what it counts to miss the flights after the window
     */
    CrewLine best(int crew, int[] legs, IntToDoubleFunction prizes, double missingLater) {
        CrewRules rules = roster.rules.get(crew);
        List<Label> labels = new ArrayList<>(List.of(new Label(CrewLine.idle(rules), 0)));
        for (int leg : rules.isReleased() ? new int[0] : legs) {
            CrewLeg next = roster.legOf(leg, false);
            if (rules.isFitFor(next)) {
                labels.addAll(labelsAt(rules, labels, leg, next, prizes.applyAsDouble(leg)));
            }
        }
        labels.sort(Comparator.comparingDouble(Label::value));
        CrewLine best = labels.get(0).line();
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < labels.size() && labels.get(i).value() < least; i++) {
            for (CrewLine line : endingsOf(rules, labels.get(i).line())) {
                double value = line.cost()
                        + (line.missesLater() ? missingLater : 0)
                        - labels.get(i).prizes();
                if (value < least) {
                    least = value;
                    best = line;
                }
            }
        }
        return best;
    }

    private List<Label> labelsAt(CrewRules rules, List<Label> earlier, int leg, CrewLeg next, double prize) {
        List<Label> kept = new ArrayList<>();
        for (Label label : earlier) {
            DutyState crew = label.line().state();
            if (crew.landed() <= next.departure()) {
                for (CrewLine there : rules.airportBefore(crew, next) == crew.airport()
                        ? List.of(label.line())
                        : ridesTo(label.line(), next.origin(), next.departure())) {
                    CrewLine line = there.then(leg, next);
                    if (line != null) {
                        keep(new Label(line, label.prizes() + prize), kept);
                    }
                }
            }
        }
        kept.sort(Comparator.comparingDouble(Label::value));
        return kept.subList(0, Math.min(kept.size(), MOST_LABELS));
    }

    private static void keep(Label label, List<Label> kept) {
        for (Label other : kept) {
            if (other.dominates(label)) {
                return;
            }
        }
        kept.removeIf(label::dominates);
        kept.add(label);
    }

    private List<CrewLine> endingsOf(CrewRules rules, CrewLine line) {
        List<CrewLine> endings = new ArrayList<>();
        if (line.state().airport() != rules.endAirport() && !rules.isReleased()) {
            // A ride that the schedule has is kept, even where the crew could do without it.
            ridesTo(line, rules.endAirport(), Integer.MAX_VALUE).stream()
                    .filter(ride -> rules.endsAway(line.state()) || ride.costOfLegs() == line.costOfLegs())
                    .forEach(endings::add);
        }
        int homeward = endings.size();
        if (rules.endsAway(line.state())
                && rules.later().isEmpty()
                && rules.base() != rules.endAirport()
                && !rules.isReleased()) {
            endings.addAll(ridesTo(line, rules.base(), Integer.MAX_VALUE));
        }
        endings.add(rules.endsAway(line.state()) ? 0 : homeward, line);
        return endings;
    }

    /** The ways in which a line can go on to an airport by some time, on one flight or else on two. The earliest come first. */
    private List<CrewLine> ridesTo(CrewLine line, int airport, int time) {
        List<CrewLine> rides = new ArrayList<>();
        addDirectRides(line, airport, time, rides);
        int tried = rides.isEmpty() ? 0 : MOST_CONNECTIONS;
        List<FlightOption> first = state.options.openFrom(line.state().airport());
        for (int i = 0;
                i < first.size() && tried < MOST_CONNECTIONS && first.get(i).earliest() < time;
                i++) {
            FlightOption option = first.get(i);
            CrewLine halfway = !isInTime(line, option, time)
                            || state.options
                                    .openBetween(option.destination(), airport)
                                    .isEmpty()
                    ? null
                    : ride(line, option);
            if (halfway != null) {
                addDirectRides(halfway, airport, time, rides);
                tried++;
            }
        }
        return rides;
    }

    private void addDirectRides(CrewLine line, int airport, int time, List<CrewLine> rides) {
        for (FlightOption option : state.options.openBetween(line.state().airport(), airport)) {
            CrewLine longer = isInTime(line, option, time) ? ride(line, option) : null;
            if (longer != null) {
                rides.add(longer);
            }
        }
    }

    private boolean isInTime(CrewLine line, FlightOption option, int time) {
        int leg = option.number();
        return state.tails[leg] != FleetState.NO_TAIL
                && state.timetable.departure(leg) >= line.state().landed()
                && state.timetable.arrival(leg) <= time;
    }

    private @Nullable CrewLine ride(CrewLine line, FlightOption option) {
        return line.then(option.number(), roster.legOf(option.number(), true));
    }
}
