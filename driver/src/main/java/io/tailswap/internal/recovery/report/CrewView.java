package io.tailswap.internal.recovery.report;

import com.fasterxml.jackson.annotation.JsonFormat;
import io.tailswap.internal.model.plan.Boarding;
import io.tailswap.internal.model.plan.CrewDay;
import io.tailswap.internal.model.plan.Violation;
import io.tailswap.internal.model.rules.CrewRules;
import io.tailswap.internal.model.rules.DutyState;
import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.model.scenario.Airport;
import io.tailswap.internal.recovery.run.PlanResult;
import io.tailswap.internal.simulator.DutyRisk;
import io.tailswap.internal.simulator.Output;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The crews of a plan, as the page shows them. The rows are empty unless the plan is shown first, which keeps a page of
 * many plans small.
 *
 * @param meanExtended duties on a simulated day, as {@code meanCancelled} are the flights cancelled for want of a crew
 */
public record CrewView(
        long illegalDuties, double meanExtended, double meanCancelled, List<String> notices, List<Row> rows) {

    /** A duty is worth a notice from this chance of an extension on. */
    private static final double NOTABLE_CHANCE = 0.1;

    /**
     * One crew. Positions in time are minutes from the window's start.
     *
     * @param isTroubled whether the plan changes its legs, or it breaks a rule, is sick or is at risk
     * @param sickFrom null if it is well
     */
    record Row(
            String name,
            String base,
            boolean reserve,
            boolean isTroubled,
            @Nullable Integer sickFrom,
            List<DutyBar> duties,
            List<LegBar> legs) {}

    /**
     * @param to when its last flight lands
     * @param limit the last landing that the table allows. {@code reports} and {@code limitClock} are on the axis's clock.
     */
    record DutyBar(
            int from,
            int to,
            int limit,
            String reports,
            String limitClock,
            int flights,
            double extension,
            double runningOut) {}

    /** It is written as an array, because a large page has thousands. */
    @JsonFormat(shape = JsonFormat.Shape.ARRAY)
    record LegBar(String flight, boolean rides, boolean isOwn) {}

    static CrewView of(Schedule schedule, PlanResult plan, boolean inDetail) {
        LocalTimes times = new LocalTimes(schedule);
        CrewDay day = new CrewDay(schedule, plan.plan());
        return new CrewView(
                Violation.dutiesIn(plan.violations()),
                plan.simulated().mean(Output.EXTENDED_DUTIES),
                plan.simulated().mean(Output.CREW_CANCELLATIONS),
                noticesOf(schedule, plan),
                IntStream.range(0, inDetail ? schedule.rules().crews().size() : 0)
                        .mapToObj(crew -> rowOf(schedule, times, plan, day, crew))
                        .toList());
    }

    /** A simulated plan's duties that are over their limit, the crews that it leaves away, and its duties at risk, from the likeliest. Empty on a day without crews. */
    public static List<String> noticesOf(Schedule schedule, PlanResult plan) {
        CrewDay day = new CrewDay(schedule, plan.plan());
        List<CrewRules> crews = schedule.rules().crews();
        List<Airport> airports = schedule.scenario().airports();
        Stream<String> away = IntStream.range(0, crews.size())
                .filter(crew -> crews.get(crew).endsAway(day.endOf(crew)))
                .mapToObj(crew -> "Crew %s ends at %s, and must be brought to %s."
                        .formatted(
                                crews.get(crew).crew().name(),
                                airports.get(day.endOf(crew).airport()).code(),
                                airports.get(crews.get(crew).endAirport()).code()));
        Stream<String> atRisk = IntStream.range(0, day.duties().size())
                .boxed()
                .filter(duty -> excessOf(day.duties().get(duty)) <= 0
                        && riskOf(plan, day, duty).extension() >= NOTABLE_CHANCE)
                .sorted(Comparator.comparingDouble(
                        duty -> -riskOf(plan, day, duty).extension()))
                .map(duty -> "Crew %s needs an extension on %s%% of days, and runs out on %s%%."
                        .formatted(
                                crews.get(day.duties().get(duty).crew()).crew().name(),
                                Math.round(100 * riskOf(plan, day, duty).extension()),
                                Math.round(100 * riskOf(plan, day, duty).runningOut())));
        Stream<String> over = day.duties().stream()
                .filter(duty -> excessOf(duty) > 0)
                .map(duty -> "Crew %s is %s minutes over its limit%s."
                        .formatted(
                                crews.get(duty.crew()).crew().name(),
                                excessOf(duty),
                                duty.last().landed()
                                                <= crews.get(duty.crew())
                                                        .periodEnd(
                                                                duty.last(),
                                                                Objects.requireNonNull(duty.last()
                                                                        .last()))
                                        ? ", and was so in the schedule"
                                        : ""));
        return Stream.of(over, away, atRisk).flatMap(Function.identity()).toList();
    }

    private static int excessOf(CrewDay.Duty duty) {
        return duty.last().flights() == 0
                ? 0
                : duty.last().landed() - duty.last().periodEnd();
    }

    private static Row rowOf(Schedule schedule, LocalTimes times, PlanResult plan, CrewDay day, int number) {
        CrewRules crew = schedule.rules().crews().get(number);
        List<Boarding> line = day.lineOf(number);
        List<DutyBar> duties = line.stream()
                .map(Boarding::duty)
                .distinct()
                .map(duty -> barOf(times, day.duties().get(duty).last(), riskOf(plan, day, duty)))
                .toList();
        List<LegBar> legs = Stream.of(crew.history().stream(), line.stream().map(Boarding::leg), crew.later().stream())
                .flatMap(Function.identity())
                .map(leg -> new LegBar(leg.flight().name(), leg.rides(), crew.isOwn(leg)))
                .toList();
        boolean isSick = crew.sickFrom() < Integer.MAX_VALUE;
        boolean isChanged = legs.size() != schedule.flightsOf(crew.crew()).size()
                || legs.stream().anyMatch(leg -> !leg.isOwn());
        boolean isAtRisk =
                duties.stream().anyMatch(duty -> duty.extension() >= NOTABLE_CHANCE || duty.to() > duty.limit());
        boolean breaksRule = plan.violations().stream()
                .anyMatch(violation -> violation.concernsCrew()
                        && legs.stream().anyMatch(leg -> leg.flight().equals(violation.flight())));
        return new Row(
                crew.crew().name(),
                crew.crew().base(),
                crew.crew().reserve(),
                isSick || isChanged || isAtRisk || breaksRule,
                isSick ? crew.sickFrom() : null,
                duties,
                legs);
    }

    private static DutyBar barOf(LocalTimes times, DutyState last, DutyRisk risk) {
        return new DutyBar(
                last.report(),
                last.landed(),
                last.periodEnd(),
                times.axisClock(last.report()),
                times.axisClock(last.periodEnd()),
                last.flights(),
                risk.extension(),
                risk.runningOut());
    }

    private static DutyRisk riskOf(PlanResult plan, CrewDay day, int duty) {
        return plan.simulated().flights().riskOf(duty, day.duties().size());
    }
}
