package io.tailswap.internal.planner.routes;

import io.tailswap.internal.planner.network.Goal;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;

/**
 * Solves one node's linear program by alternating between the master and pricing.
 *
 * <p>Most aircraft fly as scheduled, so the master is highly degenerate and, left alone, its duals swing wildly. Three
 * things tame it. The duals are confined to a box around the best multipliers so far, which doubles whenever it binds
 * (Marsten, Hogan and Blankenship 1975). Pricing uses a blend of the duals and those multipliers (Wentges 1997). And in a
 * large domain, pricing sees only the arcs that look promising from the box's centre until a bound is to be claimed.
 */
final class ColumnGeneration {
    /** The weights of the centre in the blend, tried in turn until pricing finds a column that the master wants. */
    private static final double[] SMOOTHING = {0.7, 0.4, 0};

    private static final long LARGE_DOMAIN = 300_000;
    private static final double FIRST_REACH = 2;
    private static final double WIDEST_BOX = 1e13;

    /** A node that cannot be pruned is worth solving only to within this share of its distance from the cut-off. */
    private static final double BRANCHING_ACCURACY = 0.1;

    private final MasterProblem master;
    private final Pricing pricing;
    private final Node node;
    private final double cutoff;
    private final boolean sifting;

    private Domain promising;
    private Lagrangian proved;

    /** The best multipliers over the promising arcs. Their bound is only a hope until {@link #verify}. */
    private Lagrangian centre;

    private double radius;

    /** How many radii from an aircraft's best price an arc may lie and count as promising. */
    private double reach = FIRST_REACH;

    private boolean columnAdded;

    /** Starts on a node to which the master and pricing are already restricted. */
    ColumnGeneration(MasterProblem master, Pricing pricing, Node node, double cutoff, double leastRadius) {
        this.master = master;
        this.pricing = pricing;
        this.node = node;
        this.cutoff = cutoff;
        sifting = node.domain().size() > LARGE_DOMAIN;
        promising = node.domain();
        proved = price(node.multipliers(), promising);
        centre = proved;
        radius = Math.max(leastRadius, master.layout().exchangePrice(node.multipliers()));
    }

    /** Runs until the bound exceeds the cut-off, the program is solved closely enough to branch, or it must stop. */
    Relaxation run(int mostRounds, BooleanSupplier stop) {
        moveBox();
        for (int round = 1; mayContinue(stop) && master.solve(stop); round++) {
            double value = master.value();
            List<Share> shares = master.shares();
            if (round >= mostRounds || isSolvedAfterRound(value, shares)) {
                verify();
                return new Relaxation(proved, value, shares);
            }
        }
        verify();
        return new Relaxation(proved, Math.max(proved.bound(), cutoff), List.of());
    }

    double radius() {
        return radius;
    }

    private boolean mayContinue(BooleanSupplier stop) {
        return proved.bound() <= cutoff && radius < WIDEST_BOX && !stop.getAsBoolean();
    }

    /** Prices against the master's latest solution, and moves the box if there is little more to gain inside it. */
    private boolean isSolvedAfterRound(double value, List<Share> shares) {
        boolean confined = shares.isEmpty();
        double stabilisationSlack = master.stabilisationSlack();
        boolean converged = isCloseEnough(value, shares) || !generate();
        boolean widerBoxGainsMore = confined && value - centre.bound() < 0.5 * radius * stabilisationSlack;
        if (!converged && !widerBoxGainsMore && centre.bound() <= cutoff) {
            return false;
        }
        double before = proved.bound();
        double hoped = centre.bound();
        verify();
        if (converged && !confined && (proved.bound() >= hoped - 1e-3 || isCloseEnough(value, shares))) {
            return true;
        }
        if (proved.bound() - before < 0.5 * (hoped - before) - 1e-3) {
            reach *= 2;
        } else if (confined) {
            radius *= 2;
            reach = Math.max(FIRST_REACH, reach / 2);
        }
        moveBox();
        return false;
    }

    private boolean isCloseEnough(double value, List<Share> shares) {
        if (shares.isEmpty()) {
            return false;
        }
        boolean willBranch =
                node.decisions() != null && value < cutoff && !shares.stream().allMatch(Share::isWhole);
        return Math.ceil(centre.bound() - Goal.ROUNDING) >= value - Goal.ROUNDING
                || (willBranch
                        && value - centre.bound()
                                < BRANCHING_ACCURACY * Math.min(cutoff - value, BRANCHING_ACCURACY * value));
    }

    /** False if no promising route would improve the master. */
    private boolean generate() {
        for (double weight : SMOOTHING) {
            double[] blend = master.sharedDuals();
            for (int row = 0; row < blend.length; row++) {
                blend[row] += weight * (centre.multipliers()[row] - blend[row]);
            }
            Lagrangian tried = price(blend, promising);
            centre = tried.bound() > centre.bound() ? tried : centre;
            if (columnAdded || centre.bound() > cutoff) {
                return true;
            }
        }
        return false;
    }

    /** Prices the centre over the whole domain, and falls back to the best proved multipliers if it disappoints. */
    private void verify() {
        if (centre.bound() > proved.bound()) {
            Lagrangian exact = sifting ? price(centre.multipliers(), node.domain()) : centre;
            proved = exact.bound() > proved.bound() ? exact : proved;
            centre = proved;
        }
    }

    private void moveBox() {
        if (proved.bound() <= cutoff) {
            master.confine(proved.multipliers(), radius);
            if (sifting) {
                pricing.setDuals(master.layout(), proved.multipliers());
                promising = pricing.narrow(node.domain(), Math.min(reach * radius, cutoff - proved.bound()));
            }
        }
    }

    private Lagrangian price(double[] multipliers, Domain domain) {
        pricing.setDuals(master.layout(), multipliers);
        columnAdded = false;
        double[] least = pricing.leastPrices(domain, route -> columnAdded |= master.addIfImproving(route));
        double bound = master.groundBound(multipliers) + Arrays.stream(least).sum();
        return new Lagrangian(multipliers, bound);
    }
}
