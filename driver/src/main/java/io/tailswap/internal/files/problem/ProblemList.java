package io.tailswap.internal.files.problem;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Distinct problems, in which the many of one {@link Cause} become one. */
final class ProblemList {
    private static final int LINES_SHOWN = 10;

    private final Set<Problem> listed = new LinkedHashSet<>();
    private final Map<Key, Group> groups = new HashMap<>();

    private record Key(String file, Cause cause) {}

    int size() {
        return listed.size();
    }

    Stream<Problem> stream() {
        return listed.stream();
    }

    /** Counts a problem towards an earlier one, if their cause has too many. Otherwise returns false. */
    boolean fold(Problem problem, @Nullable Cause cause) {
        Group group = cause == null ? null : groups.get(new Key(problem.file(), cause));
        if (cause == null || group == null || listed.contains(problem) || group.members.size() < cause.mostListed()) {
            return false;
        }
        if (!group.folded) {
            group.folded = true;
            group.members.stream().skip(1).forEach(listed::remove);
        }
        group.count(problem.line());
        return true;
    }

    void add(Problem problem, @Nullable Cause cause) {
        if (listed.add(problem) && cause != null) {
            Group group = groups.computeIfAbsent(new Key(problem.file(), cause), key -> new Group(problem.line()));
            group.members.add(problem);
            group.count(problem.line());
        }
    }

    void remove(Problem problem) {
        listed.remove(problem);
        groups.values().removeIf(group -> group.members.contains(problem));
    }

    /** By file and line. */
    List<Problem> sorted() {
        Map<Problem, Problem> summaries = new HashMap<>();
        groups.values().stream()
                .filter(group -> group.folded && group.moreLines > 0)
                .forEach(group -> summaries.put(group.members.get(0), group.summary()));
        return listed.stream()
                .map(problem -> summaries.getOrDefault(problem, problem))
                .sorted(Comparator.comparing(Problem::file).thenComparingInt(Problem::line))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    private static final class Group {
        private final List<Problem> members = new ArrayList<>();
        private final SortedSet<Integer> shownLines = new TreeSet<>();
        private int latestLine;
        private int moreLines;
        private boolean folded;

        Group(int firstLine) {
            latestLine = firstLine;
        }

        void count(int line) {
            if (line != latestLine && moreLines++ < LINES_SHOWN) {
                shownLines.add(line);
            }
            latestLine = line;
        }

        Problem summary() {
            Problem first = members.get(0);
            String lines = shownLines.stream().map(String::valueOf).collect(Collectors.joining(", "));
            String more = moreLines == 1
                    ? "line " + lines + "."
                    : moreLines + " more lines: " + lines + (moreLines > LINES_SHOWN ? " and others." : ".");
            return new Problem(
                    first.file(), first.line(), first.fault(), first.remedy() + " The same applies to " + more);
        }
    }
}
