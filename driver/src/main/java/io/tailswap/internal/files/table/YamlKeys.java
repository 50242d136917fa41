package io.tailswap.internal.files.table;

import io.tailswap.internal.files.field.BadValueException;
import io.tailswap.internal.files.field.Conventions;
import io.tailswap.internal.files.field.Field;
import io.tailswap.internal.files.field.Notation;
import io.tailswap.internal.files.field.Spelling;
import io.tailswap.internal.files.field.TimeSpan;
import io.tailswap.internal.files.field.ValueType;
import io.tailswap.internal.files.input.InputFile;
import io.tailswap.internal.files.problem.InputLimit;
import io.tailswap.internal.files.problem.Place;
import io.tailswap.internal.files.problem.Problems;
import java.io.StringReader;
import java.time.Instant;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;

/**
 * A YAML file as text under dotted keys, such as {@code disruptions.0.ready}. YAML's own typing is not used, so the
 * airport NO stays a name and the flight 0123 keeps its zero.
 */
public final class YamlKeys {
    private final Map<String, Cell> cells = new LinkedHashMap<>();
    private final Problems problems;

    private record Cell(String text, Place place) {}

    public YamlKeys(Problems problems) {
        this.problems = problems;
    }

    /** Adds a file's keys. Returns false if it is not valid YAML. */
    public boolean load(InputFile.Text file) {
        boolean parsed = parse("", PastedYaml.mend(file.content()), line -> new Place(file.name(), line));
        if (file.isEncodingGuessed()) {
            cells.values().forEach(cell -> Entry.warnOfCodePage(cell.text(), cell.place(), problems));
        }
        return parsed;
    }

    /** The notation of the values loaded so far, under the given conventions. */
    public Notation notation(Conventions given) {
        List<String> texts = cells.values().stream().map(Cell::text).toList();
        // YAML numbers use a decimal point, so only dates are scanned. A comma elsewhere must not turn 1.234 into 1234.
        return new Notation(given, true, detector -> texts.forEach(detector::date));
    }

    /** The span from the earliest to the latest value that can be parsed as a time without further information. */
    public Optional<TimeSpan> span(Conventions given) {
        Notation notation = notation(given);
        List<Instant> times = cells.values().stream()
                .filter(cell -> cell.text().contains(":") || cell.text().contains(" "))
                .flatMap(cell -> timeIn(cell, notation).stream())
                .sorted()
                .toList();
        return times.isEmpty()
                ? Optional.empty()
                : Optional.of(new TimeSpan(times.get(0), times.get(times.size() - 1)));
    }

    private static Optional<Instant> timeIn(Cell cell, Notation notation) {
        try {
            return Optional.of(ValueType.TIME.parser().parse(cell.text(), notation));
        } catch (BadValueException notATime) {
            return Optional.empty();
        }
    }

    /** Applies {@code key=value}. The value may be a mapping or list in brackets, or empty to restore the default. */
    public void override(String assignment) {
        Place place = Place.of("--set " + assignment);
        String[] sides = assignment.split("=", 2);
        if (sides.length < 2 || sides[0].isBlank()) {
            problems.error(place, "This is not key=value.", "Write it like --set costs.delay_minute=60.");
            return;
        }
        String key = Spelling.canonical(sides[0]).replaceAll("\\[(\\d+)]", ".$1");
        String value = sides[1].strip();
        cells.keySet().removeIf(other -> other.equals(key) || other.startsWith(key + "."));
        if (value.matches("(?s)[\\[{\"'].*")) {
            parse(key, value, line -> place);
        } else {
            cells.put(key, new Cell(value, place));
        }
    }

    /** Sets one key to literal text from another source. The text is not parsed as YAML. */
    public void put(String key, String text, Place place) {
        cells.put(key, new Cell(text, place));
    }

