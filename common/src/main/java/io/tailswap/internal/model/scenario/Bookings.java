package io.tailswap.internal.model.scenario;

import java.io.Serializable;
import java.util.Comparator;
import java.util.List;

/**
 * The passengers' journeys, and the terms on which they are rebooked.
 *
 * @param tariffName that of a shipped tariff, or {@link #OWN_TARIFF}
 * @param minConnection the least minutes between two flights, at an airport that has no figure of its own
 * @param claimShare the share of passengers who claim a compensation that is due
 */
public record Bookings(
        List<Itinerary> itineraries,
        List<OtherService> services,
        String tariffName,
        List<Charge> tariff,
        int minConnection,
        double claimShare)
        implements Serializable {

    /** In place of a shipped tariff's name, where the scenario has its own. */
    public static final String OWN_TARIFF = "own";

    public static final Bookings NONE = new Bookings(List.of(), List.of(), "eu261", List.of(), 30, 0.58);

    public Bookings {
        itineraries = itineraries.stream()
                .sorted(Comparator.comparing(Itinerary::name))
                .toList();
        services = services.stream()
                .sorted(Comparator.comparing(OtherService::block).thenComparing(OtherService::name))
                .toList();
        tariff = tariff.stream()
                .sorted(Comparator.comparing(Charge::kind).thenComparing(Charge::toString))
                .toList();
    }

    public Bookings withItineraries(List<Itinerary> journeys) {
        return new Bookings(journeys, services, tariffName, tariff, minConnection, claimShare);
    }
}
