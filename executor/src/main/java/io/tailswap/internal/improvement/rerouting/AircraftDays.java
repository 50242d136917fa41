package io.tailswap.internal.improvement.rerouting;

import io.tailswap.internal.model.rules.AircraftRules;
import io.tailswap.internal.model.scenario.Costs;
import io.tailswap.internal.simulator.PassengerCurves;
import io.tailswap.internal.simulator.SampledDays;
import java.util.Arrays;

/**
 * One aircraft on its way through the sampled days, all at once. It follows the simulation, but leaves out competition for slots. A
 * block time is as sampled, except for the mean wait in bad weather, which goes by when the leg leaves. For one thread at a time.
 */
final class AircraftDays {
    private static final int TICKS = SampledDays.TICKS;

    private final RoutingProblem problem;
    private final SampledDays days;
    private final Costs costs;

    /** By day: when it arrives, or is ready, according to the last step. */
    private final int[] times;

    private int tail;

    AircraftDays(RoutingProblem problem, SampledDays days) {
        this.problem = problem;
        this.days = days;
        costs = problem.schedule().scenario().costs();
        times = new int[days.count()];
    }

    /** Becomes an aircraft before its first leg. */
    void begin(int aircraft) {
        tail = aircraft;
        System.arraycopy(days.aircraft(tail).firstArrival(), 0, times, 0, times.length);
    }

    void copy(AircraftDays other) {
        tail = other.tail;
        System.arraycopy(other.times, 0, times, 0, times.length);
    }

    /** From its arrival until it is ready for a leg, after so many others and a turn of at least so many minutes. */
    void turn(int leg, int legsFlown, int leastTurn) {
        AircraftRules aircraft = problem.aircraft(tail);
        int flown = problem.rotation(tail).history().size() + legsFlown;
        int[] turns = flown > 0 && flown % 2 == 0
                ? days.leg(leg).refuelTurn()
                : days.leg(leg).turn();
        int airportTurn = problem.pairing(tail, leg).airportTurn();
        DayArithmetic.addTurns(
                times,
                turns,
                TICKS * (leastTurn - airportTurn),
                TICKS * Math.max(problem.leg(leg).earliest(), aircraft.availableFrom()));
        for (int grounding = 0; grounding < aircraft.groundings().size(); grounding++) {
            AircraftRules.Outage outage = aircraft.groundings().get(grounding);
            int[] repairs = days.aircraft(tail).repairs()[grounding];
            int lastBefore = TICKS * (outage.from() - problem.leg(leg).block());
            for (int day = 0; day < times.length; day++) {
                if (times[day] > lastBefore) {
                    times[day] = Math.max(
                            times[day],
                            TICKS * outage.from()
                                    + repairs[day]
                                    + Math.max(0, turns[day] + TICKS * (outage.turn() - airportTurn)));
                }
            }
        }
    }

    /** From its arrival to the end of a check. */
    void undergo(AircraftRules.Check check) {
        Arrays.setAll(times, day -> Math.max(times[day], TICKS * check.from()) + TICKS * check.minutes());
    }

    /** Waits until so many minutes after a crew's arrivals, which are by day and in minutes. */
    void waitForCrew(int[] arrivals, int minutes) {
        for (int day = 0; day < times.length; day++) {
            times[day] = Math.max(times[day], TICKS * (arrivals[day] + minutes));
        }
    }

    void waitFor(AircraftDays other) {
        Arrays.setAll(times, day -> Math.max(times[day], other.times[day]));
    }

    /**
     * From its readiness to its arrival, with the leg planned for this minute.
     *
     * @param overrunMinute the surcharge to count
     * @return the leg's mean cost
     */
    double fly(int number, int planned, double overrunMinute) {
        RoutedLeg leg = problem.leg(number);
        SampledDays.LegTimes sampled = days.leg(number);
        DayArithmetic.raiseTo(times, TICKS * planned);
        if (sampled.gateDelay() != null) {
            DayArithmetic.add(times, sampled.gateDelay());
        }
        for (int i = 0; i < leg.barred().length; i += 2) {
            DayArithmetic.waitOut(times, TICKS * leg.barred()[i], TICKS * leg.barred()[i + 1]);
        }
        double overrun = meanBeyond(planned);
        PassengerCurves journeys = days.passengersOn(number);
        double ofJourneys = journeys == null ? 0 : journeys.ofDepartures(times);
        double perPassenger = compensation(costs.departureCompensation(), leg.scheduled());
        for (int day = 0; day < times.length && sampled.weatherWait().length > 0; day++) {
            times[day] += SampledDays.waitAt(sampled.weatherWait(), times[day]);
        }
        DayArithmetic.add(times, sampled.block());
        perPassenger += compensation(costs.arrivalCompensation(), leg.scheduled() + leg.block());
        ofJourneys += journeys == null ? 0 : journeys.ofArrivals(times);
        double ofDelay = costs.delayMinute() * (planned - leg.scheduled() + overrun)
                + overrunMinute * overrun
                + perPassenger * problem.passengersCostedWith(number);
        return problem.pairing(tail, number).cost() + (leg.flight().isFerry() ? 0 : ofDelay) + ofJourneys;
    }

    /** Adds a repair on the days on which it fails between these ticks of its flying time. */
    void repairFailures(int from, int to) {
        SampledDays.AircraftTimes sampled = days.aircraft(tail);
        for (int day = 0; day < times.length; day++) {
            times[day] += sampled.life()[day] >= from && sampled.life()[day] < to ? sampled.failureRepair()[day] : 0;
        }
    }

    /** The first minute of a range by which its time has come on this share of days, or else the range's last. */
    int quantile(double share, int first, int last) {
        int tooEarly = first - 1;
        int enough = first;
        for (int stride = 4; enough < last && shareBy(enough) < share; stride *= 2) {
            tooEarly = enough;
            enough = Math.min(last, enough + stride);
        }
        while (enough - tooEarly > 1) {
            int middle = (tooEarly + enough) >> 1;
            if (shareBy(middle) >= share) {
                enough = middle;
            } else {
                tooEarly = middle;
            }
        }
        return enough;
    }

    /** The share of days on which its time has come by this minute. */
    double shareBy(int minute) {
        return (double) DayArithmetic.countUpTo(times, SampledDays.ticks(minute)) / times.length;
    }

    /** The mean of the minutes by which its time is later than this. */
    double meanBeyond(int minute) {
        return (double) DayArithmetic.sumBeyond(times, TICKS * minute) / (TICKS * times.length);
    }

    /** The same beyond the later of this minute and each day's own. */
    double meanBeyond(int[] minutes, int minute) {
        long sum = 0;
        for (int day = 0; day < times.length; day++) {
            sum += Math.max(0, times[day] - TICKS * Math.max(minute, minutes[day]));
        }
        return (double) sum / (TICKS * times.length);
    }

    private double compensation(Costs.Compensation compensation, int scheduled) {
        return compensation.perPassenger()
                * (times.length
                        - DayArithmetic.countUpTo(
                                times, TICKS * scheduled + SampledDays.ticks(compensation.after()) - 1))
                / times.length;
    }
}
