package io.tailswap.internal.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.SortedSet;
import org.junit.jupiter.api.Test;

/** Each nested type is a later version of {@link Original}. This class is public so that they count as visible. */
public class ApiListingTest {
    /** As released. */
    public interface Original {
        List<String> names();
    }

    /** Compatible. */
    public interface WithAdditions {
        List<String> names() throws IllegalStateException;

        default int size() {
            return names().size();
        }
    }

    /** Breaks implementations. */
    public interface WithAbstractMethod {
        List<String> names();

        int size();
    }

    /** Breaks implementations. */
    public interface WithAbstractParent extends Runnable {
        List<String> names();
    }

    /** Breaks implementations. */
    public sealed interface Sealed {
        List<String> names();
    }

    record OnlyImplementation(List<String> names) implements Sealed {}

    /** Breaks callers. */
    public interface WithCheckedException {
        List<String> names() throws IOException;
    }

    /** Breaks callers. */
    public interface WithOtherElements {
        List<Integer> names();
    }

    @Test
    void additionsPass() {
        assertThat(breachesOf(WithAdditions.class)).isEmpty();
    }

    @Test
    void whatBreaksImplementationsIsFound() {
        assertThat(breachesOf(WithAbstractMethod.class)).containsExactly("new: T can be extended, and requires size()");
        assertThat(breachesOf(WithAbstractParent.class)).containsExactly("new: T can be extended, and requires run()");
        assertThat(breachesOf(Sealed.class)).contains("lost: T can be extended");
    }

    @Test
    void whatBreaksCallersIsFound() {
        String lost = "lost: T has public java.util.List<String> names()";
        assertThat(breachesOf(WithCheckedException.class)).containsExactly(lost);
        assertThat(breachesOf(WithOtherElements.class)).containsExactly(lost);
    }

    private static SortedSet<String> breachesOf(Class<?> later) {
        return Release.breaches(listing(Original.class), listing(later));
    }

    private static List<String> listing(Class<?> type) {
        return ApiListing.of(type).stream()
                .map(line -> line.replace(type.getName(), "T"))
                .toList();
    }
}
