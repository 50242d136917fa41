package io.tailswap.internal.cli;

import static io.tailswap.internal.fixture.Timetable.period;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.tailswap.internal.data.scenarios.ScenarioWriter;
import io.tailswap.internal.model.scenario.Aircraft;
import io.tailswap.internal.model.scenario.Airport;
import io.tailswap.internal.model.scenario.ScenarioBuilder;
import io.tailswap.internal.model.scenario.Slot;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Small days on which the advice must be one that a controller could issue. */
class AdviceTest extends AdviceRun {
    private static final String NANTES =
            "A1: BHX 06:00 NTE 07:30, NTE 08:00 BHX 09:30, BHX 10:00 DUB 11:00, DUB 11:30 BHX 12:30";

    @Test
    void aGroundedAircraftCoversNoEndPositionSoNoHealthyFlightIsCancelledForIt() throws IOException {
        Invocation run = recover(
                day("07:45", "A1: BHX 06:00 NTE 07:30, NTE 08:00 BHX 09:30", "A2: BHX 19:00 NTE 20:30"),
                "--ground",
                "A1,ready=2026-05-06T12:00");

        assertThat(advice()).containsExactly("TS2 NTE–BHX: cancel (was 08:00 on A1)");
        assertThat(run.out()).containsSubsequence("breaks end-position", "A1 is grounded at NTE", "Recommended");
        assertThat(figure("1", "mean") - figure("1", "cost")).isCloseTo(20_000, within(100.0));
    }

    @Test
    void noActionIsJudgedAtTheTimesAtWhichItWouldFly() throws IOException {
        Aircraft spare = new Aircraft("SP", Aircraft.DEFAULT_TYPE, "BHX", null, 0);

        recover(day("07:45", NANTES).fleet(List.of(spare)), "--ground", "A1,ready=21:30");

        assertThat(waived("no-action")).contains("max-delay", "window");
        assertThat(advice()).anyMatch(change -> change.startsWith("TS3 BHX–DUB: move from A1 to SP"));
    }

    @Test
    void aLongFlightLeavesWhileItsDestinationIsStillClosed() throws IOException {
        recover(day("05:00", "A1: BHX 08:00 JFK 15:00"), "--close", "JFK,from=07:00,to=13:00");

        assertThat(advice()).isEmpty();
        assertThat(figure("1", "mean")).isLessThan(50);
    }

    @Test
    void aClosedOriginCostsEveryPlanTheWait() throws IOException {
        recover(day("05:00", "A1: BHX 08:10 DUB 09:10"), "--close", "BHX,from=08:00,to=09:40");

        assertThat(advice()).containsExactly("TS1 BHX–DUB: depart 09:40 (+90)");
        assertThat(figure("no-action", "mean")).isEqualTo(90 * (50 + 20));
    }

    @Test
    void aFlightThatCannotReachTheRunwayBeforeAClosureIsHeld() throws IOException {
        ScenarioBuilder day = day("05:00", "A1: BHX 07:55 DUB 08:55");

        assertThat(recover(day, "--close", "BHX,from=08:00,to=09:00").err()).contains("TS1", "recovery.count_taxiing");
        assertThat(advice()).containsExactly("TS1 BHX–DUB: depart 09:00 (+65)");

        recover(day, "--close", "BHX,from=08:00,to=09:00", "--set", "recovery.count_taxiing=true");
        assertThat(figure("1", "cost")).isEqualTo(figure("1", "mean")).isEqualTo(65 * 50);
    }

    @Test
    void suchAFlightIsCancelledIfTheClosureOutlastsMaxDelay() throws IOException {
        Invocation run = recover(day("05:00", "A1: BHX 07:55 DUB 08:55"), "--close", "BHX,from=08:00,to=14:00");

        assertThat(run.err()).contains("these plans count taxiing");
        assertThat(advice()).containsExactly("TS1 BHX–DUB: cancel (was 07:55 on A1)");

        Invocation.done("plan", scenario(), "--close", "BHX,from=08:00,to=14:00", "--out", results(), "--force");
        assertThat(figure("1", "cancellations")).isEqualTo(1);
    }

    @Test
    void aLandingInACurfewIsNeverRecommended() throws IOException {
        ScenarioBuilder day = day("17:00", "A1: BHX 18:00 DUB 19:00, DUB 20:00 BHX 21:00")
                .slots(List.of(new Slot("BHX", period("22:00", "30:00"), 0, null)));

        recover(day, "--ground", "A1,ready=20:40");

        assertThat(waived("no-action")).contains("slot");
        assertThat(advice()).hasSize(2).allMatch(change -> change.contains("cancel"));
    }

