package io.tailswap.internal.studies.backtest;

import io.tailswap.internal.cluster.Cluster;
import io.tailswap.internal.data.fit.DateRange;
import io.tailswap.internal.data.fit.Fit;
import io.tailswap.internal.data.imports.bts.CarrierRecords;
import io.tailswap.internal.files.field.Conventions;
import io.tailswap.internal.files.location.Location;
import io.tailswap.internal.files.output.Phase;
import io.tailswap.internal.files.output.Timings;
import io.tailswap.internal.files.problem.InputException;
import io.tailswap.internal.files.problem.Problem;
import io.tailswap.internal.maths.random.Purpose;
import io.tailswap.internal.maths.random.RandomKey;
import io.tailswap.internal.maths.replication.Observations;
import io.tailswap.internal.maths.replication.Replications;
import io.tailswap.internal.maths.stats.Sample;
import io.tailswap.internal.model.plan.Plan;
import io.tailswap.internal.model.plan.PlanFigures;
import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.model.scenario.Flight;
import io.tailswap.internal.model.scenario.Scenario;
import io.tailswap.internal.recovery.run.Progress;
import io.tailswap.internal.simulator.DaySimulation;
import io.tailswap.internal.simulator.Detail;
import io.tailswap.internal.simulator.Output;
import io.tailswap.internal.simulator.SimulatedPlan;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One run of {@code backtest}: it reads the records, fits once, and forecasts each day. It does not parse options or
 * print.
 */
public final class Backtest {
    /** With fewer days, the baseline has too few values to form a distribution. */
    private static final int LEAST_FITTING_DAYS = 5;

    private final BacktestSettings settings;
    private final CarrierRecords records;
    private final SortedSet<LocalDate> fittingDates;
    private final SortedSet<LocalDate> testDates;
    private final Scenario template;

    /**
     * Reads the records.
     *
     * @throws InputException if they are not enough for the backtest
     */
    public Backtest(BacktestSettings settings) {
        this.settings = settings;
        records = new CarrierRecords(
                settings.files(),
                settings.carrier(),
                settings::needs,
                Conventions.in(ZoneOffset.UTC).ordered(settings.dateOrder()));
        fittingDates = datesFlown("--fit", settings.fit());
        testDates = datesFlown("--test", settings.test());
        if (fittingDates.size() < LEAST_FITTING_DAYS) {
            throw new InputException(new Problem(
                    "--fit",
                    0,
                    "%s flew on only %s of its days.".formatted(records.carrier(), fittingDates.size()),
                    "Give at least %s days, and better a month.".formatted(LEAST_FITTING_DAYS)));
        }
        Scenario schedule = records.scheduleOf(fittingDates);
        template = schedule.toBuilder()
                .timeZone(Objects.requireNonNullElse(settings.zone(), schedule.timeZone()))
                .build();
    }

    /** The SHA-256 of each file. */
    public SortedMap<String, String> checksums() {
        return records.checksums();
    }

    public BacktestResult run(ModelFitter fitting, Cluster cluster, Timings timings, Progress progress) {
        progress.began(Phase.FIT, 0);
        List<Location> files = settings.files().stream()
                .filter(file -> records.hasAny(file, settings::fits))
                .toList();
        Fit fit = timings.time(Phase.FIT, () -> fitting.fit(files, settings.fit(), template, settings.dateOrder()));
        FittedModel extended = new FittedModel("extended", fit.fitted().scenario());
        List<FittedModel> models =
                List.of(new FittedModel("published", fit.published().scenario()), extended);
        progress.began(Phase.EVALUATE, testDates.size());
        List<ModelScores> simulated = timings.time(Phase.EVALUATE, () -> score(models, cluster, progress));
        SavingsTrial trial = settings.trial();
        Savings savings =
                trial == null ? null : timings.time(Phase.REROUTE, () -> savings(trial, extended, cluster, progress));
        return new BacktestResult(
                settings,
                records.carrier(),
                template.timeZone(),
                fittingDates.size(),
                simulated,
                baseline(),
                savings,
                warningsWith(fit));
    }

    private List<ModelScores> score(List<FittedModel> models, Cluster cluster, Progress progress) {
        List<List<DayScore>> byModel =
                models.stream().<List<DayScore>>map(model -> new ArrayList<>()).toList();
        for (LocalDate date : testDates) {
            FlownDay day = flownOn(date);
            Scenario rest = restOf(day, date);
            for (int model = 0; model < models.size(); model++) {
                Schedule schedule = models.get(model).scheduleOf(rest);
                int overdue = day.known().minutesOverdue();
                double[] forecast = Arrays.stream(simulate(schedule, List.of(Plan.noAction(schedule)), date, cluster)
                                .get(0))
                        .map(minutes -> minutes - overdue)
                        .toArray();
                byModel.get(model).add(score(date, day, forecast));
            }
            progress.stepped();
        }
        return IntStream.range(0, models.size())
                .mapToObj(model -> new ModelScores(models.get(model).name(), byModel.get(model)))
                .toList();
    }

