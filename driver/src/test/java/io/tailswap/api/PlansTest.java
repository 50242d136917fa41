package io.tailswap.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.tailswap.internal.fixture.RealData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs that are given plans, from a file or from an earlier result. */
class PlansTest {
    private static final Path TINY = RealData.checkout().resolve("examples/tiny");
    private static final Options QUICK =
            Options.defaults().withReplications(50).withBudget(500).withMaxPlans(2);
    private static Scenario day;
    private static Result earlier;

    @TempDir
    private Path temp;

    @BeforeAll
    static void recover() {
        day = Scenario.read(TINY);
        earlier = Tailswap.recover(day, QUICK);
    }

    @Test
    void recoverSimulatesGivenPlansUnchangedBesideItsOwn() throws IOException {
        Result result = Tailswap.recover(day, file("mine,TS302,G-TSAC,15,false"), QUICK);

        assertThat(result.plans())
                .containsAll(earlier.plans())
                .hasSize(earlier.plans().size() + 1);
        assertThat(result.plan("mine").orElseThrow().delay()).isEqualTo(15);
    }

    @Test
    void improveRepeatsTheSearchOfRecoverForAChosenPlan() {
        Result result = Tailswap.improve(day, Plans.from(earlier, "1"), QUICK);

        assertThat(result.plans()).extracting(Plan::name).containsExactly("no-action", "controller", "1", "1-improved");
        assertThat(result.plan("1-improved")).isEqualTo(earlier.plan("1-improved"));
    }

    @Test
    void aResultGivesTheSamePlansAsItsFileOnAnotherScenario() throws IOException {
        Scenario dearer = Scenario.read(TINY, Map.of("costs.delay_minute", "80"));
        earlier.write(temp);

        Result carried = Tailswap.improve(dearer, Plans.from(earlier), QUICK);
        Result read = Tailswap.improve(dearer, Plans.from(temp.resolve("plans.csv")), QUICK);

        assertThat(carried.plans()).isEqualTo(read.plans());
        assertThat(carried.plan("2").orElseThrow().cost())
                .isGreaterThan(earlier.plan("2").orElseThrow().cost());
        carried.overwrite(temp);
        assertThat(temp.resolve("run.json"))
                .content()
                .contains("\"command\" : \"improve\"", "an earlier result", "--plans");
    }

    @Test
    void plansThatDoNotFitAreRefused() throws IOException {
        Scenario other = Scenario.read(RealData.checkout().resolve("examples/grounding-8"));
        Plans impossible = file("mine,TS302,G-TSAA,0,false");

        assertThatThrownBy(() -> Plans.from(earlier, "9"))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("1-improved");
        assertThatThrownBy(() -> Tailswap.evaluate(other, Plans.from(earlier), QUICK))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith("an earlier result: ")
                .hasMessageNotContaining("tailswap-plans");
        assertThatThrownBy(() -> Tailswap.recover(day, impossible, QUICK)).isInstanceOf(InfeasiblePlanException.class);
        assertThatThrownBy(() -> Tailswap.improve(day, impossible, QUICK)).isInstanceOf(InfeasiblePlanException.class);
    }

    private Plans file(String row) throws IOException {
        return Plans.from(
                Files.writeString(temp.resolve("mine.csv"), "plan,flight,aircraft,delay,cancelled\n" + row + "\n"));
    }
}