    @Test
    void aFlightThatCannotHaveLeftGoesToTheSpare() throws IOException {
        Aircraft spare = new Aircraft("SP", Aircraft.DEFAULT_TYPE, "BHX", null, 0);

        Invocation run = recover(day("06:10", NANTES).fleet(List.of(spare)), "--ground", "A1,from=05:30,ready=13:00");

        assertThat(run.err()).contains("flights.csv line 2: TS1", "A1 is grounded");
        assertThat(advice()).startsWith("TS1 BHX–NTE: move from A1 to SP, depart 06:10 (+10)");
    }

    @Test
    void knockOnDelaysAreListedAndAnEarlyRepairIsNamedWithItsChance() throws IOException {
        recover(day("05:00", NANTES), "--ground", "A1,ready=08:00");

        List<Map<String, String>> changes = changesOf(recommended());
        assertThat(changes).extracting(row -> row.get("flight")).containsExactly("TS1", "TS2", "TS3", "TS4");
        assertThat(changes.get(0).get("instruction")).matches(".*needs an early repair \\(\\d\\d% chance\\)");
        for (int i = 1; i < changes.size(); i++) {
            // Each turn is scheduled five minutes above the least.
            assertThat(Integer.parseInt(changes.get(i).get("delay")))
                    .isGreaterThanOrEqualTo(Integer.parseInt(changes.get(i - 1).get("delay")) - 5);
        }
        assertThat(changes).allSatisfy(row -> {
            assertThat(Double.parseDouble(row.get("ready_chance"))).isGreaterThanOrEqualTo(0.1);
            assertThat(row.get("expected_departure")).isGreaterThan(row.get("departure"));
        });
    }

    @Test
    void thePublishedSearchKeepsItsFreedomAndDeclaresWhatItBreaks() throws IOException {
        recover(
                day("05:00", NANTES),
                "--ground",
                "A1,ready=08:00",
                "--search",
                "strong-published",
                "--budget",
                "20000");

        assertThat(waived("1-improved")).isNotEmpty().isSubsetOf("turn", "readiness");
        assertThat(recommended()).isNotEqualTo("1-improved");
    }

    @Test
    void aTurnThatIsAlwaysSlowerThanPlannedBecomesAPlannedDelay() throws IOException {
        Airport slow = Airport.withDefaults("NTE", ZoneId.of("UTC"), 25).withFixedTurn(70);

        recover(day("05:00", "A1: BHX 06:00 NTE 07:30, NTE 08:00 BHX 09:30").airports(List.of(slow)));

        assertThat(figure("1", "cost")).isZero();
        assertThat(changesOf(recommended()))
                .singleElement()
                .satisfies(row -> assertThat(Integer.parseInt(row.get("delay"))).isBetween(28, 38));
    }

    @Test
    void aFlightThatIsHardlyEverReadyBeforeACurfewIsCancelledWithItsInbound() throws IOException {
        Airport slow = Airport.withDefaults("NTE", ZoneId.of("UTC"), 25).withFixedTurn(70);
        recover(
                day("05:00", "A1: BHX 10:00 DUB 11:00, DUB 12:00 BHX 13:00, BHX 18:00 NTE 19:30, NTE 20:00 BHX 21:30")
                        .airports(List.of(slow))
                        .slots(List.of(new Slot("NTE", period("20:10", "30:00"), 0, null))),
                "--no-reroute");

        assertThat(recommended()).isEqualTo("1-issuable");
        assertThat(advice())
                .containsExactly("TS3 BHX–NTE: cancel (was 18:00 on A1)", "TS4 NTE–BHX: cancel (was 20:00 on A1)");
        assertThat(waived("1-issuable")).isEmpty();
    }

    @Test
    void noFlightIsCancelledBecauseItWouldLandJustAfterTheWindow() throws IOException {
        Airport slow = Airport.withDefaults("NTE", ZoneId.of("UTC"), 25).withFixedTurn(50);
        recover(day("05:00", "A1: BHX 20:30 NTE 22:00, NTE 22:30 BHX 24:00").airports(List.of(slow)));

        assertThat(advice()).noneMatch(change -> change.contains("cancel"));
    }

