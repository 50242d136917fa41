package io.tailswap.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.tailswap.internal.fixture.Timetable;
import io.tailswap.internal.model.scenario.Aircraft;
import io.tailswap.internal.model.scenario.Flight;
import io.tailswap.internal.model.scenario.ScenarioBuilder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The advice under what an airline says binds it, and with ferries and type swaps. */
class ConstraintAdviceTest extends AdviceRun {
    private static final String FERRIES = "--set=recovery.ferries=true";
    private static final String TYPE_SWAPS = "--set=recovery.type_swaps=true";
    private static final String TWO_TRIPS =
            "A1: BHX 07:00 NTE 08:10, NTE 08:45 BHX 09:55, BHX 13:00 DUB 14:00, DUB 14:40 BHX 15:40";

    @Test
    void aSpareFetchesAStrandedFlightAndItsPlanCanBeGivenBack() throws IOException {
        String[] options = {"--ground", "A1,ready=20:00", FERRIES};
        recover(day("08:15", TWO_TRIPS).fleet(List.of(spare("SP", Aircraft.DEFAULT_TYPE))), options);

        // The ferry lands at 09:25, so TS2 leaves 65 minutes late. A second ferry brings A1 home.
        assertThat(figure("1", "cost")).isEqualTo(2 * (2000 + 70 * 60) + 65 * 50);
        assertThat(advice())
                .startsWith("Ferry BHX–NTE: fly SP empty, depart 08:15")
                .anyMatch(change -> change.startsWith("TS2 NTE–BHX: move from A1 to SP"));

        double mean = figure("1", "mean");
        Path plans = Files.copy(results().resolve("plans.csv"), folder.resolve("given.csv"));
        recover(
                day("08:15", TWO_TRIPS).fleet(List.of(spare("SP", Aircraft.DEFAULT_TYPE))),
                options[0],
                options[1],
                FERRIES,
                "--plans",
                plans.toString());
        assertThat(figure("1-given", "mean")).isEqualTo(mean);
        assertThat(Invocation.of("check", scenario(), options[0], options[1], "--plans", plans)
                        .err())
                .contains("recovery.ferries is false");
    }

    @Test
    void aFerryLeavesAsEarlyAsItCan() throws IOException {
        recover(
                day("05:02", "A1: NTE 15:00 BHX 16:00").fleet(List.of(spare("SP", Aircraft.DEFAULT_TYPE))),
                "--ground",
                "A1,ready=23:00",
                FERRIES);

        assertThat(advice()).startsWith("Ferry BHX–NTE: fly SP empty, depart 05:02");
    }

    @Test
    void amongTooManyFerriesTheUsefulOneIsFoundButNotCalledProven() throws IOException {
        Invocation run = recover(
                day(
                                "05:00",
                                "A1: NTE 15:00 BHX 16:00",
                                "A2: DUB 06:00 EDI 07:00, EDI 08:00 GLA 09:00, GLA 10:00 ABZ 11:00")
                        .fleet(List.of(spare("SP", Aircraft.DEFAULT_TYPE))),
                "--ground",
                "A1,ready=2026-05-20T00:00",
                FERRIES,
                "--set=recovery.delay_step=1",
                "--set=window.end=2026-05-17T00:00");

        assertThat(advice()).startsWith("Ferry BHX–NTE: fly SP empty, depart 05:00");
        assertThat(run.err()).contains("too many possible ferries");
        assertThat(run.out()).contains("is unproven");
    }

    @Test
    void aSmallerTypeIsPaidForByTheSeat() throws IOException {
        recover(
                day("05:00", "A1: BHX 07:00 NTE 08:10, NTE 08:45 BHX 09:55")
                        .fleet(List.of(spare("SP", "ATR").withLimits(Aircraft.Limits.NONE.withSeats(70)))),
                "--ground",
                "A1,ready=20:00",
                TYPE_SWAPS);

        assertThat(figure("1", "cost")).isEqualTo(2 * (500 + 30 * 250));
        assertThat(figure("1", "left_behind")).isEqualTo(60);
        assertThat(advice().get(0)).endsWith("type swap from default to ATR; leaves 30 of 100 passengers behind");
    }

    @Test
    void aTurbopropIsNeverSentAcrossTheAtlantic() throws IOException {
        recover(
                day("05:00", "A1: BHX 07:00 JFK 14:00, JFK 16:00 BHX 22:30")
                        .fleet(List.of(spare("SP", "ATR").withLimits(Aircraft.Limits.NONE.withSeats(70)))),
                "--ground",
                "A1,ready=20:00",
                TYPE_SWAPS,
                FERRIES);

        assertThat(advice()).hasSize(2).allMatch(change -> change.contains("cancel"));
    }

