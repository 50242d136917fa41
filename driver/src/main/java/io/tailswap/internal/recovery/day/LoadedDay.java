package io.tailswap.internal.recovery.day;

import io.tailswap.internal.data.scenarios.Amendments;
import io.tailswap.internal.data.scenarios.GivenFile;
import io.tailswap.internal.data.scenarios.LoadedScenario;
import io.tailswap.internal.data.scenarios.PlansReader;
import io.tailswap.internal.data.scenarios.PlansWriter;
import io.tailswap.internal.data.scenarios.RebookingsTable;
import io.tailswap.internal.data.scenarios.ScenarioReader;
import io.tailswap.internal.data.scenarios.Updates;
import io.tailswap.internal.files.location.Location;
import io.tailswap.internal.files.output.Provenance;
import io.tailswap.internal.files.problem.InputException;
import io.tailswap.internal.files.problem.InputLimit;
import io.tailswap.internal.files.problem.Problem;
import io.tailswap.internal.model.plan.NamedPlan;
import io.tailswap.internal.model.rules.Schedule;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A scenario that has been read and checked, with a record of where it came from. It is immutable. */
public final class LoadedDay {
    private static final String EARLIER_RESULT = "an earlier result";

    private final Location source;
    private final Amendments amendments;
    private final LoadedScenario loaded;
    private final Schedule schedule;

    private LoadedDay(Location source, Amendments amendments) {
        this.source = source;
        this.amendments = amendments;
        loaded = source.read(folder -> ScenarioReader.read(folder, amendments));
        schedule = new Schedule(loaded.scenario());
    }

    /**
     * Reads a scenario's folder.
     *
     * @throws InputException with everything that is wrong
     */
    public static LoadedDay read(Location source, Amendments amendments) {
        return new LoadedDay(source, amendments);
    }

    /** As it was read, for {@link UpdatedDay}. */
    public LoadedScenario loaded() {
        return loaded;
    }

    public Schedule schedule() {
        return schedule;
    }

    /**
     * Reads a plans file for this day.
     *
     * @throws InputException with everything that is wrong
     */
    public LoadedPlans readPlans(Location file) {
        PlansReader.Loaded read = withRebookings(
                file.read(copy -> PlansReader.load(copy, schedule, loaded.conventions())),
                file.sibling(RebookingsTable.FILE));
        return new LoadedPlans(
                read.plans(),
                new LoadedPlans.Source(file.toString(), read.checksum()),
                read.warnings().stream()
                        .map(file::relabel)
                        .map(Problem::toString)
                        .toList());
    }

    /**
     * Takes over the plans of an earlier run, whose scenario may differ from this one. They pass through a temporary
     * plans file, so that flights and aircraft are matched by name, exactly as for a user's file.
     *
     * @throws InputException if they name flights or aircraft that this day does not allow
     */
    public LoadedPlans carryOver(List<NamedPlan> plans, Schedule earlier) {
        try {
            Path file = Files.createTempFile("tailswap-plans", ".csv");
            try {
                PlansWriter.write(file, earlier, plans);
                return readCarriedOver(file);
            } finally {
                Files.deleteIfExists(file);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** What was doubtful, but usable, in the scenario and in these plans. */
    public List<String> warnings(LoadedPlans plans) {
        return Stream.concat(loaded.warnings().stream().map(Problem::toString), plans.warnings().stream())
                .toList();
    }

    /**
     * Describes the input of a run on this day, for run.json.
     *
     * @param commandSettings the values of the command's own options
     * @param commandWarnings listed after the warnings about the files
     */
    public Provenance provenance(
            String command,
            long seed,
            Map<String, Object> commandSettings,
            LoadedPlans plans,
            List<String> commandWarnings) {
        Map<String, Object> settings = scenarioSettings();
        SortedMap<String, String> checksums = new TreeMap<>(loaded.checksums());
        checksums.putAll(amendments.updates().checksums());
        LoadedPlans.Source plansSource = plans.source();
        if (plansSource != null) {
            settings.put("plans", plansSource.name());
            checksums.put("--plans", plansSource.checksum());
        }
        settings.putAll(commandSettings);
        return new Provenance(
                command,
                seed,
                settings,
                checksums,
                Stream.concat(warnings(plans).stream(), commandWarnings.stream())
                        .toList());
    }

    private PlansReader.Loaded withRebookings(PlansReader.Loaded plans, Location file) {
        try {
            return schedule.scenario().hasItineraries() && file.exists()
                    ? RebookingsTable.addTo(
                            plans, GivenFile.read(file, InputLimit.FILE_BYTES), schedule, loaded.conventions())
                    : plans;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private LoadedPlans readCarriedOver(Path file) {
        try {
            PlansReader.Loaded read = PlansReader.load(file, schedule, loaded.conventions());
            return new LoadedPlans(
                    read.plans(),
                    new LoadedPlans.Source(EARLIER_RESULT, read.checksum()),
                    read.warnings().stream()
                            .map(warning -> inEarlierResult(warning).toString())
                            .toList());
        } catch (InputException e) {
            throw new InputException(
                    e.problems().stream().map(LoadedDay::inEarlierResult).toList());
        }
    }

    /** The name and line of the temporary file would mean nothing to the user. */
    private static Problem inEarlierResult(Problem problem) {
        return new Problem(EARLIER_RESULT, 0, problem.fault(), problem.remedy());
    }

    private Map<String, Object> scenarioSettings() {
        Map<String, Object> settings = new LinkedHashMap<>();
        settings.put("scenario", source.toString());
        settings.put("set", amendments.overrides());
        Updates.Base base = amendments.updates().base();
        if (base != null) {
            settings.put("base", base.plans().name());
            settings.put("base_plan", Objects.requireNonNullElse(base.name(), ""));
            settings.put("free", base.freed());
            settings.put("reconsider", base.isReconsidered());
        }
        String now = amendments.now();
        if (now != null) {
            settings.put("now", now);
        }
        if (!amendments.locks().isEmpty()) {
            settings.put("locks", amendments.locks());
        }
        if (!amendments.bans().isEmpty()) {
            settings.put("bans", amendments.bans());
        }
        if (!amendments.disruptions().isEmpty()) {
            settings.put(
                    "disruptions",
                    amendments.disruptions().stream()
                            .map(Amendments.Added::toString)
                            .toList());
        }
        return settings;
    }
}