    /** Removes a list, and returns its items in order. Empty items are skipped. */
    public List<YamlKeys> takeList(String key) {
        Map<String, YamlKeys> items = new LinkedHashMap<>();
        for (String inner : List.copyOf(cells.keySet())) {
            if (inner.equals(key) || inner.startsWith(key + ".")) {
                Cell cell = Objects.requireNonNull(cells.remove(inner));
                String[] path = inner.substring(key.length()).split("\\.", 3);
                if (path.length == 3 && path[1].matches("\\d+")) {
                    items.computeIfAbsent(path[1], index -> new YamlKeys(problems))
                            .cells
                            .put(path[2], cell);
                } else if (!cell.text().isEmpty()) {
                    problems.error(
                            cell.place(),
                            "%s must be a list of mappings, but %s is %s."
                                    .formatted(key, inner, Problems.quote(cell.text())),
                            "Begin each item with \"- \"; after --set, give its number, as in " + key + ".0.kind.");
                }
            }
        }
        return List.copyOf(items.values());
    }

    /**
     * Removes a list whose items may be mappings or single values, and returns them in order. A single item may be
     * written without a list.
     *
     * @param shorthand the key to use for an item that is a single value
     */
    public List<YamlKeys> takeItems(String key, String shorthand) {
        Pattern form = Pattern.compile(Pattern.quote(key) + "(?:\\.(\\d+))?(?:\\.(.+))?");
        Map<String, YamlKeys> items = new LinkedHashMap<>();
        for (String inner : List.copyOf(cells.keySet())) {
            Matcher path = form.matcher(inner);
            if (path.matches()) {
                Cell cell = Objects.requireNonNull(cells.remove(inner));
                if (!cell.text().isEmpty()) {
                    items.computeIfAbsent(
                                    Objects.requireNonNullElse(path.group(1), "0"), index -> new YamlKeys(problems))
                            .cells
                            .put(Objects.requireNonNullElse(path.group(2), shorthand), cell);
                }
            }
        }
        return List.copyOf(items.values());
    }

    /** Removes a key, and returns the keys under it. */
    YamlKeys takeMapping(String key) {
        YamlKeys inside = new YamlKeys(problems);
        Cell own = cells.remove(key);
        if (own != null && !own.text().isEmpty()) {
            problems.error(
                    own.place(),
                    key + " is a group of keys, not " + Problems.quote(own.text()) + ".",
                    "Write each as name: value.");
        }
        for (String inner : List.copyOf(cells.keySet())) {
            if (inner.startsWith(key + ".")) {
                inside.cells.put(inner.substring(key.length() + 1), Objects.requireNonNull(cells.remove(inner)));
            }
        }
        return inside;
    }

    /** The outermost keys, in the order of the file. */
    public List<String> names() {
        return within("", List.copyOf(cells.keySet()));
    }

    /** The place of a key, or of the first key under it. */
    Place placeOf(String key) {
        return cells.entrySet().stream()
                .filter(cell -> (cell.getKey() + ".").startsWith(key + "."))
                .findFirst()
                .orElseThrow()
                .getValue()
                .place();
    }

    /** The place of the first key. */
    public Place start() {
        return cells.values().iterator().next().place();
    }

    /** Reads some fields. A missing field is reported at the place {@code whole}. */
    public Entry read(List<? extends Field<?, ?>> fields, Place whole, Notation notation) {
        Entry entry = new Entry(whole);
        for (Field<?, ?> field : fields) {
            Cell cell = cells.getOrDefault(field.name(), new Cell("", whole));
            entry.accept(field, cell.text(), cell.place(), notation, problems);
        }
        return entry;
    }

    /** Reports every key that is not among these. */
    public void allowOnly(List<String> known) {
        cells.forEach((key, cell) -> {
            List<String> inside = within(key + ".", known);
            if (inside.isEmpty() && !known.contains(key)) {
                problems.error(cell.place(), "The key " + Problems.quote(key) + " is not known.", advice(key, known));
            } else if (!inside.isEmpty() && !cell.text().isEmpty()) {
                problems.error(
                        cell.place(),
                        key + " is a group of keys, not " + Problems.quote(cell.text()) + ".",
                        "Give any of " + String.join(", ", inside) + ".");
            }
        });
    }

