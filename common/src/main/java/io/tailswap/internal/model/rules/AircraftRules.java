package io.tailswap.internal.model.rules;

import io.tailswap.internal.maths.random.GammaTime;
import io.tailswap.internal.model.scenario.Aircraft;
import io.tailswap.internal.model.scenario.Flight;
import io.tailswap.internal.model.scenario.Groundings;
import io.tailswap.internal.model.scenario.Period;
import io.tailswap.internal.model.scenario.Scenario;
import java.io.Serializable;
import java.util.List;
import java.util.stream.Stream;

/** When one aircraft is out of service, and where it may not fly. Times are minutes from the window's start. */
public final class AircraftRules {
    /** A departure can be planned for a time at which its aircraft is ready on at least this share of days. */
    public static final double LEAST_CHANCE = 0.1;

    /** A year's minutes. Later times are cut to this, so that sums of times fit an {@code int}. */
    private static final int FAR_FUTURE = 525_600;

    private final List<Outage> groundings;
    private final List<Check> checks;
    private final List<Check> laterChecks;
    private final List<FlyingLimit> flyingLimits;
    private final int landed;
    private final int windowEnd;
    private final int availableFrom;
    private final int availableUntil;
    private final List<String> bannedAirports;

    /**
     * A grounding.
     *
     * @param ready the first departure that the planner and the baselines assume
     * @param repair counted from {@code from}
     * @param turn from the end of the repair to a departure: the usual turn, or less if {@code ready} leaves no time for it
     */
    public record Outage(int from, int ready, GammaTime repair, int turn) implements Serializable {

        /** Whether a flight at these times would need the aircraft between {@code from} and {@code ready}. */
        public boolean overlaps(int departure, int arrival) {
            return departure < ready && from < arrival;
        }

        /** The minutes that the repair is known to exceed, since the aircraft is not ready when the window starts. */
        public double leastRepair() {
            return Math.max(0, -from - turn);
        }

        /** The chance that the aircraft can leave by a time. */
        public double chanceOfLeavingBy(int time) {
            return repair.probabilityBeyond(leastRepair(), time - from - turn);
        }

        /** Whether {@code ready} is too late to be an estimate of this repair, and so is an order to wait. */
        public boolean isReadyFirm() {
            return chanceOfLeavingBy(ready) > 1 - Groundings.IMPLAUSIBLE;
        }

        /** The first departure that can be planned in the hope of an early repair. It is never after {@code ready}. */
        public int earliestPlanned() {
            return isReadyFirm()
                    ? ready
                    : (int) Math.min(
                            ready, from + turn + Math.ceil(repair.quantileBeyond(leastRepair(), LEAST_CHANCE)));
        }
    }

    /**
     * A planned check.
     *
     * @param postponed whether it is already late, so that no plan can be blamed for that
     */
    public record Check(String airport, int from, int to, boolean postponed) implements Serializable {
        public int minutes() {
            return to - from;
        }

        public boolean overlaps(int departure, int arrival) {
            return departure < to && from < arrival;
        }
    }

    /** The block minutes that the aircraft has left for the flights that leave before a check begins. */
    public record FlyingLimit(int until, int minutes) {}

    /** How soon after a grounding a flight may be planned. */
    public enum Repairs {
        /** At the grounding's ready time. */
        ON_TIME,
        /** As soon as the chance of being ready reaches {@link #LEAST_CHANCE}. */
        MAY_BE_EARLY
    }

