package io.tailswap.internal.model.scenario;

import java.io.Serializable;

/**
 * What disruption costs, in one currency.
 *
 * @param overrunMinute the surcharge on each minute of delay beyond the planned one
 * @param missedEndPosition for each end position that is missed on a simulated day
 * @param lateCheck for each planned check that begins late, or never, on a simulated day
 */
public record Costs(
        double delayMinute,
        double overrunMinute,
        double cancellation,
        double cancelledPassenger,
        Compensation departureCompensation,
        Compensation arrivalCompensation,
        double diversion,
        double missedEndPosition,
        double lateCheck,
        RemedyPrices remedies)
        implements Serializable {
    private static final double USUAL_BREACH_PRICE = 20_000;

    public static final Costs DEFAULTS =
            new Costs(50, 20, 910, 250, new Compensation(120, 10), new Compensation(180, 250), 5000);

    /** Costs with the default prices for broken rules and for remedies. */
    public Costs(
            double delayMinute,
            double overrunMinute,
            double cancellation,
            double cancelledPassenger,
            Compensation departureCompensation,
            Compensation arrivalCompensation,
            double diversion) {
        this(
                delayMinute,
                overrunMinute,
                cancellation,
                cancelledPassenger,
                departureCompensation,
                arrivalCompensation,
                diversion,
                USUAL_BREACH_PRICE,
                USUAL_BREACH_PRICE,
                RemedyPrices.DEFAULTS);
    }

    /**
     * The prices of moving aircraft about.
     *
     * @param ferry for each ferry flight, beside {@code ferryMinute} for each minute of its block time
     * @param typeSwap for each flight that another type flies
     * @param leftPassenger for each passenger who has no seat on the new aircraft
     * @param exchange what moving one flight to another tail must save to be worth it. It is no part of a plan's cost.
     * @param billedMinutes an aircraft's hourly cost is charged on block times rounded up to a multiple of this
     * @param otherModel for each {@link EndPosition} that is filled by the right type, but another model
     * @param otherSeats for each that is filled by the right model, but with other seats
     * @param cancellationSavesHours whether a cancellation is credited with the hourly cost of the flying that it saves
     */
    public record RemedyPrices(
            double ferry,
            double ferryMinute,
            double typeSwap,
            double leftPassenger,
            double exchange,
            int billedMinutes,
            double otherModel,
            double otherSeats,
            boolean cancellationSavesHours)
            implements Serializable {
        public static final RemedyPrices DEFAULTS = new RemedyPrices(2000, 60, 500, 250, 100);

        /** Prices with the defaults for hourly costs and end positions. */
        public RemedyPrices(double ferry, double ferryMinute, double typeSwap, double leftPassenger, double exchange) {
            this(ferry, ferryMinute, typeSwap, leftPassenger, exchange, 1, 5000, 1000, false);
        }
    }

    /** A payment to every passenger once a delay reaches {@code after} minutes. */
    public record Compensation(double after, double perPassenger) implements Serializable {
        public double due(double delay, int passengers) {
            return delay >= after ? perPassenger * passengers : 0;
        }
    }

    /** The cost of a flight that leaves and lands exactly {@code delay} minutes late, as planned. */
    public double ofPlannedDelay(int delay, int passengers) {
        return delayMinute * delay
                + departureCompensation.due(delay, passengers)
                + arrivalCompensation.due(delay, passengers);
    }

    /** The surcharge on a flight that leaves later than planned. */
    public double ofOverrun(double actualDelay, double plannedDelay) {
        return overrunMinute * Math.max(0, actualDelay - plannedDelay);
    }

    /** The share of days on which a flight is ready by its cheapest planned time. */
    public double criticalRatio() {
        return overrunMinute == 0 ? 0 : overrunMinute / (delayMinute + overrunMinute);
    }

    public double ofCancellation(int passengers) {
        return cancellation + cancelledPassenger * passengers;
    }
}
