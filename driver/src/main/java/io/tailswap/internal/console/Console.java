package io.tailswap.internal.console;

import io.tailswap.internal.cluster.Cluster;
import io.tailswap.internal.data.scenarios.LoadedScenario;
import io.tailswap.internal.data.scenarios.PlansWriter;
import io.tailswap.internal.data.scenarios.RebookingsTable;
import io.tailswap.internal.data.scenarios.ScenarioFingerprint;
import io.tailswap.internal.data.scenarios.Updates;
import io.tailswap.internal.files.input.Checksum;
import io.tailswap.internal.files.output.Timings;
import io.tailswap.internal.files.problem.Problems;
import io.tailswap.internal.model.plan.ManualMove;
import io.tailswap.internal.model.plan.NamedPlan;
import io.tailswap.internal.model.plan.Plan;
import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.recovery.report.ChartData;
import io.tailswap.internal.recovery.report.RecoveryReport;
import io.tailswap.internal.recovery.results.ChangesTable;
import io.tailswap.internal.recovery.results.ResultFiles;
import io.tailswap.internal.recovery.run.GivenPlans;
import io.tailswap.internal.recovery.run.Pipeline;
import io.tailswap.internal.recovery.run.PlanResult;
import io.tailswap.internal.recovery.run.Progress;
import io.tailswap.internal.recovery.run.QuickForecast;
import io.tailswap.internal.recovery.run.RunResult;
import io.tailswap.internal.recovery.run.RunSettings;
import io.tailswap.internal.recovery.run.Stop;
import java.io.IOException;
import java.net.HttpURLConnection;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * The day that a controller is working on, and its one search. Every change names the version that it was decided on, so
 * two tabs cannot overwrite each other. Threads may share it.
 */
public final class Console implements AutoCloseable {
    /** The id of what happens if nothing more is done. */
    static final String IN_FORCE = "in-force";

    /** The id, for files, of the last adopted plan as it was when it was adopted. */
    static final String ADOPTED = "adopted";

    static final int MOST_EVENTS = 5000;

    private final RunSettings settings;
    private final Cluster workers;
    private final Journal journal;

    /** A search that has been stopped may still be finishing, so one more can wait for it. */
    private final ThreadPoolExecutor searches = new ThreadPoolExecutor(
            1,
            1,
            0,
            TimeUnit.SECONDS,
            new ArrayBlockingQueue<>(1),
            work -> {
                Thread thread = new Thread(work, "console-search");
                thread.setDaemon(true);
                return thread;
            },
            new ThreadPoolExecutor.DiscardOldestPolicy());

    // Guarded by this.
    private LiveDay day;
    private @Nullable PlanSearch search;
    private int searchCount;

    /** A plan and the day for which it was made. */
    private record Chosen(LiveDay day, PlanResult plan) {}

    /**
     * Opens the journal in a folder, and takes up the day where that ends.
     *
     * @param initial what the command line says has happened
     * @throws InputException if the journal cannot be used
     */
    public Console(LoadedScenario scheduled, Updates initial, RunSettings settings, Cluster workers, Path folder)
            throws IOException {
        this.settings = settings;
        this.workers = workers;
        LiveDay.Start start = new LiveDay.Start(
                scheduled, initial, settings.simulation().seed(), ChartData.zoneOf(new Schedule(scheduled.scenario())));
        // Bad input is refused before a journal is made for it.
        LiveDay untouched = new LiveDay(start, List.of());
        journal = Journal.open(folder, keyOf(scheduled, initial));
        try {
            day = journal.events().isEmpty() ? untouched : new LiveDay(start, journal.events());
        } catch (RuntimeException failure) {
            journal.close();
            throw failure;
        }
    }

    /** A checksum that tells this input from any other, and that stays the same from one release to the next. */
    public static String keyOf(LoadedScenario scheduled, Updates initial) {
        String basePlan = initial.base() == null
                ? ""
                : initial.base().name() + " " + initial.base().freed();
        return Checksum.of(ScenarioFingerprint.of(scheduled.scenario()) + " "
                + initial.checksums().values() + " " + basePlan);
    }

    /** How many events the journal holds. */
    public synchronized int version() {
        return day.version();
    }

    synchronized ConsoleViews.State state() {
        return ConsoleViews.state(day, search == null ? null : search.status());
    }

    ConsoleViews.DaySheet daySheet() {
        return ConsoleViews.day(chosen(IN_FORCE).day());
    }

    ConsoleViews.PlanSheet planSheet(String id) {
        Chosen chosen = chosen(id);
        return ConsoleViews.sheetOf(id, chosen.plan(), chosen.day().schedule());
    }

