package io.tailswap.internal.recovery.report;

import io.tailswap.internal.model.plan.Swap;
import io.tailswap.internal.model.rules.FerryRoutes;
import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.model.scenario.Flight;
import io.tailswap.internal.recovery.run.PlanResult;
import io.tailswap.internal.recovery.run.RunResult;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A swap in a controller's words.
 *
 * @param time of its first departure, local to its airport
 * @param priced whether its saving was worked out
 * @param saving empty if it was not, or if a rule demands the swap
 */
public record SwapAdvice(Swap swap, ZonedDateTime time, boolean priced, OptionalDouble saving) {
    private static final int MOST_NAMED = 3;

    /** A plan's swaps, in order of time. */
    public static List<SwapAdvice> of(Schedule schedule, RunResult result, PlanResult plan) {
        List<OptionalDouble> savings = result.appraisal().swapSavings().get(plan.name());
        return IntStream.range(0, plan.swaps().size())
                .mapToObj(i -> {
                    Swap swap = plan.swaps().get(i);
                    return new SwapAdvice(
                            swap,
                            timeOf(schedule, swap),
                            savings != null,
                            savings == null ? OptionalDouble.empty() : savings.get(i));
                })
                .toList();
    }

    /** For a swap whose worth has not been worked out. */
    static SwapAdvice unpriced(Schedule schedule, Swap swap) {
        return new SwapAdvice(swap, timeOf(schedule, swap), false, OptionalDouble.empty());
    }

    private static ZonedDateTime timeOf(Schedule schedule, Swap swap) {
        return swap.first()
                .block()
                .from()
                .atZone(schedule.airport(swap.airport()).timeZone());
    }

    public List<String> aircraft() {
        return swap.parts().stream().map(part -> part.stop().tail()).distinct().toList();
    }

    /** Such as "at ATL, 14:05: N1 and N2 trade the rest of their day (next: N1 on DL12, N2 on DL34)". */
    public String instruction() {
        String where = "at %s, %s: ".formatted(swap.airport(), LocalTimes.clock(time));
        List<String> tails = aircraft();
        if (tails.size() == 1) {
            return where
                    + "%s takes over %s"
                            .formatted(tails.get(0), swap.first().flight().name());
        }
        String next = tails.stream()
                .map(tail -> tail
                        + swap.parts().stream()
                                .filter(part -> part.stop().tail().equals(tail))
                                .map(SwapAdvice::task)
                                .collect(Collectors.joining(" and later")))
                .collect(Collectors.joining(", "));
        String who = tails.size() > MOST_NAMED
                ? tails.size() + " aircraft"
                : String.join(", ", tails.subList(0, tails.size() - 1)) + " and " + tails.get(tails.size() - 1);
        return where
                + "%s trade %s (next: %s)".formatted(who, swap.lasts() ? "the rest of their day" : "flights", next);
    }

    private static String task(Swap.Part part) {
        Flight next = part.next();
        return next == null
                ? " stays"
                : " on " + (next.isFerry() && !FerryRoutes.isNamedExtra(next) ? "a ferry" : next.name());
    }

    /** What it is worth, in a few words. They are empty if that was not worked out. */
    public String worth() {
        if (saving.isEmpty()) {
            return priced ? "needed to keep the rules" : "";
        }
        long amount = Math.round(saving.getAsDouble());
        if (amount == 0) {
            return "costs nothing, and saves exchanges or serves another swap";
        }
        return amount > 0
                ? "saves " + amount
                : "costs %s, and saves exchanges or serves another swap".formatted(-amount);
    }
}