    AircraftRules(Rotation rotation, Scenario scenario) {
        Period window = scenario.window();
        int usualTurn = scenario.recovery().minTurn();
        Period lastBlock = rotation.lastBlock();
        landed = lastBlock == null ? Integer.MIN_VALUE : window.minuteOf(lastBlock.to());
        windowEnd = window.minutes();
        Aircraft.Limits limits = rotation.aircraft().limits();
        bannedAirports = limits.bannedAirports();
        availableFrom = limits.availableFrom() == null
                ? 0
                : (int) Math.min(FAR_FUTURE, Math.max(0, window.timeOf(limits.availableFrom())));
        availableUntil =
                limits.availableUntil() == null ? Integer.MAX_VALUE : (int) window.timeOf(limits.availableUntil());
        groundings = rotation.groundings().stream()
                .map(grounding -> {
                    int from = window.minuteOf(grounding.from());
                    int ready = window.minuteOf(grounding.ready());
                    GammaTime repair = new GammaTime(
                            grounding.repair().shape(), grounding.repair().scale());
                    return new Outage(from, ready, repair, Math.min(usualTurn, ready - from - 1));
                })
                .toList();
        checks = rotation.checks().stream()
                .map(check -> new Check(
                        check.airport(),
                        window.minuteOf(check.period().from()),
                        window.minuteOf(check.period().to()),
                        check.postponed()))
                .toList();
        laterChecks = scenario.checks().stream()
                .filter(check -> check.aircraft().equals(rotation.aircraft().name())
                        && !check.period().from().isBefore(window.to()))
                .map(check -> new Check(
                        check.airport(),
                        window.minuteOf(check.period().from()),
                        window.minuteOf(check.period().to()),
                        false))
                .toList();
        int flown = rotation.history().stream().mapToInt(Flight::blockMinutes).sum();
        flyingLimits = scenario.checks().stream()
                .filter(check -> check.aircraft().equals(rotation.aircraft().name()))
                .flatMap(check -> Stream.ofNullable(check.maxFlying())
                        .map(most ->
                                new FlyingLimit(window.minuteOf(check.period().from()), Math.max(0, most - flown))))
                .toList();
    }

    public List<FlyingLimit> flyingLimits() {
        return flyingLimits;
    }

    /** When its last historical flight reaches the gate, or {@link Integer#MIN_VALUE} if it has not flown. */
    public int landed() {
        return landed;
    }

    /** Its first departure in the window. */
    public int availableFrom() {
        return availableFrom;
    }

    /** Its last arrival, or {@link Integer#MAX_VALUE}. */
    public int availableUntil() {
        return availableUntil;
    }

    public List<String> bannedAirports() {
        return bannedAirports;
    }

    public boolean isBannedFrom(String airport) {
        return bannedAirports.contains(airport);
    }

    /** In order of their start. */
    public List<Outage> groundings() {
        return groundings;
    }

    /** In order of their start. */
    public List<Check> checks() {
        return checks;
    }

    /** The checks that begin after the window, in order. */
    public List<Check> laterChecks() {
        return laterChecks;
    }

    /** The first departure, from this one on, at which a flight overlaps no check at its origin, in the window or after it. */
    public int clearOfChecks(int departure, Flight flight) {
        return Stream.concat(checks.stream(), laterChecks.stream())
                .filter(check -> check.airport().equals(flight.origin()))
                .reduce(
                        departure,
                        (time, check) -> check.overlaps(time, time + flight.blockMinutes()) ? check.to() : time,
                        Math::max);
    }

    /** The first departure, from this one on, at which a flight of this block time overlaps no grounding. */
    public int clearOfGroundings(int departure, int block, Repairs repairs) {
        int time = departure;
        for (Outage outage : groundings) {
            if (outage.overlaps(time, time + block)) {
                time = Math.max(time, repairs == Repairs.ON_TIME ? outage.ready() : outage.earliestPlanned());
            }
        }
        return time;
    }

    /** Whether the aircraft is available for a flight at these times, and has neither a grounding nor a check then. */
    public boolean isFree(int departure, int arrival, Repairs repairs) {
        return departure >= availableFrom
                && arrival <= availableUntil
                && clearOfGroundings(departure, arrival - departure, repairs) == departure
                && checks.stream().noneMatch(check -> check.overlaps(departure, arrival));
    }

    /** An aircraft that is still grounded when the window ends is of no use to the next day. */
    public boolean coversEndPosition() {
        return groundings.stream().noneMatch(outage -> outage.from() < windowEnd && outage.ready() > windowEnd);
    }
}