    private Savings savings(SavingsTrial trial, FittedModel model, Cluster cluster, Progress progress) {
        progress.began(Phase.REROUTE, testDates.size());
        List<Savings.Day> days = new ArrayList<>();
        for (LocalDate date : testDates) {
            FlownDay day = flownOn(date);
            Schedule schedule = model.scheduleOf(restOf(day, date));
            Plan asFlown = Plan.noAction(schedule);
            Plan ours = trial.choose(schedule, keyOf(date, Purpose.REROUTING).bits());
            List<double[]> forecasts = simulate(schedule, List.of(asFlown, ours), date, cluster);
            Replay replay = new Replay(day, schedule);
            days.add(new Savings.Day(
                    date,
                    PlanFigures.of(schedule, ours).exchanges(),
                    replay.delayOn(asFlown),
                    replay.delayOn(ours),
                    Sample.of(forecasts.get(0))
                            .minus(Sample.of(forecasts.get(1)))
                            .mean()));
            progress.stepped();
        }
        return new Savings(days);
    }

    private Scenario restOf(FlownDay day, LocalDate date) {
        return records.timetable().withTraffic(day.known().scenario(date.toString(), template), date);
    }

    /** For each plan, the departure delay of each simulated day. */
    private List<double[]> simulate(Schedule schedule, List<Plan> plans, LocalDate date, Cluster cluster) {
        Observations days = cluster.replicator(DaySimulation.tuned(schedule, Detail.FULL))
                .replicate(
                        plans.stream()
                                .map(plan -> SimulatedPlan.of(schedule, plan))
                                .toList(),
                        Replications.common(keyOf(date, Purpose.EVALUATION), 0, settings.replications()));
        return Arrays.stream(days.values())
                .map(outputs -> outputs[Output.DEPARTURE_DELAY.index()])
                .toList();
    }

    private ModelScores baseline() {
        double[] past = fittingDates.stream()
                .mapToDouble(date -> flownOn(date).delayAfterStart())
                .toArray();
        return new ModelScores(
                "baseline",
                testDates.stream().map(date -> score(date, flownOn(date), past)).toList());
    }

    private DayScore score(LocalDate date, FlownDay day, double[] forecast) {
        return DayScore.of(
                date,
                day.delayAfterStart(),
                forecast,
                keyOf(date, Purpose.TIE_BREAKING).uniform(0));
    }

    /** A day's draws depend on its date, and not on which other days are tested. */
    private RandomKey keyOf(LocalDate date, Purpose purpose) {
        return RandomKey.of(settings.seed(), purpose, 0).child(date.toEpochDay());
    }

    private FlownDay flownOn(LocalDate date) {
        return new FlownDay(
                date.atTime(settings.hour(), 0).atZone(template.timeZone()).toInstant(), records.flownOn(date));
    }

    private SortedSet<LocalDate> datesFlown(String option, DateRange period) {
        SortedSet<LocalDate> dates = records.datesFlown(period.first(), period.last());
        if (dates.isEmpty()) {
            SortedSet<LocalDate> present = records.datesInFiles();
            throw new InputException(new Problem(
                    option,
                    0,
                    "No flight of %s from %s to %s has an actual departure."
                            .formatted(records.carrier(), period.first(), period.last()),
                    present.isEmpty()
                            ? "The files hold no sound record."
                            : "The files' dates run from %s to %s, and they need the column DEP_DELAY."
                                    .formatted(present.first(), present.last())));
        }
        if (flightsOn(dates).allMatch(flight -> flight.actualArrival() == null)) {
            throw new InputException(new Problem(
                    option,
                    0,
                    "No flight of %s has an actual arrival, so all would seem to be under way."
                            .formatted(records.carrier()),
                    "Download the records with the column ARR_DELAY."));
        }
        return dates;
    }

    private Stream<Flight> flightsOn(SortedSet<LocalDate> dates) {
        return dates.stream().flatMap(date -> records.flownOn(date).stream());
    }

    private Optional<Problem> missingTails() {
        return flightsOn(testDates).allMatch(flight -> flight.aircraft().isEmpty())
                ? Optional.of(new Problem(
                        "--test",
                        0,
                        "No flight of %s has a tail, so no delay passes from one to the next."
                                .formatted(records.carrier()),
                        "Download the records with the column TAIL_NUM."))
                : Optional.empty();
    }

    /** The fit reads some of the same files and may warn about the same rows, so duplicates are removed. */
    private List<String> warningsWith(Fit fit) {
        Stream<String> own = Stream.of(
                        records.warnings().stream(),
                        missingTails().stream(),
                        skipped("--fit", settings.fit(), fittingDates).stream(),
                        skipped("--test", settings.test(), testDates).stream())
                .flatMap(problems -> problems.map(Problem::toString));
        return Stream.concat(own, fit.warnings().stream()).distinct().toList();
    }

    private Optional<Problem> skipped(String option, DateRange period, SortedSet<LocalDate> flown) {
        long missing = period.last().toEpochDay() - period.first().toEpochDay() + 1 - flown.size();
        return period.first()
                .datesUntil(period.last().plusDays(1))
                .filter(date -> !flown.contains(date))
                .findFirst()
                .map(first -> new Problem(
                        option,
                        0,
                        "Days skipped, since %s flew nothing: %s.".formatted(records.carrier(), missing),
                        "The first is " + first + "."));
    }
}
