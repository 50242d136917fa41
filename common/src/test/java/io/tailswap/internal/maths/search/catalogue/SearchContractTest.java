package io.tailswap.internal.maths.search.catalogue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.tailswap.internal.fixture.RealData;
import io.tailswap.internal.maths.design.Box;
import io.tailswap.internal.maths.random.Purpose;
import io.tailswap.internal.maths.random.RandomKey;
import io.tailswap.internal.maths.search.Incumbent;
import io.tailswap.internal.maths.search.Search;
import io.tailswap.internal.maths.search.SearchProblem;
import io.tailswap.internal.maths.search.SearchResult;
import io.tailswap.internal.maths.search.Setting;
import io.tailswap.internal.maths.search.StopReason;
import io.tailswap.internal.maths.search.function.Landscape;
import io.tailswap.internal.maths.search.function.NoisyFunction;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The contract of every search. It runs for each search in the catalogue. */
@ParameterizedClass
@MethodSource("io.tailswap.internal.maths.search.catalogue.Searches#names")
class SearchContractTest {
    private static final double[] START = {45, 45, 45, 45};
    private static final NoisyFunction NOISY = new NoisyFunction(Landscape.HINGE, 1);
    private static final long BUDGET = 20_000;

    @Parameter
    String name = "";

    /** The seeds are fixed, so there are no false alarms. */
    @ParameterizedTest
    @EnumSource(Landscape.class)
    void closesNearlyAllTheGapToAnOptimumOnAFace(Landscape landscape) {
        for (int seed = 1; seed <= 5; seed++) {
            SearchResult result = search().minimise(problem(START, seed, 0), new NoisyFunction(landscape, 2));
            assertThat(landscape.at(result.point())).isLessThan(0.01 * landscape.at(START));
        }
    }

    @ParameterizedTest
    @EnumSource(Landscape.class)
    void convergesWithoutNoise(Landscape landscape) {
        SearchResult result = search().minimise(problem(START, 1, 0), new NoisyFunction(landscape, 0));
        assertThat(landscape.at(result.point())).isLessThan(0.005 * landscape.at(START));
        assertThat(result.stopReason()).isNotEqualTo(StopReason.NOTHING_TO_VARY);
    }

    @Test
    void aVariableHeldAtItsBoundDoesNotStopTheOthers() {
        SearchResult result =
                search().minimise(problem(new double[] {0, 55}, 1, 0), new NoisyFunction(Landscape.BOWL, 0));
        assertThat(result.point()).containsExactly(Landscape.optimum(2), within(1.0));
    }

    @Test
    void staysInTheBoxAndAccountsForItsReplications() {
        Box box = new Box(new double[] {5, 45, 44.5, 0}, new double[] {50, 45, 45, 45});
        List<Long> costs = new ArrayList<>();
        SearchResult result = search().minimise(new SearchProblem(box, START, 3000, 1, 0), (points, replications) -> {
            assertThat(points).allMatch(box::contains);
            costs.add((long) points.size() * replications.count());
            return NOISY.replicate(points, replications);
        });
        assertThat(result.replications())
                .isEqualTo(costs.stream().mapToLong(Long::longValue).sum())
                .isLessThanOrEqualTo(6000);
        assertThat(result.trace())
                .extracting(Incumbent::replications)
                .isSorted()
                .startsWith(0L);
        assertThat(result.trace().get(0).point()).isEqualTo(START);
        assertThat(result.trace().get(result.trace().size() - 1).point()).isEqualTo(result.point());
    }

    @Test
    void spendsNothingWithoutABudgetOrAVariable() {
        SearchResult poor = search().minimise(new SearchProblem(Landscape.box(4), START, 0, 1, 0), NOISY);
        SearchResult pinned = search().minimise(new SearchProblem(new Box(START, START), START, BUDGET, 1, 0), NOISY);
        assertThat(List.of(poor, pinned))
                .allMatch(result -> result.replications() == 0 && Arrays.equals(result.point(), START));
        assertThat(poor.stopReason()).isEqualTo(StopReason.BUDGET);
        assertThat(pinned.stopReason()).isEqualTo(StopReason.NOTHING_TO_VARY);
    }

    @Test
    void aShippedCopyRepeatsTheResultBitForBit() throws IOException, ClassNotFoundException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(search());
        }
        Search copy = (Search) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
        assertThat(copy.minimise(problem(START, 1, 0), NOISY))
                .usingRecursiveComparison()
                .isEqualTo(search().minimise(problem(START, 1, 0), NOISY));
    }

    @Test
    void neighbouringSeedsAndMacroReplicationsShareNoStreamWithEachOtherOrTheEvaluation() {
        Set<RandomKey> used = new HashSet<>();
        for (SearchProblem problem : List.of(problem(START, 1, 0), problem(START, 1, 1), problem(START, 2, 0))) {
            IntStream.range(0, 1000)
                    .forEach(r -> used.add(problem.key(Purpose.EVALUATION).child(r)));
            IntStream.range(0, 1000)
                    .forEach(r -> used.add(problem.key(Purpose.CONFIRMATION).child(r)));
            Set<RandomKey> own = new HashSet<>();
            search().minimise(problem, (points, replications) -> {
                for (int i = 0; i < points.size() * replications.count(); i++) {
                    own.add(replications.key(i / replications.count(), i % replications.count()));
                }
                return NOISY.replicate(points, replications);
            });
            assertThat(own).isNotEmpty().noneMatch(used::contains);
            used.addAll(own);
        }
    }

    @Test
    void itsSettingsCanBeGivenBack() {
        assertThat(Searches.named(name, search().settings()).settings()).isEqualTo(search().settings());
        assertThat(search().name()).isEqualTo(name);
    }

    @Test
    void theManualDescribesEachSetting() throws IOException {
        StringBuilder manual = new StringBuilder();
        try (var pages = Files.newDirectoryStream(RealData.checkout().resolve("docs"), "search*.md")) {
            for (var page : pages) {
                manual.append(Files.readString(page));
            }
        }
        String rows = Searches.settingsOf(name).stream()
                .map(setting -> "| `%s` | %s | %s | %s |\n"
                        .formatted(
                                setting.name(),
                                Setting.format(setting.byDefault()),
                                setting.range(),
                                setting.meaning()))
                .collect(Collectors.joining());
        assertThat(manual).contains(rows);
    }

    private Search search() {
        return Searches.named(name, Map.of());
    }

    private static SearchProblem problem(double[] start, long seed, int macroReplication) {
        return new SearchProblem(Landscape.box(start.length), start, BUDGET, seed, macroReplication);
    }
}
