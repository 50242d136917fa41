package io.tailswap.internal.simulator;

import io.tailswap.internal.maths.random.ArtaProcess;
import io.tailswap.internal.maths.random.LogLogistic;
import io.tailswap.internal.maths.random.QuantileTable;
import io.tailswap.internal.maths.random.RandomKey;
import io.tailswap.internal.maths.random.StandardNormal;
import io.tailswap.internal.model.scenario.Airport;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;

/**
 * The rules and the draws of one take-off or landing queue.
 *
 * <p>Every movement, ours or another airline's, owns {@link #DRAWS_PER_MOVEMENT} consecutive positions of a stream. So
 * it brings its own luck to the runway, whoever is ahead of it.
 */
final class QueueModel {
    static final int DRAWS_PER_MOVEMENT = 3;

    private static final int DEVIATION = 0;
    private static final int SERVICE = 1;
    private static final int PATIENCE = 2;

    /** The position of the draw that starts the service process, before those of the first movement. */
    private static final int FIRST_MEMORY = -1;

    private final DayModel day;
    private final AirportModel airport;
    private final boolean landing;
    private final int[] scheduled;

    /** From a uniform draw to how long after its scheduled time another airline's movement joins. */
    private final DoubleUnaryOperator deviation;

    private QueueModel(DayModel day, AirportModel airport, boolean landing) {
        this.day = day;
        this.airport = airport;
        this.landing = landing;
        scheduled = landing ? airport.arrivals() : airport.departures();
        Airport.Punctuality spread = airport.punctuality();
        LogLogistic lateness = new LogLogistic(spread.departureMedian(), spread.departureShape());
        deviation = landing
                ? u -> spread.arrivalMean() + spread.arrivalSd() * StandardNormal.quantile(u)
                : new QuantileTable(u -> spread.departureShift() + lateness.quantile(u))::at;
    }

    /** Every queue of the day, numbered as by {@link #takeOffAt} and {@link #landingAt}. */
    static List<QueueModel> allOf(DayModel day) {
        return Arrays.stream(day.airports())
                .flatMap(airport -> Stream.of(new QueueModel(day, airport, false), new QueueModel(day, airport, true)))
                .toList();
    }

    static int takeOffAt(int airport) {
        return 2 * airport;
    }

    static int landingAt(int airport) {
        return 2 * airport + 1;
    }

    RunwayConditions conditions() {
        return landing ? airport.landings() : airport.takeOffs();
    }

    ArtaProcess service() {
        return day.service();
    }

    /** The number of other airlines' scheduled movements. */
    int trafficCount() {
        return scheduled.length;
    }

    int scheduledTime(int movement) {
        return scheduled[movement];
    }

    /** The stream of this queue and its traffic on the day with this key. */
    long stream(long dayKey) {
        return RandomKey.child(RandomKey.child(dayKey, airport.stream()), landing ? 1 : 0);
    }

    /** Where the draws of another airline's movement begin in the queue's stream. */
    static int positionOf(int movement) {
        return DRAWS_PER_MOVEMENT * movement;
    }

    /** When another airline's movement joins. It is dropped if that is before the queue's opening. */
    double joinTime(long stream, int movement) {
        return scheduled[movement]
                + deviation.applyAsDouble(RandomKey.uniform(stream, positionOf(movement) + DEVIATION));
    }

    double firstMemory(long stream) {
        return service().firstMemory(RandomKey.uniform(stream, FIRST_MEMORY));
    }

    /** The base value of the service process for a movement. */
    double serviceBase(double memory, long stream, int position) {
        return service().nextBase(memory, RandomKey.uniform(stream, position + SERVICE));
    }

    boolean canDivert() {
        return landing && conditions().isEverClosed();
    }

    /** When an arrival diverts if it is still waiting: once its patience has run out and the airport is closed. */
    double diversionTime(double joined, long stream, int position) {
        double exponential = -StrictMath.log(RandomKey.uniform(stream, position + PATIENCE));
        return conditions()
                .nextClosed(joined + day.diversion().after() + day.diversion().patience() * exponential);
    }
}
