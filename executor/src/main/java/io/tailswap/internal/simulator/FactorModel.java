package io.tailswap.internal.simulator;

import io.tailswap.internal.maths.random.RandomKey;
import io.tailswap.internal.maths.random.StandardNormal;
import io.tailswap.internal.model.rules.ReopenedFlight;
import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.model.scenario.DayFactor;
import io.tailswap.internal.model.scenario.Flight;
import io.tailswap.internal.model.scenario.Scenario;
import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The random factors on a day's primary delays: one for the whole day, and one for each airport.
 *
 * @param airports in the order of {@link DayModel#airports()}
 */
record FactorModel(DayFactor.Outlook day, AirportFactor[] airports, DayFactor.Taxi taxi) implements Serializable {
    /** An airport's factor, and the number of its random stream. */
    record AirportFactor(long stream, DayFactor.Outlook outlook) implements Serializable {}

    static FactorModel of(Schedule schedule) {
        Scenario scenario = schedule.scenario();
        List<Flight> overdue =
                schedule.reopenedFlights().stream().map(ReopenedFlight::flight).toList();
        List<DayFactor.Outlook> outlooks = DayFactor.airportOutlooksOf(scenario);
        return new FactorModel(
                DayFactor.outlookOf(scenario, overdue),
                IntStream.range(0, outlooks.size())
                        .mapToObj(index -> new AirportFactor(
                                RandomKey.numberOf("factor "
                                        + scenario.airports().get(index).code()),
                                outlooks.get(index)))
                        .toArray(AirportFactor[]::new),
                DayFactor.of(scenario).taxi());
    }

    /** The factor that all flights share on the day with this key. It is the one draw of the day's own stream. */
    double on(long dayKey) {
        return day.median() * StrictMath.exp(deviation(day, dayKey));
    }

    /** The product of the factors of a flight's two airports on that day. */
    double ofAirports(FlightModel flight, long dayKey) {
        AirportFactor origin = airports[flight.origin()];
        AirportFactor destination = airports[flight.destination()];
        return origin.outlook.median()
                * destination.outlook.median()
                * StrictMath.exp(deviation(origin.outlook, RandomKey.child(dayKey, origin.stream))
                        + deviation(destination.outlook, RandomKey.child(dayKey, destination.stream)));
    }

    private static double deviation(DayFactor.Outlook outlook, long stream) {
        return outlook.spread() * StandardNormal.quantile(RandomKey.uniform(stream, 0));
    }
}
