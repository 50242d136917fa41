package io.tailswap.internal.planner.annealing;

import io.tailswap.internal.model.rules.CrewLeg;
import io.tailswap.internal.model.rules.CrewRules;
import io.tailswap.internal.model.rules.DutyState;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A legal sequence of legs for one crew, at the times that they had when it was made. It is immutable, and shares its beginning with others. */
final class CrewLine {
    private final CrewRules rules;
    private final @Nullable CrewLine before;
    private final int leg;
    private final DutyState state;
    private final double costOfLegs;

    /** A leg by its number, and whether the crew rides on it. */
    record Task(int leg, boolean rides) {}

    private CrewLine(CrewRules rules, @Nullable CrewLine before, int leg, DutyState state, double costOfLegs) {
        this.rules = rules;
        this.before = before;
        this.leg = leg;
        this.state = state;
        this.costOfLegs = costOfLegs;
    }

    static CrewLine idle(CrewRules rules) {
        return new CrewLine(rules, null, CrewRoster.NONE, rules.start(), 0);
    }

    /** This line and one more leg, or null if that would break a rule. */
    @Nullable
    CrewLine then(int number, CrewLeg next) {
        DutyState after = rules.afterLegal(state, next);
        return after == null ? null : new CrewLine(rules, this, number, after, costOfLegs + rules.costOf(state, next));
    }

    boolean hasLegs() {
        return before != null;
    }

    /** The line without its last leg, which it must have. */
    CrewLine before() {
        return Objects.requireNonNull(before);
    }

    /** The number of its last leg. */
    int leg() {
        return leg;
    }

    CrewLeg last() {
        return Objects.requireNonNull(state.last());
    }

    /** Whether the crew rides on its last leg. */
    boolean rides() {
        return last().rides();
    }

    /** The crew after its last leg. */
    DutyState state() {
        return state;
    }

    double costOfLegs() {
        return costOfLegs;
    }

    /** If the crew has no more legs. */
    double cost() {
        return costOfLegs + rules.costOfEnding(state);
    }

    boolean missesLater() {
        return rules.missesLaterFlights(state);
    }

    /** In order. */
    List<Task> tasks() {
        List<Task> tasks = new ArrayList<>();
        for (CrewLine part = this; part.hasLegs(); part = part.before()) {
            tasks.add(0, new Task(part.leg, part.rides()));
        }
        return tasks;
    }

    /** The part of it that ends with a leg, which it must hold. */
    CrewLine upTo(int number) {
        CrewLine part = this;
        while (part.leg != number) {
            part = part.before();
        }
        return part;
    }

    /** The leg after one that it holds, or {@link CrewRoster#NONE}. */
    int legAfter(int number) {
        int next = CrewRoster.NONE;
        for (CrewLine part = this; part.leg != number; part = part.before()) {
            next = part.leg;
        }
        return next;
    }
}
