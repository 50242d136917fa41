package io.tailswap.internal.studies.campaign.store;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tailswap.internal.cluster.YarnAttempt;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Records the inputs from which a study's folder was created.
 *
 * @param kind of study, such as {@code campaign}
 * @param format of the folder and of all its files
 * @param version of the Tailswap that began it
 * @param begunBy null unless YARN ran the driver that began it
 */
record Manifest(
        String kind,
        int format,
        String version,
        Map<String, String> inputs,
        @Nullable YarnAttempt begunBy) {
    static final int FORMAT = 1;

    private static final String PREFIX = "tailswap-";
    private static final ObjectMapper JSON = new ObjectMapper();

    /** Empty if the text is not a manifest of this kind of study. */
    static Optional<Manifest> parse(String kind, String text) {
        JsonNode root;
        try {
            root = JSON.readTree(text);
        } catch (JsonProcessingException notJson) {
            return Optional.empty();
        }
        if (!root.path("kind").asText().equals(PREFIX + kind)
                || !root.path("format").isInt()) {
            return Optional.empty();
        }
        JsonNode yarn = root.path("yarn");
        YarnAttempt begunBy = yarn.isObject()
                ? new YarnAttempt(
                        yarn.path("application").asText(), yarn.path("attempt").asInt())
                : null;
        return Optional.of(new Manifest(
                kind, root.path("format").asInt(), root.path("version").asText(), texts(root.path("inputs")), begunBy));
    }

    /** With the new value of each count that may grow and has grown. */
    Manifest grownTo(Map<String, String> now, Predicate<String> mayGrow) {
        Map<String, String> grown = new LinkedHashMap<>(inputs);
        now.forEach((key, value) -> {
            String then = inputs.getOrDefault(key, "");
            if (mayGrow.test(key) && then.matches("\\d{1,9}") && Long.parseLong(value) > Long.parseLong(then)) {
                grown.put(key, value);
            }
        });
        return new Manifest(kind, format, version, grown, begunBy);
    }

    String text() {
        ObjectNode root = JSON.createObjectNode()
                .put("kind", PREFIX + kind)
                .put("format", format)
                .put("version", version);
        if (begunBy != null) {
            root.putObject("yarn").put("application", begunBy.application()).put("attempt", begunBy.number());
        }
        inputs.forEach(root.putObject("inputs")::put);
        return root.toPrettyString() + "\n";
    }

    /**
     * Describes each input whose value has changed. If there is none, describes each input that was added or removed.
     */
    List<String> differencesFrom(Map<String, String> now) {
        List<String> changed = new ArrayList<>();
        List<String> unmatched = new ArrayList<>();
        inputs.forEach((key, then) -> {
            String value = now.get(key);
            if (value == null) {
                unmatched.add(key + " is gone");
            } else if (!value.equals(then)) {
                boolean checksum = then.matches("\\p{XDigit}{64}");
                changed.add(checksum ? key + " has changed" : "%s was %s, but is now %s".formatted(key, then, value));
            }
        });
        now.keySet().stream().filter(key -> !inputs.containsKey(key)).forEach(key -> unmatched.add(key + " is new"));
        return changed.isEmpty() ? unmatched : changed;
    }

    private static Map<String, String> texts(JsonNode object) {
        Map<String, String> texts = new LinkedHashMap<>();
        object.properties()
                .forEach(entry -> texts.put(entry.getKey(), entry.getValue().asText()));
        return texts;
    }
}
