package io.tailswap.internal.studies.campaign.store;

import io.tailswap.internal.cluster.YarnAttempt;
import io.tailswap.internal.files.input.Checksum;
import io.tailswap.internal.files.location.Location;
import io.tailswap.internal.files.output.BuildInfo;
import io.tailswap.internal.files.problem.InputException;
import io.tailswap.internal.files.problem.Problem;
import io.tailswap.internal.files.problem.WriteException;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The folder of a study that can be resumed. Every file is first written to a drafts folder and then renamed into
 * place, so a crash of the driver never leaves a partly written result.
 */
public abstract class StudyFolder {
    private static final String DRAFTS = ".tailswap-drafts";
    private static final String PLANS = "plans";
    private static final String PLANS_NAMES = "\\d+-.*\\.(csv|sha256)";
    private static final int MOST_DIFFERENCES_SHOWN = 10;

    private final Location root;
    private final String kind;
    private final String manifestName;
    private final @Nullable YarnAttempt attempt;

    /** Writes a file's text, which need not fit in memory. */
    @FunctionalInterface
    public interface Text {
        void writeTo(Writer file) throws IOException;
    }

    /**
     * The kind of study, such as {@code campaign}, names the manifest.
     *
     * @param attempt null unless YARN runs this driver
     */
    protected StudyFolder(Location root, String kind, @Nullable YarnAttempt attempt) {
        this.attempt = attempt;
        this.kind = kind;
        this.manifestName = kind + ".json";
        this.root = root;
    }

    /**
     * Creates the folder, or resumes one that was created from the same inputs.
     *
     * @param afresh whether to delete an earlier study's files, whatever its inputs. Those that an earlier attempt at this
     *     YARN application stored are kept, since it has already started afresh.
     * @throws InputException if the folder cannot be used, in which case it is unchanged
     */
    protected final void open(Map<String, String> inputs, boolean afresh, Consumer<String> warn) throws IOException {
        Optional<String> obstacle = root.obstacleToWriting();
        if (obstacle.isPresent()) {
            throw refusal("It cannot be written: " + obstacle.get(), "Choose another --out.");
        }
        Manifest manifest = new Manifest(kind, Manifest.FORMAT, BuildInfo.version(), inputs, attempt);
        Manifest earlier = earlierManifest().orElse(null);
        if (earlier == null || (afresh && !repeats(earlier))) {
            begin(manifest);
        } else {
            Manifest grown = earlier.grownTo(inputs, this::mayGrow);
            requireNone(grown.differencesFrom(inputs));
            if (!grown.equals(earlier)) {
                write(manifestName, out -> out.write(grown.text()));
            }
            if (!earlier.version().equals(manifest.version())) {
                warn.accept("Tailswap " + earlier.version() + " began this " + kind
                        + ", and its runs may differ from this version's.");
            }
        }
        discardDrafts();
    }

    /**
     * The file of a scenario's plans. Empty if it has no plans. The planner runs only if they are not yet stored.
     *
     * @param number the scenario's number, which distinguishes names that map to the same file name
     * @param planner gives the text of a plans.csv
     * @throws InputException if the plans differ from those that the stored runs started from
     */
    public Optional<Location> plans(int number, String scenario, Supplier<String> planner) throws IOException {
        String stem = plansStem(number, scenario);
        String file = stem + ".csv";
        Optional<String> stored = read(file);
        String table = stored.orElseGet(planner);
        String checksum = Checksum.of(table) + "\n";
        Optional<String> sealed = read(stem + ".sha256");
        if (!sealed.orElse(checksum).equals(checksum)) {
            throw refusal(
                    file
                            + (stored.isPresent()
                                    ? " has been changed."
                                    : " is gone, and other plans were found in its place."),
                    "Restore it, or add --force to start afresh.");
        }
        if (stored.isEmpty()) {
            write(file, out -> out.write(table));
        }
        if (sealed.isEmpty()) {
            write(stem + ".sha256", out -> out.write(checksum));
        }
        return table.lines().count() > 1 ? Optional.of(root.resolve(file)) : Optional.empty();
    }

    /** Whether {@link #plans} would find the scenario's plans stored. */
    public boolean hasPlans(int number, String scenario) throws IOException {
        return root.resolve(plansStem(number, scenario) + ".csv").exists();
    }

