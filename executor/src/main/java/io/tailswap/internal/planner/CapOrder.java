package io.tailswap.internal.planner;

import io.tailswap.internal.planner.network.Caps;
import io.tailswap.internal.planner.network.Score;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;

/** Decides which caps to try next, so that the plans found span the range at any moment. */
record CapOrder(Caps loosest, boolean capsDelay) {
    /** In a stretch this short, going down from its top wastes fewer solves than halving it. */
    private static final int SHORT_STRETCH = 4;

    /** The next caps that are not {@code covered}, given the scores of the solutions known. */
    Optional<Caps> next(Predicate<Caps> covered, List<Score> known) {
        return nextOnExchanges(covered).or(() -> capsDelay ? nextSector(covered, known) : Optional.empty());
    }

    /** No exchanges at all, then the middle of the widest stretch left. */
    private Optional<Caps> nextOnExchanges(Predicate<Caps> covered) {
        if (!covered.test(loosest.withExchanges(0))) {
            return Optional.of(loosest.withExchanges(0));
        }
        int widest = 0;
        int widestTop = 0;
        int length = 0;
        for (int cap = 1; cap <= loosest.exchanges(); cap++) {
            length = covered.test(loosest.withExchanges(cap)) ? 0 : length + 1;
            if (length >= widest) {
                widest = length;
                widestTop = cap;
            }
        }
        return widest == 0
                ? Optional.empty()
                : Optional.of(loosest.withExchanges(widestTop - (widest <= SHORT_STRETCH ? 0 : widest / 2)));
    }

    /**
     * The known solutions cut the plane of exchanges and delay into a grid. Its sectors are taken a row at a time from the
     * most delay, and within a row from the most exchanges (Rhodes-Leader 2020, section 3.4).
     */
    private Optional<Caps> nextSector(Predicate<Caps> covered, List<Score> known) {
        List<Integer> exchanges = edges(loosest.exchanges(), known, Score::exchanges);
        return edges(loosest.delay(), known, Score::delay).stream()
                .flatMap(delay ->
                        exchanges.stream().map(cap -> loosest.withExchanges(cap).withDelay(delay)))
                .filter(covered.negate())
                .findFirst();
    }

    private static List<Integer> edges(int loosest, List<Score> known, ToIntFunction<Score> objective) {
        return Stream.concat(Stream.of(loosest), known.stream().map(score -> objective.applyAsInt(score) - 1))
                .filter(cap -> cap >= 0)
                .distinct()
                .sorted(Comparator.reverseOrder())
                .toList();
    }
}
