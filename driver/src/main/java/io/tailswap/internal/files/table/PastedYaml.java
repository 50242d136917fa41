package io.tailswap.internal.files.table;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.YAMLException;

/** Mends what pasting and editors do to YAML. Text that is valid is never changed, and every line keeps its number. */
final class PastedYaml {
    private static final Pattern CODE_FENCE = Pattern.compile("(?is)(\\s*)```(?:ya?ml)? *(\\R.*\\R)```\\s*");
    private static final Pattern INDENT = Pattern.compile("(?m)^[ \\t]*(?:-[ \\t]+)*");
    private static final List<Integer> TAB_WIDTHS = List.of(2, 4, 8);

    private PastedYaml() {}

    /** Without a Markdown code fence. Tabs that indent become spaces, if the width of a tab cannot change the meaning. */
    static String mend(String text) {
        Matcher fence = CODE_FENCE.matcher(text);
        String yaml = fence.matches() ? fence.group(1) + fence.group(2) : text;
        if (yaml.indexOf('\t') < 0 || structureOf(yaml).isPresent()) {
            return yaml;
        }
        Map<List<String>, String> readings = new HashMap<>();
        for (int width : TAB_WIDTHS) {
            String spaced = INDENT.matcher(yaml).replaceAll(indent -> withSpaces(indent.group(), width));
            structureOf(spaced).ifPresent(structure -> readings.putIfAbsent(structure, spaced));
        }
        return readings.size() == 1 ? readings.values().iterator().next() : yaml;
    }

    private static String withSpaces(String indent, int tabWidth) {
        StringBuilder spaced = new StringBuilder();
        for (int i = 0; i < indent.length(); i++) {
            char mark = indent.charAt(i);
            spaced.append(mark == '\t' ? " ".repeat(tabWidth - spaced.length() % tabWidth) : String.valueOf(mark));
        }
        return spaced.toString();
    }

    /** The parser's events, or empty if the text is not valid. */
    private static Optional<List<String>> structureOf(String yaml) {
        try {
            List<String> events = new ArrayList<>();
            new Yaml().parse(new StringReader(yaml)).forEach(event -> events.add(event.toString()));
            return Optional.of(events);
        } catch (YAMLException invalid) {
            return Optional.empty();
        }
    }
}
