package io.tailswap.internal.data.scenarios;

import static org.assertj.core.api.Assertions.assertThat;

import io.tailswap.internal.files.field.Conventions;
import io.tailswap.internal.fixture.Timetable;
import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.model.scenario.Disruption;
import io.tailswap.internal.model.scenario.Flight;
import io.tailswap.internal.model.scenario.Scenario;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What messages and tables of times make of a day. */
class MovementMessagesTest {
    private static final Scenario DAY = Timetable.of(
                    "LN-ZZA: OSL 06:00 CPH 07:00, CPH 08:00 OSL 09:00, OSL 23:50 BGO 24:40",
                    "LN-ZZB: OSL 10:00 TRD 11:00")
            .build();
    private static final String LEFT =
            "MVT\nTS1/04.LNZZA.OSL\nAD0642/0653 EA0750 CPH\nDL41/0042\nPX120\nSI AD0100 IS FREE TEXT";

    @Test
    void anyOrderAndRepeatsGiveTheSameDay() {
        List<String> messages = new ArrayList<>(List.of(
                LEFT,
                LEFT,
                "MVT\nTS1/04.LNZZA.OSL\nED040630",
                "COR MVT\nTS1/04.LNZZA.OSL\nAD0640/0653",
                "QU OSLKKZZ\n.CPHKKZZ 040756\nMVA\nTS001/04.LNZZA.CPH\nAA0748/0754\nNNNN",
                "MVT\nTS2/04.LNZZA.CPH\nED040845"));
        for (int seed = 0; seed < 30; seed++) {
            Collections.shuffle(messages, new Random(seed));
            LoadedScenario day = after(String.join("\n\n", messages));

            assertThat(day.warnings()).isEmpty();
            assertThat(flight(day, "TS1").actualDeparture()).isEqualTo(at("06:40"));
            assertThat(flight(day, "TS1").actualArrival()).isEqualTo(at("07:54"));
            assertThat(day.scenario().window().from()).isEqualTo(at("07:54"));
            assertThat(day.scenario().disruptions()).containsExactly(new Disruption.Delay("TS2", 45));
        }
    }

    @Test
    void theEstimateThatWasSentLastHoldsEvenIfItIsEarlier() {
        String text = ".OSLKKZZ 040540\nMVT\nTS1/04.LNZZA.OSL\nED0620\n.OSLKKZZ 040510\nMVT\nTS1/04.LNZZA.OSL\nNI0700";

        assertThat(after(text).scenario().disruptions()).containsExactly(new Disruption.Delay("TS1", 20));
    }

    @Test
    void aFlightThatReturnsIsOpenAgainUntilItLeavesAgain() {
        String returned = LEFT + "\nMVT\nTS1/04.LNZZA.OSL\nFR0705/0712\nED0800";

        assertThat(flight(after(returned), "TS1").actualDeparture()).isNull();
        assertThat(after(returned).scenario().disruptions()).containsExactly(new Disruption.Delay("TS1", 120));
        assertThat(flight(after("MVT\nTS1/04.LNZZA.OSL\nAD0805\n" + returned), "TS1")
                        .actualDeparture())
                .isEqualTo(at("08:05"));
    }

    @Test
    void aFlightThatReturnsNeedsATurnAndThenLeavesAtTheTimeThatAPlanGivesIt() {
        List<GivenFile> returned = List.of(GivenFile.ofText("news.txt", LEFT + "\nMVT\nTS1/04.LNZZA.OSL\nFR0705/0712"));
        Updates.Base retimed = new Updates.Base(
                GivenFile.ofText(
                        "plans.csv",
                        "plan,flight,aircraft,delay,cancelled\n1,TS1,LN-ZZA,105,false\n1,TS2,LN-ZZA,75,false"),
                null,
                null,
                List.of(),
                false);
        BiFunction<Updates.Base, String, Schedule> known = (base, now) ->
                new Schedule(after(new Updates(base, at(now), List.of(), returned, List.of(), Map.of(), Map.of()))
                        .scenario());

        assertThat(known.apply(null, "07:12").scenario().disruptions())
                .containsExactly(new Disruption.Delay("TS1", 72 + DAY.recovery().minTurn()));
        assertThat(known.apply(null, "08:30").findOpen("TS1")).isPresent();
        assertThat(known.apply(retimed, "08:30").findOpen("TS1")).isEmpty();
    }

