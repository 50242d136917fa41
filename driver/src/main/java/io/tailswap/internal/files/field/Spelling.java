package io.tailswap.internal.files.field;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;

/** Normalises names, and suggests corrections for misspelt ones. */
public final class Spelling {
    private static final int SHORT_NAME = 5;

    private Spelling() {}

    /** The canonical form of a key or column name: "Turn Mean" becomes turn_mean. */
    public static String canonical(String name) {
        return name.strip().toLowerCase(Locale.ROOT).replaceAll("[ -]+", "_");
    }

    /** A code or name in upper case, without full-width forms or a full stop at its end. */
    public static String fold(String name) {
        String plain = Normalizer.normalize(name, Normalizer.Form.NFKC).toUpperCase(Locale.ROOT);
        return plain.length() > 1 && plain.endsWith(".") ? plain.substring(0, plain.length() - 1) : plain;
    }

    /** Only the letters and digits of a name, in lower case, without accents or full-width forms. */
    public static String normalise(String name) {
        StringBuilder kept = new StringBuilder();
        String decomposed = Normalizer.normalize(name, Normalizer.Form.NFKD);
        for (int i = 0; i < decomposed.length(); i++) {
            char letter = decomposed.charAt(i);
            if (Character.isLetterOrDigit(letter) || Character.isSurrogate(letter)) {
                kept.append(Character.toLowerCase(letter));
            }
        }
        return kept.toString();
    }

    /** "Did you mean ...?" if a known name is close, or else the given advice. */
    public static String suggest(String name, Collection<String> known, String otherwise) {
        return nearest(name, known).map(meant -> "Did you mean " + meant + "?").orElse(otherwise);
    }

    /** The closest known name within an edit distance of 2, or of 1 for a short name. Letter case is ignored. */
    public static Optional<String> nearest(String name, Collection<String> known) {
        int allowed = name.length() <= SHORT_NAME ? 1 : 2;
        return known.stream()
                .filter(other ->
                        Math.abs(other.length() - name.length()) <= allowed && editDistance(name, other) <= allowed)
                .min(Comparator.comparingInt((String other) -> editDistance(name, other))
                        .thenComparing(Comparator.naturalOrder()));
    }

    /** The optimal string alignment distance: insertions, deletions, substitutions and swaps of neighbours. */
    private static int editDistance(String typed, String meant) {
        char[] a = typed.toLowerCase(Locale.ROOT).toCharArray();
        char[] b = meant.toLowerCase(Locale.ROOT).toCharArray();
        int[][] distance = new int[a.length + 1][b.length + 1];
        Arrays.setAll(distance[0], j -> j);
        for (int i = 1; i <= a.length; i++) {
            distance[i][0] = i;
            for (int j = 1; j <= b.length; j++) {
                int least = Math.min(
                        distance[i - 1][j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1),
                        Math.min(distance[i - 1][j], distance[i][j - 1]) + 1);
                boolean swapped = i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1];
                distance[i][j] = swapped ? Math.min(least, distance[i - 2][j - 2] + 1) : least;
            }
        }
        return distance[a.length][b.length];
    }
}