    @Test
    void aDelayThatEndsJustBeforeAClosureDrawsAWarningFromPlan() throws IOException {
        ScenarioWriter.write(day("05:00", "A1: BHX 07:00 DUB 08:00").build(), scenario());

        assertThat(Invocation.done(
                                "plan",
                                scenario(),
                                "--ground",
                                "A1,ready=07:55",
                                "--close",
                                "BHX,from=08:00,to=09:00",
                                "--out",
                                results())
                        .err())
                .contains("under plan 1, TS1 cannot reach the runway before BHX closes");
    }

    @Test
    void theMorningsFlightsGoToTheAircraftThatAreThere() throws IOException {
        ScenarioBuilder day = day(
                "17:00",
                "A1: BHX 18:00 NTE 19:30, NTE 30:00 BHX 31:30",
                "A2: BHX 21:00 DUB 22:00, DUB 30:00 BHX 31:00");

        recover(day, "--ground", "A1,ready=20:30");

        assertThat(advice())
                .contains(
                        "TS2 NTE–BHX: move from A1 to A2, depart 06:00 (on time) on 2026-05-05, after the window",
                        "TS4 DUB–BHX: move from A2 to A1, depart 06:00 (on time) on 2026-05-05, after the window");
        assertThat(Invocation.done(
                                "check",
                                scenario(),
                                "--ground",
                                "A1,ready=20:30",
                                "--plans",
                                results().resolve("plans.csv"))
                        .out())
                .contains("A2 takes over the flights of A1, from TS2 at NTE on");
    }

    @Test
    void aMorningFlightWithoutAnAircraftDrawsAWarning() throws IOException {
        Invocation run = recover(day("17:00", "A1: BHX 18:00 NTE 19:30, NTE 30:00 BHX 31:30"), "--cancel", "TS1");

        assertThat(run.err()).contains("TS2 NTE–BHX, which lands after the window, has no aircraft at NTE");
    }

    @Test
    void plansWrittenWithoutAReopenedFlightOrALateArrivalAreStillAccepted() throws IOException {
        Path plans = Files.writeString(
                folder.resolve("old.csv"), "plan,flight,aircraft,delay,cancelled\nold,TS3,A1,0,false\n");
        ScenarioWriter.write(
                day("08:30", NANTES)
                        .slots(List.of(new Slot("BHX", period("09:45", "10:15"), 1, null)))
                        .build(),
                scenario());

        assertThat(Invocation.of("check", scenario(), "--cancel", "TS1", "--plans", plans)
                        .status())
                .isZero();
        assertThat(Invocation.done("check", scenario(), "--close", "BHX,from=09:10,to=09:50", "--plans", plans)
                        .err())
                .contains("'slot'");
    }

    @Test
    void aShortScheduledTurnStandsAndCheckListsIt() throws IOException {
        recover(day("05:00", NANTES), "--set", "recovery.min_turn=50");

        assertThat(figure("1", "cost")).isZero();
        assertThat(waived("no-action")).isEmpty();
        assertThat(Invocation.done("check", scenario(), "--set", "recovery.min_turn=50")
                        .out())
                .contains("A1 has a scheduled turn of 30 minutes at NTE between TS1 and TS2");
    }

    @ParameterizedTest
    @ValueSource(strings = {"--method=fast", "--method=direct", "--reduce"})
    void theCheapestPlanIsNoDearerThanTheControllersHoweverShortTheTime(String how) throws IOException {
        Aircraft spare = new Aircraft("SP", Aircraft.DEFAULT_TYPE, "BHX", null, 0);
        ScenarioWriter.write(
                day("05:00", NANTES, "A2: EDI 06:00 GLA 07:00")
                        .fleet(List.of(spare))
                        .build(),
                scenario());

        Invocation.done(
                "plan",
                scenario(),
                "--ground",
                "A1,ready=08:00",
                "--time-limit",
                "0.001",
                "--max-plans",
                "1",
                how,
                "--out",
                results());

        assertThat(figure("1", "cost")).isEqualTo(figure("controller", "cost")).isZero();
    }

    @Test
    void aBaselineThatIgnoresTheWeatherSaysSo() throws IOException {
        ScenarioWriter.write(day("05:00", NANTES).build(), scenario());

        Invocation.done("plan", scenario(), "--weather", "NTE,from=07:00,to=07:55,capacity=0.05", "--out", results());

        assertThat(figure("1", "cost")).isPositive();
        assertThat(waived("controller")).containsExactly("readiness");
    }
}
