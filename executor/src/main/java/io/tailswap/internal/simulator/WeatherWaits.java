package io.tailswap.internal.simulator;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/** How a leg's wait for runways depends on when it leaves, at airports where weather slows them. */
final class WeatherWaits {
    /** Minutes past the window's end for which waits are kept. */
    private static final int OVERTIME = 240;

    private final DayModel day;
    private final int minutes;
    private final Map<Integer, WaitCurve> curves = new HashMap<>();
    private final Map<Integer, double[]> means = new HashMap<>();

    WeatherWaits(DayModel day) {
        this.day = day;
        minutes = day.length() + OVERTIME;
        for (int airport = 0; airport < day.airports().length; airport++) {
            if (day.airports()[airport].takeOffs().isEverSlowed()) {
                curves.put(QueueModel.takeOffAt(airport), new WaitCurve(minutes));
                curves.put(QueueModel.landingAt(airport), new WaitCurve(minutes));
            }
        }
    }

    boolean affects(FlightModel flight) {
        return curves.containsKey(QueueModel.takeOffAt(flight.origin()))
                || curves.containsKey(QueueModel.landingAt(flight.destination()));
    }

    /** Take-offs go by the time of leaving the gate, and landings by when the flight would reach the gate without a wait. */
    void observe(FlightModel flight, FlightLog log) {
        WaitCurve takeOffs = curves.get(QueueModel.takeOffAt(flight.origin()));
        if (takeOffs != null) {
            takeOffs.observe(flight.departure() + log.departureDelay, log.groundQueueing);
        }
        WaitCurve landings = curves.get(QueueModel.landingAt(flight.destination()));
        if (landings != null) {
            landings.observe(log.arrival - log.airHolding, log.airHolding);
        }
    }

    /** By the minute at which a flight leaves, its mean wait at both ends, in ticks. Call it after the last observation. */
    int[] byDeparture(FlightModel flight) {
        double[] takeOff = meansOf(QueueModel.takeOffAt(flight.origin()));
        double[] landing = meansOf(QueueModel.landingAt(flight.destination()));
        double usualBlock = day.airports()[flight.origin()].taxiOut()
                + flight.airTime().quantile(0.5)
                + day.airports()[flight.destination()].taxiIn();
        return IntStream.range(0, minutes)
                .map(minute -> SampledDays.ticks(
                        takeOff[minute] + landing[(int) Math.min(minutes - 1, minute + takeOff[minute] + usualBlock)]))
                .toArray();
    }

    private double[] meansOf(int queue) {
        return means.computeIfAbsent(
                queue, key -> curves.getOrDefault(queue, new WaitCurve(minutes)).means());
    }
}
