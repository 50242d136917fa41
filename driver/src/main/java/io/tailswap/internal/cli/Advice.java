package io.tailswap.internal.cli;

import io.tailswap.internal.model.plan.PassengerFigures;
import io.tailswap.internal.model.plan.Violation;
import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.recovery.report.Change;
import io.tailswap.internal.recovery.report.CrewView;
import io.tailswap.internal.recovery.report.SwapAdvice;
import io.tailswap.internal.recovery.run.Advised;
import io.tailswap.internal.recovery.run.PlanResult;
import io.tailswap.internal.recovery.run.Recommendation;
import io.tailswap.internal.recovery.run.RunResult;
import io.tailswap.internal.recovery.run.Saving;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The recommendation for the terminal: any rules that it breaks, why it was chosen, and its first changes. */
final class Advice {
    private static final int MOST_BREACHES = 5;
    private static final int MOST_SWAPS = 10;
    private static final int MOST_CHANGES = 15;

    /** A long list leaves the delays of fewer minutes to the files. */
    private static final int NOTABLE_DELAY = 10;

    private Advice() {}

    /** First advice, with its soonest swaps and changes. No file has the rest. */
    static List<String> firstLines(Advised advised) {
        PlanResult plan = advised.plan();
        List<String> lines = new ArrayList<>();
        lines.add("First recommendation, at a mean of about %s, against %s for no action. A cheaper plan may follow."
                .formatted(
                        PlanTable.whole(plan.simulated().costs().mean()),
                        PlanTable.whole(advised.result()
                                .plans()
                                .get(0)
                                .simulated()
                                .costs()
                                .mean())));
        lines.addAll(advised.result().caveats(plan));
        lines.addAll(indented(
                SwapAdvice.of(advised.schedule(), advised.result(), plan).stream()
                        .map(SwapAdvice::instruction)
                        .toList(),
                MOST_SWAPS,
                "later swaps"));
        List<Change> changes = Change.of(advised.schedule(), plan);
        lines.addAll(indented(
                changes.stream()
                        .filter(Advice::isNotable)
                        .map(Change::instruction)
                        .toList(),
                MOST_CHANGES,
                "later changes"));
        if (changes.isEmpty()) {
            lines.add("It changes no flight.");
        }
        return lines;
    }

    static List<String> lines(Schedule schedule, RunResult result) {
        Optional<Recommendation> recommendation = result.recommendation();
        if (recommendation.isEmpty()) {
            return List.of(Recommendation.NONE);
        }
        PlanResult plan = recommendation.get().plan();
        List<String> lines = new ArrayList<>();
        if (!plan.violations().isEmpty()) {
            lines.add("No plan keeps every rule. The recommended one breaks %s:".formatted(plan.brokenRules()));
            lines.addAll(indented(
                    plan.violations().stream().map(Violation::message).toList(),
                    MOST_BREACHES,
                    "more: see report.html"));
        }
        lines.add("Recommended: %s, at a mean of %s."
                .formatted(plan.name(), PlanTable.whole(plan.simulated().costs().mean())));
        lines.addAll(recommendation.get().reasons());
        lines.addAll(result.caveats(plan));
        Saving.againstBaselines(result, plan).forEach(saving -> lines.add(describe(saving)));
        List<String> swaps = SwapAdvice.of(schedule, result, plan).stream()
                .map(swap -> swap.instruction() + "; " + swap.worth())
                .toList();
        if (!swaps.isEmpty()) {
            lines.add("Its swaps:");
            lines.addAll(indented(swaps, MOST_SWAPS, "more: see swaps.csv"));
        }
        lines.addAll(changes(Change.of(schedule, plan)));
        List<String> crewNotices = CrewView.noticesOf(schedule, plan);
        if (!crewNotices.isEmpty()) {
            lines.add("Crews to watch:");
            lines.addAll(indented(crewNotices, MOST_BREACHES, "more: see report.html"));
        }
        PassengerFigures passengers = plan.figures().passengers();
        if (passengers != null && !plan.plan().rebookings().isEmpty()) {
            lines.add("It rebooks %s passengers, and has no seat for %s: see rebookings.csv."
                    .formatted(passengers.rebooked(), passengers.givenUp()));
        }
        return lines;
    }

    private static List<String> changes(List<Change> all) {
        if (all.isEmpty()) {
            return List.of("It changes no flight.");
        }
        List<String> shown = all.stream()
                .filter(change -> all.size() <= MOST_CHANGES || isNotable(change))
                .limit(MOST_CHANGES)
                .map(change -> "  " + change.instruction())
                .toList();
        if (shown.isEmpty()) {
            return List.of("changes.csv lists its %s moves and short delays.".formatted(all.size()));
        }
        List<String> lines =
                new ArrayList<>(List.of(shown.size() == all.size() ? "Its changes:" : "Its main changes:"));
        lines.addAll(shown);
        if (shown.size() < all.size()) {
            lines.add("  and %s more: see changes.csv".formatted(all.size() - shown.size()));
        }
        return lines;
    }

    /** A plain move is told by its swap. */
    private static boolean isNotable(Change change) {
        return change.assignment().cancelled()
                || Math.abs(change.assignment().delay() - change.flight().issuedDelay()) >= NOTABLE_DELAY
                || change.flight().isFerry()
                || !change.flight().hasAircraft()
                || !change.refit().isEmpty()
                || change.crews() != null
                || change.note() == Change.Note.EARLY_REPAIR;
    }

    private static List<String> indented(List<String> items, int most, String others) {
        Stream<String> rest =
                items.size() > most ? Stream.of("and %s %s".formatted(items.size() - most, others)) : Stream.empty();
        return Stream.concat(items.stream().limit(most), rest)
                .map(item -> "  " + item)
                .toList();
    }

    private static String describe(Saving saving) {
        String interval = saving.hasInterval()
                ? " (95%% interval %s to %s)".formatted(PlanTable.whole(saving.low()), PlanTable.whole(saving.high()))
                : "";
        return "Saving against %s: %s%s.".formatted(saving.against().name(), PlanTable.whole(saving.mean()), interval);
    }
}
