package io.tailswap.internal.simulator;

import io.tailswap.internal.maths.random.RandomKey;
import io.tailswap.internal.model.plan.Plan;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What simulated days gave each leg and each aircraft under one plan. Our tails hardly change the runway queues, so other
 * routes can be costed on these figures without simulating again. Every array is by day, and holds whole {@link #TICKS}.
 */
public final class SampledDays {
    /** To the minute. Sums of whole numbers are exact, and quick to compute for many days at once. */
    public static final int TICKS = 16;

    /** Times are cut to this many minutes, so that a sum over the days fits an {@code int}. */
    private static final int LONGEST = 40_000;

    /** The most days that such a sum can hold. */
    public static final int MOST_DAYS = 1024;

    private final int count;
    private final LegTimes[] legs;
    private final AircraftTimes[] fleet;
    private final WeatherWaits weather;

    // By leg and day, in minutes. They are kept only on a day with itineraries or crews.
    private final int[][] gateDepartures;
    private final int[][] gateArrivals;

    private @Nullable PassengerCurves[] curves;

    /** By leg that meets weather, and day: when it left. */
    private final Map<Integer, int[]> departures = new HashMap<>();

    /**
     * One leg.
     *
     * @param block from gate to gate, less {@code weatherWait}. A cancelled flight meets no other wait.
     * @param turn before it, as is {@code refuelTurn}
     * @param gateDelay its primary delay, or null if it never has one
     * @param weatherWait by the minute at which it leaves, its mean wait for runways that weather slows; empty if it uses none
     */
    public record LegTimes(int[] block, int[] turn, int[] refuelTurn, int @Nullable [] gateDelay, int[] weatherWait) {}

    /**
     * One aircraft.
     *
     * @param firstArrival of its last historical flight; long ago if it has none
     * @param repairs by grounding
     * @param life its flying time until a failure
     * @param failureRepair a repair after that failure
     */
    public record AircraftTimes(int[] firstArrival, int[][] repairs, int[] life, int[] failureRepair) {}

    SampledDays(DayModel day, SimulatedPlan plan, int count) {
        if (count > MOST_DAYS) {
            throw new IllegalArgumentException(count + " days are more than " + MOST_DAYS);
        }
        this.count = count;
        weather = new WeatherWaits(day);
        gateDepartures = new int[day.passengers() == null && plan.crews() == null ? 0 : plan.legs()][count];
        gateArrivals = new int[gateDepartures.length][count];
        curves = new PassengerCurves[plan.legs()];
        legs = IntStream.range(0, plan.legs())
                .mapToObj(leg -> leg < plan.openFlights() ? day.flights()[leg] : plan.ferry(leg))
                .map(flight -> new LegTimes(
                        new int[count],
                        new int[count],
                        new int[count],
                        flight.primaryDelay() == null ? null : new int[count],
                        new int[0]))
                .toArray(LegTimes[]::new);
        fleet = Arrays.stream(day.fleet())
                .map(aircraft -> new AircraftTimes(
                        new int[count], new int[aircraft.groundings().length][count], new int[count], new int[count]))
                .toArray(AircraftTimes[]::new);
    }

    public int count() {
        return count;
    }

    /** By the position of a flight in {@link Plan#flights}. */
    public LegTimes leg(int leg) {
        return legs[leg];
    }

    /** Null for a cancelled flight, and on a day without itineraries. */
    public @Nullable PassengerCurves passengersOn(int leg) {
        return curves[leg];
    }

    /** By day, the minute at which a leg reached the gate, on a day with crews. The caller must not change the array. */
    public int[] arrivalsOf(int leg) {
        return gateArrivals[leg];
    }

    public AircraftTimes aircraft(int aircraft) {
        return fleet[aircraft];
    }

    /** Keeps the run that has just ended as the day with this number. */
    void keep(int number, DayModel day, long dayKey, SimulatedPlan plan, FleetRun run) {
        boolean[] flown = new boolean[legs.length];
        for (int aircraft = 0; aircraft < fleet.length; aircraft++) {
            for (int leg : plan.route(aircraft).flights()) {
                flown[leg] = !run.legs().log(leg).cancelled;
            }
            keep(number, fleet[aircraft], run.aircraft()[aircraft]);
            // Where a failure would strike depends on the route, so the repair is drawn as if at the start.
            AircraftModel model = day.fleet()[aircraft];
            boolean mayFail = run.aircraft()[aircraft].maintenance().firstLife() < day.length();
            fleet[aircraft].failureRepair()[number] = mayFail
                    ? ticks(day.airports()[model.airport()]
                            .repair()
                            .quantile(
                                    RandomKey.uniform(RandomKey.child(RandomKey.child(dayKey, model.stream()), 0), 0)))
                    : 0;
        }
        for (int leg = 0; leg < gateDepartures.length; leg++) {
            gateDepartures[leg][number] = (int) Math.round(run.legs().departure(leg));
            gateArrivals[leg][number] = (int) Math.round(run.legs().log(leg).arrival);
        }
        double factor = day.factorOn(dayKey);
        for (int leg = 0; leg < legs.length; leg++) {
            FlightDraws draws = run.legs().draws(leg);
            draws.drawFor(dayKey, factor);
            FlightModel flight = draws.flight();
            FlightLog log = run.legs().log(leg);
            double taxi = day.airports()[flight.origin()].taxiOut()
                    + day.airports()[flight.destination()].taxiIn()
                    + draws.taxiDelay();
            LegTimes times = legs[leg];
            times.block()[number] =
                    ticks(flown[leg] ? log.arrival - flight.departure() - log.departureDelay : taxi + draws.airTime());
            if (flown[leg] && weather.affects(flight)) {
                weather.observe(flight, log);
                departures.computeIfAbsent(leg, added -> new int[count])[number] =
                        ticks(flight.departure() + log.departureDelay);
            }
            times.turn()[number] = ticks(draws.turn(false));
            times.refuelTurn()[number] = ticks(draws.turn(true));
            if (times.gateDelay() != null) {
                times.gateDelay()[number] = ticks(draws.gateDelay());
            }
        }
    }

    /** After the last day, takes out of the block times the part that depends on when a leg leaves. */
    void separateWeather(LegTable table) {
        for (int leg = 0; leg < legs.length; leg++) {
            FlightModel flight = table.draws(leg).flight();
            if (weather.affects(flight)) {
                LegTimes times = legs[leg];
                int[] wait = weather.byDeparture(flight);
                int[] left = departures.getOrDefault(leg, new int[0]);
                for (int day = 0; day < left.length; day++) {
                    times.block()[day] -= waitAt(wait, left[day]);
                }
                legs[leg] = new LegTimes(times.block(), times.turn(), times.refuelTurn(), times.gateDelay(), wait);
            }
        }
    }

    /** After the last day, works out what each leg's times cost its passengers. */
    void priceJourneys(DayModel day, SimulatedPlan plan) {
        PassengerPlan passengers = plan.passengers();
        if (passengers != null) {
            curves = PassengerCurves.allOf(
                    new PassengerRun(Objects.requireNonNull(day.passengers()), passengers),
                    gateDepartures,
                    gateArrivals);
        }
    }

    /** The entry of a {@link LegTimes#weatherWait} for a departure in ticks. */
    public static int waitAt(int[] weatherWait, int departure) {
        return weatherWait[Math.max(0, Math.min(weatherWait.length - 1, departure / TICKS))];
    }

    private static void keep(int number, AircraftTimes times, AircraftRun run) {
        times.firstArrival()[number] = ticks(run.firstArrival());
        times.life()[number] = ticks(run.maintenance().firstLife());
        for (int grounding = 0; grounding < times.repairs().length; grounding++) {
            times.repairs()[grounding][number] = ticks(run.maintenance().repair(grounding));
        }
    }

    /** Minutes as ticks. */
    public static int ticks(double minutes) {
        return (int) Math.round(TICKS * Math.max(-LONGEST, Math.min(LONGEST, minutes)));
    }
}
