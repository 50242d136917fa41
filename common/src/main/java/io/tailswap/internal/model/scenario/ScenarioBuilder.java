package io.tailswap.internal.model.scenario;

import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Collects the parts of a {@link Scenario} by name. */
public final class ScenarioBuilder {
    private final String name;
    private Period window;
    private ZoneId timeZone = ZoneId.of("UTC");
    private RecoveryRules recovery = RecoveryRules.DEFAULTS;
    private Costs costs = Costs.DEFAULTS;
    private SimulationSettings simulation = SimulationSettings.DEFAULTS;
    private List<Flight> flights = List.of();
    private List<Aircraft> fleet = List.of();
    private List<Airport> airports = List.of();
    private List<Route> routes = List.of();
    private List<PrimaryDelay> primaryDelays = List.of();
    private List<DayFactor> dayFactors = List.of();
    private List<Traffic> traffic = List.of();
    private List<Slot> slots = List.of();
    private List<PlannedCheck> checks = List.of();
    private List<Disruption> disruptions = List.of();
    private Bookings bookings = Bookings.NONE;
    private List<Sector> sectors = List.of();
    private List<EndPosition> endPositions = List.of();
    private Crews crews = Crews.NONE;
    private @Nullable PlanInForce inForce;

    ScenarioBuilder(String name, Period window) {
        this.name = name;
        this.window = window;
    }

    public ScenarioBuilder timeZone(ZoneId value) {
        timeZone = value;
        return this;
    }

    public ScenarioBuilder recovery(RecoveryRules value) {
        recovery = value;
        return this;
    }

    public ScenarioBuilder costs(Costs value) {
        costs = value;
        return this;
    }

    public ScenarioBuilder simulation(SimulationSettings value) {
        simulation = value;
        return this;
    }

    public ScenarioBuilder flights(List<Flight> value) {
        flights = value;
        return this;
    }

    public ScenarioBuilder fleet(List<Aircraft> value) {
        fleet = value;
        return this;
    }

    public ScenarioBuilder airports(List<Airport> value) {
        airports = value;
        return this;
    }

    public ScenarioBuilder routes(List<Route> value) {
        routes = value;
        return this;
    }

    public ScenarioBuilder primaryDelays(List<PrimaryDelay> value) {
        primaryDelays = value;
        return this;
    }

    public ScenarioBuilder dayFactors(List<DayFactor> value) {
        dayFactors = value;
        return this;
    }

    public ScenarioBuilder traffic(List<Traffic> value) {
        traffic = value;
        return this;
    }

    public ScenarioBuilder slots(List<Slot> value) {
        slots = value;
        return this;
    }

    public ScenarioBuilder checks(List<PlannedCheck> value) {
        checks = value;
        return this;
    }

    public ScenarioBuilder disruptions(List<Disruption> value) {
        disruptions = value;
        return this;
    }

    public ScenarioBuilder bookings(Bookings value) {
        bookings = value;
        return this;
    }

    public ScenarioBuilder sectors(List<Sector> value) {
        sectors = value;
        return this;
    }

    public ScenarioBuilder endPositions(List<EndPosition> value) {
        endPositions = value;
        return this;
    }

    public ScenarioBuilder crews(Crews value) {
        crews = value;
        return this;
    }

    public ScenarioBuilder inForce(@Nullable PlanInForce value) {
        inForce = value;
        return this;
    }

    /** Moves the window's start. */
    public ScenarioBuilder now(Instant value) {
        window = new Period(value, window.to());
        return this;
    }

    public Scenario build() {
        return new Scenario(
                name,
                timeZone,
                window,
                recovery,
                costs,
                simulation,
                flights,
                fleet,
                airports,
                routes,
                primaryDelays,
                dayFactors,
                traffic,
                slots,
                checks,
                disruptions,
                bookings,
                sectors,
                endPositions,
                crews,
                inForce);
    }
}
