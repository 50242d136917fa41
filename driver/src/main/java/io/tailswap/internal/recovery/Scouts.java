package io.tailswap.internal.recovery;

import io.tailswap.internal.recovery.network.Archive;
import io.tailswap.internal.recovery.network.Caps;
import io.tailswap.internal.recovery.network.FleetReduction;
import io.tailswap.internal.recovery.network.Method;
import io.tailswap.internal.recovery.network.Network;
import io.tailswap.internal.recovery.network.OwnRotations;
import io.tailswap.internal.solver.Deadline;
import java.util.BitSet;
import java.util.function.BiFunction;

/**
 * Finds plans for a large fleet on a part of it. They stand if time runs out, and they let reduced costs rule out more
 * arcs in the proofs that follow.
 */
record Scouts(Network network, OwnRotations own, Archive archive, BiFunction<Network, Archive, Method> methods) {
    private static final int HELPERS = 40;
    private static final int PLANS = 8;
    private static final int ROUNDS = 2;

    /** Looks for the cheapest plan with the help of the aircraft closest to the disruption. */
    void lookForCheapest(Caps caps, Deadline deadline) {
        look(caps, 1, 0, deadline);
    }

    /** Looks across the range of exchanges, with the help also of every aircraft that a known plan uses. */
    void lookAcrossRange(Caps caps, Deadline deadline) {
        look(caps, PLANS, ROUNDS, deadline);
    }

    private void look(Caps loosest, int plans, int rounds, Deadline deadline) {
        BitSet involved = new BitSet();
        archive.within(loosest).stream()
                .flatMap(solution -> solution.itineraries().stream())
                .filter(itinerary -> !itinerary.equals(own.itinerary(itinerary.tail())))
                .forEach(itinerary -> involved.set(itinerary.tail()));
        FleetReduction reduction = FleetReduction.toClosest(network, own, involved, HELPERS);
        if (reduction.network().tails().size() > network.tails().size() / 2 || deadline.passed()) {
            return;
        }
        Archive found = new Archive();
        Attempts attempts = new Attempts(methods.apply(reduction.network(), found), found);
        new OwnRotations(reduction.network()).solution().ifPresent(found::offer);
        new Sweep(attempts, found, new CapOrder(loosest, false), plans).run(rounds, deadline, caps -> {});
        found.within(loosest).stream().map(reduction::lift).forEach(archive::offer);
    }
}