    private static String advice(String key, List<String> known) {
        int lastDot = key.lastIndexOf('.');
        String parent = key.substring(0, Math.max(0, lastDot));
        if (known.contains(parent)) {
            return parent + " takes a single value.";
        }
        List<String> siblings = within(key.substring(0, lastDot + 1), known);
        String otherwise = known.stream()
                .filter(other -> ("." + other).endsWith("." + key.substring(lastDot + 1)))
                .findFirst()
                .map(misplaced -> "Did you mean " + misplaced + "?")
                .orElse("The keys here are " + String.join(", ", siblings.isEmpty() ? within("", known) : siblings)
                        + ".");
        return Spelling.suggest(key, known, otherwise);
    }

    /** The names directly under a prefix. */
    private static List<String> within(String prefix, List<String> keys) {
        return keys.stream()
                .filter(key -> key.startsWith(prefix))
                .map(key -> key.substring(prefix.length()).split("\\.", 2)[0])
                .distinct()
                .toList();
    }

    private boolean parse(String key, String yaml, IntFunction<Place> places) {
        String remedy = "Check the indentation (spaces, not tabs), brackets and quotes.";
        try {
            LoaderOptions options = new LoaderOptions();
            options.setMergeOnCompose(true);
            options.setMaxAliasesForCollections(InputLimit.YAML_ALIASES.most());
            options.setNestingDepthLimit(InputLimit.YAML_DEPTH.most() + 1);
            Node root = new Yaml(options).compose(new StringReader(yaml));
            if (root != null) {
                flatten(key, root, lineOf(root.getStartMark()), places, 0);
            }
            return true;
        } catch (MarkedYAMLException malformed) {
            String fault = "This is not valid YAML: " + malformed.getProblem() + ".";
            problems.error(places.apply(lineOf(malformed.getProblemMark())), fault, remedy);
        } catch (YAMLException refused) {
            // Drop the keys read so far. They would be reported as unknown, which would hide the real error.
            cells.keySet().removeIf(other -> other.startsWith(key));
            problems.error(
                    places.apply(0),
                    "This YAML cannot be read: " + refused.getMessage(),
                    "Write it out plainly, with less nesting and fewer aliases.");
        } catch (StackOverflowError endless) {
            // SnakeYAML merges mappings before our limits can be checked.
            problems.error(places.apply(0), "A YAML mapping is merged into itself.", "Remove that alias.");
        }
        return false;
    }

    private void flatten(String key, Node node, int line, IntFunction<Place> places, int depth) {
        check(InputLimit.YAML_DEPTH, depth);
        check(InputLimit.YAML_KEYS, cells.size());
        check(
                InputLimit.VALUE_LENGTH,
                Math.max(
                        key.length(),
                        node instanceof ScalarNode scalar ? scalar.getValue().length() : 0));
        String prefix = key.isEmpty() ? "" : key + ".";
        if (node instanceof MappingNode mapping && !mapping.getValue().isEmpty()) {
            Set<String> seen = new HashSet<>();
            for (NodeTuple pair : mapping.getValue()) {
                String inner = prefix + Spelling.canonical(textOf(pair.getKeyNode()));
                int innerLine = lineOf(pair.getKeyNode().getStartMark());
                if (seen.add(inner) && !cells.containsKey(inner)) {
                    flatten(inner, pair.getValueNode(), innerLine, places, depth + 1);
                } else {
                    problems.error(places.apply(innerLine), "The key " + inner + " is given twice.", "Keep one.");
                }
            }
        } else if (node instanceof SequenceNode list && !list.getValue().isEmpty()) {
            for (int index = 0; index < list.getValue().size(); index++) {
                Node item = list.getValue().get(index);
                flatten(prefix + index, item, lineOf(item.getStartMark()), places, depth + 1);
            }
        } else if (!key.isEmpty()) {
            cells.put(key, new Cell(textOf(node), places.apply(line)));
        } else if (!textOf(node).isEmpty()) {
            problems.error(places.apply(line), Problems.quote(textOf(node)) + " has no key.", "Write key: value.");
        }
    }

    private static void check(InputLimit limit, int count) {
        if (count > limit.most()) {
            throw new YAMLException(limit.fault());
        }
    }

    private static String textOf(Node node) {
        return node instanceof ScalarNode scalar && !scalar.getTag().equals(Tag.NULL)
                ? scalar.getValue().strip()
                : "";
    }

    private static int lineOf(@Nullable Mark mark) {
        return mark == null ? 0 : mark.getLine() + 1;
    }
}