    private static String plansStem(int number, String scenario) {
        String safe = scenario.replaceAll("[^\\w.-]", "_");
        return PLANS + "/" + number + "-" + safe.substring(0, Math.min(safe.length(), 100));
    }

    /** Replaces a file, as UTF-8. */
    public void write(String name, Text text) throws IOException {
        Location draft = newDraft();
        try {
            draft.create(folder -> {
                try (Writer out = Files.newBufferedWriter(folder.resolve("text"))) {
                    text.writeTo(out);
                }
            });
            move(draft.resolve("text"), name);
        } catch (IOException failure) {
            throw new WriteException(root.resolve(name).toString(), failure);
        }
    }

    public void discardDrafts() throws IOException {
        root.resolve(DRAFTS).delete();
    }

    /** A new location for temporary files. It is not created yet, and its content is never read as a result. */
    Location newDraft() {
        return root.resolve(DRAFTS).resolve(UUID.randomUUID().toString());
    }

    /** Whether this input is a count that may be raised in a folder that has runs. */
    protected boolean mayGrow(String input) {
        return false;
    }

    protected final Location root() {
        return root;
    }

    /** Deletes the files that this kind of study writes, and no others. */
    protected abstract void deleteResults() throws IOException;

    /** Removes a study that has stored no run, so that another can use the folder. */
    public void abandon() throws IOException {
        deleteIn(root.resolve(PLANS), PLANS_NAMES);
        if (root.resolve(PLANS).isFolder() && root.resolve(PLANS).names().isEmpty()) {
            root.resolve(PLANS).delete();
        }
        root.resolve(manifestName).delete();
        discardDrafts();
    }

    private boolean repeats(Manifest earlier) {
        return attempt != null && attempt.repeats(earlier.begunBy());
    }

    private Optional<Manifest> earlierManifest() throws IOException {
        if (namesIn(root, "[^.].*").isEmpty()) {
            return Optional.empty();
        }
        Manifest found = read(manifestName)
                .flatMap(text -> Manifest.parse(kind, text))
                .orElseThrow(() -> refusal(
                        "The folder holds files, but no " + kind + "'s " + manifestName + ".",
                        "Choose a new or empty folder for --out."));
        if (found.format() > Manifest.FORMAT) {
            throw refusal(
                    "The folder has format %s, but this Tailswap reads format %s."
                            .formatted(found.format(), Manifest.FORMAT),
                    "Upgrade Tailswap, or choose another --out.");
        }
        return Optional.of(found);
    }

    private void requireNone(List<String> differences) {
        if (!differences.isEmpty()) {
            String shown = differences.stream().limit(MOST_DIFFERENCES_SHOWN).collect(Collectors.joining("; "));
            throw refusal(
                    "The folder was made from other inputs: " + shown
                            + (differences.size() > MOST_DIFFERENCES_SHOWN ? "; and more." : "."),
                    "Choose another --out, or add --force to delete its results and start afresh.");
        }
    }

    /** The manifest is written last, so that it never describes a folder that still holds another study's runs. */
    private void begin(Manifest manifest) throws IOException {
        deleteResults();
        deleteIn(root.resolve(PLANS), PLANS_NAMES);
        write(manifestName, out -> out.write(manifest.text()));
    }

    protected static void deleteIn(Location folder, String pattern) throws IOException {
        for (String name : namesIn(folder, pattern)) {
            if (!folder.resolve(name).isFolder()) {
                folder.resolve(name).delete();
            }
        }
    }

    void move(Location file, String name) throws IOException {
        Location target = root.resolve(name);
        target.sibling(".").create(nothing -> {});
        file.moveTo(target);
    }

    private Optional<String> read(String name) throws IOException {
        Location file = root.resolve(name);
        return file.exists()
                ? Optional.of(new String(Files.readAllBytes(file.localCopy()), StandardCharsets.UTF_8))
                : Optional.empty();
    }

    static List<String> namesIn(Location folder, String pattern) throws IOException {
        return folder.isFolder()
                ? folder.names().stream().filter(name -> name.matches(pattern)).toList()
                : List.of();
    }

    protected final InputException refusal(String fault, String remedy) {
        return new InputException(new Problem(root.toString(), 0, fault, remedy));
    }
}