    @Test
    void aLockedFlightIsNeitherMovedNorDelayedForAnother() throws IOException {
        ScenarioBuilder day = day("06:30", TWO_TRIPS, "A2: BHX 09:00 EDI 10:10, EDI 10:45 BHX 11:55");

        recover(day, "--ground", "A1,ready=09:00");
        assertThat(advice()).anyMatch(change -> change.startsWith("TS5"));

        recover(day, "--ground", "A1,ready=09:00", "--lock", "TS5");
        assertThat(advice()).isNotEmpty().noneMatch(change -> change.startsWith("TS5"));
    }

    @Test
    void aLockedFlightWaitsForItsOwnAircraftThoughASpareIsFree() throws IOException {
        recover(
                day("06:30", "A1: BHX 07:00 NTE 08:10").fleet(List.of(spare("SP", Aircraft.DEFAULT_TYPE))),
                "--ground",
                "A1,ready=07:30",
                "--lock",
                "TS1");

        assertThat(figure("1", "cost")).isEqualTo(30 * 50);
        assertThat(waived("1")).isEmpty();
    }

    @Test
    void aLockThatCannotBeKeptIsBrokenByASwapAndNotByACancellation() throws IOException {
        Invocation run = recover(
                day("06:30", "A1: BHX 07:00 NTE 08:10, NTE 09:00 BHX 10:10")
                        .fleet(List.of(spare("SP", Aircraft.DEFAULT_TYPE))),
                "--ground",
                "A1,ready=16:00",
                "--lock",
                "TS1",
                FERRIES);

        assertThat(run.out()).containsSubsequence("TS1 is locked to A1, but is given to SP", "Recommended");
        assertThat(advice()).hasSize(2).allMatch(change -> change.contains("move from A1 to SP"));
    }

    @Test
    void aBannedAircraftTradesItsTrip() throws IOException {
        recover(
                day(
                        "05:00",
                        "A1: BHX 07:00 NTE 08:10, NTE 08:45 BHX 09:55",
                        "A2: BHX 07:00 EDI 08:10, EDI 08:45 BHX 09:55"),
                "--ban",
                "A1,NTE");

        assertThat(advice()).hasSize(4).contains("TS1 BHX–NTE: move from A1 to A2, depart 07:00 (on time)");
        assertThat(figure("no-action", "cancellations")).isEqualTo(2);
    }

    @Test
    void aLateAircraftTakesItsOwnTurnTime() throws IOException {
        Aircraft wide = Aircraft.withDefaults("A1").withLimits(Aircraft.Limits.NONE.withMinTurn(90));
        recover(
                day("05:00", "A1: BHX 07:00 NTE 08:10, NTE 10:00 BHX 11:10").fleet(List.of(wide)),
                "--delay",
                "TS1,minutes=60");

        assertThat(figure("1", "delay")).isEqualTo(60 + 40);
        assertThat(figure("1", "mean")).isBetween(5000.0, 5600.0);
    }

    @Test
    void aSpareFliesOnlyWhileItIsAvailable() throws IOException {
        Aircraft spare = spare("SP", Aircraft.DEFAULT_TYPE)
                .withLimits(Aircraft.Limits.NONE.withAvailability(Timetable.at("07:20"), Timetable.at("14:00")));
        recover(day("05:00", TWO_TRIPS).fleet(List.of(spare)), "--ground", "A1,ready=22:00");

        assertThat(advice())
                .startsWith("TS1 BHX–NTE: move from A1 to SP, depart 07:20 (+20)")
                .endsWith("TS3 BHX–DUB: cancel (was 13:00 on A1)", "TS4 DUB–BHX: cancel (was 14:40 on A1)");
    }

    @Test
    void aOneWayFlightWithoutAnAircraftIsGivenOneAndBreaksNoEndPosition() throws IOException {
        List<Flight> flights = new ArrayList<>(Timetable.of(TWO_TRIPS).build().flights());
        flights.add(
                new Flight("TS9", "BHX", "FAO", Timetable.at("17:00"), Timetable.at("19:30"), Flight.NO_AIRCRAFT, 100));
        recover(day("05:00").flights(flights));

        assertThat(advice()).containsExactly("TS9 BHX–FAO: give to A1, depart 17:00 (on time)");
        assertThat(waived(recommended())).isEmpty();
        assertThat(figure("1", "exchanges")).isZero();
    }

    private static Aircraft spare(String name, String type) {
        return new Aircraft(name, type, "BHX", null, 0);
    }
}
