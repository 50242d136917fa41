package io.tailswap.internal.io;

import io.tailswap.internal.io.field.Field;
import io.tailswap.internal.io.field.Spelling;
import java.io.StringReader;
import java.time.ZoneId;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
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
final class YamlKeys {
    /** Far above real use. These stop aliases that refer to themselves or multiply. */
    private static final int DEEPEST = 10;

    private static final int MOST_KEYS = 100_000;

    private final Map<String, Cell> cells = new LinkedHashMap<>();
    private final Problems problems;

    private record Cell(String text, Place place) {}

    YamlKeys(Problems problems) {
        this.problems = problems;
    }

    /** Adds a file's keys, and tells whether it is YAML at all. */
    boolean load(TextFile file) {
        return parse("", file.text(), line -> new Place(file.name(), line));
    }

    /** Applies {@code key=value}. The value may be a mapping or list in brackets, or empty to restore the default. */
    void override(String assignment) {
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

    /** Removes a list, and returns its items in order. Empty items are skipped. */
    List<YamlKeys> takeList(String key) {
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

    /** Where the first key stands. */
    Place start() {
        return cells.values().iterator().next().place();
    }

    /** The values of some fields. One that is missing is blamed on {@code whole}. */
    Entry read(List<? extends Field<?, ?>> fields, Place whole, ZoneId zone) {
        Entry entry = new Entry(whole);
        for (Field<?, ?> field : fields) {
            Cell cell = cells.getOrDefault(field.name(), new Cell("", whole));
            entry.accept(field, cell.text(), cell.place(), zone, problems);
        }
        return entry;
    }

    /** Reports every key that is not among these. */
    void allowOnly(List<String> known) {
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
            Node root = new Yaml(options).compose(new StringReader(yaml));
            if (root != null) {
                flatten(key, root, lineOf(root.getStartMark()), places, 0);
            }
            return true;
        } catch (MarkedYAMLException malformed) {
            String fault = "This is not valid YAML: " + malformed.getProblem() + ".";
            problems.error(places.apply(lineOf(malformed.getProblemMark())), fault, remedy);
        } catch (YAMLException refused) {
            problems.error(places.apply(0), "This YAML cannot be read: " + refused.getMessage() + ".", remedy);
        }
        return false;
    }

    private void flatten(String key, Node node, int line, IntFunction<Place> places, int depth) {
        if (depth > DEEPEST || cells.size() > MOST_KEYS) {
            throw new YAMLException("it has more than " + DEEPEST + " levels or " + MOST_KEYS + " keys");
        }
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

    private static String textOf(Node node) {
        return node instanceof ScalarNode scalar && !scalar.getTag().equals(Tag.NULL)
                ? scalar.getValue().strip()
                : "";
    }

    private static int lineOf(@Nullable Mark mark) {
        return mark == null ? 0 : mark.getLine() + 1;
    }
}
