package io.tailswap.internal.data.imports.roadef;

import io.tailswap.internal.files.problem.InputException;
import io.tailswap.internal.files.problem.Problem;
import io.tailswap.internal.model.scenario.Charge;
import io.tailswap.internal.model.scenario.Costs;
import io.tailswap.internal.model.scenario.Haul;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The costs of an instance, from its config.csv and the challenge's rules. The instance's three weights are multiplied in. */
final class RoadefPrices {

    private static final String FILE = "config.csv";
    private static final int LINES = 7;

    // By band of flying time.
    private static final int[] LEAST_FLYING = {0, 120, 270};
    private static final int[] CANCELLATION_PAYMENTS = {250, 400, 600};
    private static final int[] MEAL_AFTER = {120, 180, 240};

    private static final int MEAL = 15;
    private static final int HOTEL = 60;
    private static final int HOTEL_AFTER = 300;
    private static final int LONGEST_DELAY = 18 * 60;
    private static final int LONGEST_INTERCONTINENTAL_DELAY = 36 * 60;

    private final List<RoadefLine> lines;

    RoadefPrices(Path folder) {
        lines = RoadefLine.allOf(folder, FILE);
        if (lines.size() < LINES) {
            throw new InputException(new Problem(
                    FILE,
                    0,
                    "There are %s lines, and the costs need %s.".formatted(lines.size(), LINES),
                    "Copy the file again."));
        }
    }

    /** Of what the airline pays out (alpha). */
    double airlineWeight() {
        return lines.get(6).amount(0);
    }

    /** Flights cost only their aircraft's hours, each hour that is begun in full. */
    Costs costs() {
        Costs usual = Costs.DEFAULTS;
        Costs.Compensation none = new Costs.Compensation(0, 0);
        RoadefLine penalties = lines.get(5);
        double weight = lines.get(6).amount(2);
        return new Costs(
                0,
                0,
                0,
                0,
                none,
                none,
                usual.diversion(),
                weight * penalties.amount(0),
                usual.lateCheck(),
                new Costs.RemedyPrices(
                        usual.remedies().ferry(),
                        usual.remedies().ferryMinute(),
                        0,
                        0,
                        0,
                        60,
                        weight * penalties.amount(1),
                        weight * penalties.amount(2),
                        true));
    }

    List<Charge> tariff() {
        List<Charge> charges = new ArrayList<>();
        addByCabinAndHaul(charges, Charge.Kind.DELAY_MINUTE, lines.get(1), null);
        addByCabinAndHaul(charges, Charge.Kind.GIVEN_UP, lines.get(2), false);
        addByCabinAndHaul(charges, Charge.Kind.GIVEN_UP, lines.get(3), true);
        for (RoadefLine item : lines.get(4).groups(0, 4)) {
            charges.add(new Charge(
                    Charge.Kind.DOWNGRADE,
                    passengerWeight() * item.amount(3),
                    0,
                    0,
                    item.cabin(1),
                    new Charge.Condition(item.cabin(0), item.haul(2), null, null, null)));
        }
        double weight = airlineWeight();
        for (int band = 0; band < LEAST_FLYING.length; band++) {
            Integer most = band + 1 < LEAST_FLYING.length ? Integer.valueOf(LEAST_FLYING[band + 1] - 1) : null;
            Charge.Condition inBand = new Charge.Condition(null, null, null, LEAST_FLYING[band], most);
            charges.add(
                    new Charge(Charge.Kind.GIVEN_UP, weight * CANCELLATION_PAYMENTS[band], weight, 0, null, inBand));
            charges.add(new Charge(Charge.Kind.CARE, weight * MEAL, 0, MEAL_AFTER[band] + 1, null, inBand));
        }
        charges.add(new Charge(Charge.Kind.CARE, weight * HOTEL, 0, HOTEL_AFTER + 1, null, Charge.Condition.ANY));
        for (Haul haul : Haul.values()) {
            charges.add(new Charge(
                    Charge.Kind.LONGEST_DELAY,
                    haul == Haul.LONG ? LONGEST_INTERCONTINENTAL_DELAY : LONGEST_DELAY,
                    new Charge.Condition(null, haul, false, null, null)));
        }
        return charges;
    }

    /** Of the passengers' inconvenience (beta). */
    private double passengerWeight() {
        return lines.get(6).amount(1);
    }

    private void addByCabinAndHaul(List<Charge> charges, Charge.Kind kind, RoadefLine line, @Nullable Boolean away) {
        for (RoadefLine item : line.groups(0, 3)) {
            charges.add(new Charge(
                    kind,
                    passengerWeight() * item.amount(2),
                    new Charge.Condition(item.cabin(0), item.haul(1), away, null, null)));
        }
    }
}