    /** Stores an event, and drops the plans of the day before it. */
    synchronized ConsoleViews.State record(RequestBody body) throws IOException {
        requireVersion(body);
        if (day.version() >= MOST_EVENTS) {
            throw RefusedException.conflict("The journal has " + MOST_EVENTS
                    + " events, which is the limit. Download plans.csv, and start a console with that as --base.");
        }
        ConsoleEvent event = new EventRequests(day, body).event(id -> chosen(id).plan());
        LiveDay next = day.after(event);
        if (next.schedule().openFlights().isEmpty()) {
            throw RefusedException.badRequest("No flight would be left to plan. Check the time.");
        }
        journal.append(event);
        day = next;
        stopSearch();
        search = null;
        return state();
    }

    synchronized ConsoleViews.State startSearch(RequestBody body) {
        requireVersion(body);
        boolean reconsiders = body.truth("reconsider", false);
        body.requireNothingElse();
        if (search != null && search.status().running()) {
            throw RefusedException.conflict("A search is running. Wait for it, or stop it first.");
        }
        PlanSearch started = new PlanSearch(++searchCount, day);
        search = started;
        searches.execute(() -> started.run(settings, reconsiders, workers));
        return state();
    }

    /** The search then prices what it has found, and ends. */
    synchronized ConsoleViews.State stopSearch() {
        if (search != null) {
            search.stop();
        }
        return state();
    }

    /** What moving one flight would do to a plan. It changes nothing. */
    ConsoleViews.Price price(RequestBody body) {
        Chosen chosen = chosen(body.has("plan") ? body.text("plan") : IN_FORCE);
        EventRequests request = new EventRequests(chosen.day(), body);
        Schedule schedule = chosen.day().schedule();
        Plan moved = ManualMove.of(
                schedule, chosen.plan().plan(), request.openFlight(), request.aircraft(), request.delay());
        body.requireNothingElse();
        QuickForecast forecast = chosen.day().forecast();
        PlanResult before = chosen.plan().simulated().days().length == QuickForecast.DAYS
                ? chosen.plan()
                : forecast.of(chosen.plan().name(), chosen.plan().plan());
        return ConsoleViews.priceOf(before, forecast.of("moved", moved), schedule);
    }

    /** The text of one of a plan's result files. */
    String file(String name, String id) {
        Chosen chosen = id.equals(ADOPTED) ? adopted() : chosen(id);
        Schedule schedule = chosen.day().schedule();
        List<NamedPlan> named = List.of(chosen.plan().named());
        return switch (name) {
            case "changes.csv" ->
                ChangesTable.of(schedule, List.of(chosen.plan())).text();
            case ResultFiles.PLANS -> PlansWriter.table(schedule, named).text();
            case RebookingsTable.FILE -> {
                if (!schedule.scenario().hasItineraries()) {
                    throw new RefusedException(
                            HttpURLConnection.HTTP_NOT_FOUND, "The day has no itineraries, and so no rebookings.");
                }
                yield RebookingsTable.of(schedule, named).text();
            }
            case "report.html" -> report(chosen);
            default ->
                throw new RefusedException(
                        HttpURLConnection.HTTP_NOT_FOUND,
                        "There is no such file. Ask for changes.csv, plans.csv, rebookings.csv or report.html.");
        };
    }

    @Override
    public synchronized void close() throws IOException {
        stopSearch();
        searches.shutdown();
        journal.close();
    }

    private String report(Chosen chosen) {
        Schedule schedule = chosen.day().schedule();
        try (Cluster cluster = workers.share()) {
            RunResult result = new Pipeline(schedule, new Timings(), Progress.NONE, new Stop())
                    .evaluate(new GivenPlans(schedule, List.of(chosen.plan().named())), settings.simulation(), cluster);
            return RecoveryReport.html(
                    schedule, result, settings.simulation().seed(), chosen.day().warnings());
        }
    }

    private Chosen chosen(String id) {
        LiveDay present;
        Optional<PlanResult> found;
        synchronized (this) {
            present = day;
            found = search == null ? Optional.empty() : search.plan(id);
        }
        return new Chosen(
                present,
                id.equals(IN_FORCE)
                        ? present.inForce()
                        : found.orElseThrow(() -> new RefusedException(
                                HttpURLConnection.HTTP_NOT_FOUND,
                                "There is no plan " + Problems.quote(id)
                                        + " for the day as it now stands. Search again.")));
    }

    private Chosen adopted() {
        LiveDay present = chosen(IN_FORCE).day();
        int number = present.lastAdoption()
                .orElseThrow(() -> new RefusedException(HttpURLConnection.HTTP_NOT_FOUND, "No plan has been adopted."));
        ConsoleEvent.Adopt adoption = present.adoption(number);
        LiveDay before = present.before(number);
        return new Chosen(before, before.forecast().of(adoption.plan(), before.planOf(adoption)));
    }

    private void requireVersion(RequestBody body) {
        int version = body.whole("version", 0, Integer.MAX_VALUE);
        if (version != day.version()) {
            throw RefusedException.conflict(
                    "The day has changed since you looked, perhaps in another tab: it is at version %s, not %s. Look again, and then decide."
                            .formatted(day.version(), version));
        }
    }
}