    @Test
    void aTimePastMidnightIsTheNextDays() {
        assertThat(after("MVT\nTS3/04.LNZZA.OSL\nED0020").scenario().disruptions())
                .containsExactly(new Disruption.Delay("TS3", 30));
    }

    @Test
    void aDivertedFlightArrivesAfterItsStop() {
        LoadedScenario day = after(LEFT + "\nDIV\nTS1/04.LNZZA.CPH\nEA0810 MMX");

        assertThat(flight(day, "TS1").actualArrival()).isAfter(at("08:40"));
        assertThat(day.warnings().toString()).contains("TS1 has diverted");
    }

    @Test
    void aFlightThatLeftOnAnotherAircraftTradesTheirDays() {
        LoadedScenario day = after(LEFT.replace("LNZZA", "LNZZB"));

        assertThat(Stream.of("TS1", "TS2", "TS4").map(name -> flight(day, name).aircraft()))
                .containsExactly("LN-ZZB", "LN-ZZB", "LN-ZZA");
    }

    @ParameterizedTest
    @CsvSource({
        "TS9/04.LNZZA.OSL,AD0600,no flight",
        "TS2/09.LNZZA.CPH,AD0800,on day 9",
        "TS2/04.LNZZA.OSL,AD0800,leaves",
        "TS2/04.LNZZA.CPH,AD2561,no time",
        "TS2/04.LNZZA.CPH,PX12,no time",
        "TS2,AD0800,names no flight"
    })
    void aMessageThatCannotBeUsedIsListedAndTheRestApply(String subject, String line, String fault) {
        LoadedScenario day = after("MVT\n" + subject + "\n" + line + "\n" + LEFT);

        assertThat(day.warnings()).singleElement().asString().contains("news.txt", "not used", fault);
        assertThat(day.scenario().flights()).isEqualTo(after(LEFT).scenario().flights());
    }

    @Test
    void anEstimateThatShortensAGivenDelaySaysSo() {
        IntFunction<LoadedScenario> given = minutes -> after(new Updates(
                null,
                null,
                List.of(new Disruption.Delay("TS1", minutes)),
                List.of(GivenFile.ofText("news.txt", "MVT\nTS1/04.LNZZA.OSL\nED0630")),
                List.of(),
                Map.of(),
                Map.of()));

        assertThat(given.apply(120).warnings())
                .singleElement()
                .asString()
                .contains("news.txt", "30 minutes late", "not the 120");
        assertThat(given.apply(10).warnings()).isEmpty();
    }

    @Test
    void anEmptyFileDrawsAWarning() {
        assertThat(after("").warnings()).singleElement().asString().contains("news.txt", "no message");
        assertThat(after(List.of(), List.of(GivenFile.ofText("times.csv", "flight,actual_departure\n")))
                        .warnings())
                .singleElement()
                .asString()
                .contains("times.csv", "no rows");
    }

    @Test
    void aTableSaysTheSameAsMessages() {
        GivenFile table = GivenFile.ofText(
                "times.csv",
                "flight,actual_departure,actual_arrival,estimated_departure\nTS1,2026-05-04T06:42Z,2026-05-04T07:54Z,\nTS2,,,2026-05-04T08:45Z\n");

        assertThat(after(List.of(), List.of(table)).scenario())
                .isEqualTo(after(LEFT + "\nMVT\nTS1/04.LNZZA.CPH\nAA0748/0754\nMVT\nTS2/04.LNZZA.CPH\nED0845")
                        .scenario());
    }

    private static LoadedScenario after(String messages) {
        return after(List.of(GivenFile.ofText("news.txt", messages)), List.of());
    }

    private static LoadedScenario after(List<GivenFile> messages, List<GivenFile> tables) {
        return after(new Updates(null, null, List.of(), messages, tables, Map.of(), Map.of()));
    }

    private static LoadedScenario after(Updates updates) {
        return UpdatedDay.of(
                new LoadedScenario(DAY, List.of(), new TreeMap<>(), Conventions.in(ZoneOffset.UTC)), updates);
    }

    private static Instant at(String clock) {
        return Timetable.at(clock);
    }

    private static Flight flight(LoadedScenario day, String name) {
        return day.scenario().flights().stream()
                .filter(flight -> flight.name().equals(name))
                .findFirst()
                .orElseThrow();
    }
}
