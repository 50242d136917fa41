package io.tailswap.internal.data.scenarios;

import static org.assertj.core.api.Assertions.assertThat;

import io.tailswap.internal.data.generation.CrewGenerator;
import io.tailswap.internal.data.generation.DayGenerator;
import io.tailswap.internal.data.generation.DisruptionKind;
import io.tailswap.internal.files.problem.InputException;
import io.tailswap.internal.fixture.Journeys;
import io.tailswap.internal.fixture.Rosters;
import io.tailswap.internal.fixture.Timetable;
import io.tailswap.internal.model.scenario.Aircraft;
import io.tailswap.internal.model.scenario.Cabin;
import io.tailswap.internal.model.scenario.Costs;
import io.tailswap.internal.model.scenario.Crews;
import io.tailswap.internal.model.scenario.DayFactor;
import io.tailswap.internal.model.scenario.Disruption;
import io.tailswap.internal.model.scenario.EndPosition;
import io.tailswap.internal.model.scenario.Flight;
import io.tailswap.internal.model.scenario.Haul;
import io.tailswap.internal.model.scenario.Itinerary;
import io.tailswap.internal.model.scenario.Movement;
import io.tailswap.internal.model.scenario.OtherService;
import io.tailswap.internal.model.scenario.Period;
import io.tailswap.internal.model.scenario.PlannedCheck;
import io.tailswap.internal.model.scenario.PrimaryDelay;
import io.tailswap.internal.model.scenario.Scenario;
import io.tailswap.internal.model.scenario.Sector;
import io.tailswap.internal.model.scenario.SimulationSettings;
import io.tailswap.internal.model.scenario.Slot;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ScenarioWriterTest {
    private static final List<String> AWKWARD_NAMES =
            List.of("=1+1", "'=x", "-5", "@a", "NO", "true", "007", "a, \"b\"", "x: #y", "Zürich", "~");
    private static final String DEBRIS = ",\n\"':-{}[]&*9 .eT\t";

    @TempDir
    Path folder;

    static LongStream seeds() {
        return LongStream.range(0, 22);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void whatIsWrittenReadsBackUnchanged(long seed) {
        Scenario scenario = withEveryPart(seed);

        ScenarioWriter.write(scenario, folder);

        assertThat(ScenarioReader.read(folder).scenario()).isEqualTo(scenario);
    }

    @Test
    void writesConstraintsOnlyWhereThereAreAny() throws IOException {
        Scenario plain = Timetable.of("A1: BHX 06:00 BER 08:00").build();
        ScenarioWriter.write(plain, folder);
        assertThat(Files.readString(folder.resolve("flights.csv"))).doesNotContain("type", "locked", "min_turn");

        Flight flown = plain.flights().get(0).withTerms(new Flight.Terms(null, true, 50, false));
        Flight unassigned = new Flight(
                        "X", "BER", "BHX", Timetable.at("09:00"), Timetable.at("11:00"), Flight.NO_AIRCRAFT, 9)
                .withTerms(new Flight.Terms(Aircraft.DEFAULT_TYPE, false, null, false));
        Aircraft.Limits limits =
                new Aircraft.Limits(180, 35, 300, List.of("BER", "BHX"), Timetable.at("05:00"), Timetable.at("22:00"));
        Scenario bound = plain.toBuilder()
                .flights(List.of(flown, unassigned))
                .fleet(List.of(plain.fleet().get(0).withLimits(limits)))
                .airports(List.of(plain.airports().get(0).withMinTurn(45)))
                .build();
        ScenarioWriter.write(bound, folder);
        assertThat(ScenarioReader.read(folder).scenario()).isEqualTo(bound);
    }

    @Test
    void leavesNoTableOfAnEarlierScenario() {
        Scenario small = Timetable.of("A1: BHX 06:00 BER 08:00").build();
        ScenarioWriter.write(withEveryPart(1), folder);

        ScenarioWriter.write(small, folder);

        assertThat(ScenarioReader.read(folder).scenario()).isEqualTo(small);
    }

    @Test
    void aMangledFileIsReadOrRefusedButNeverCrashes() throws IOException {
        ScenarioWriter.write(withEveryPart(1), folder);
        SplittableRandom random = new SplittableRandom(1);
        int refused = 0;
        for (int trial = 0; trial < 400; trial++) {
            Path file = folder.resolve(ScenarioWriter.fileNames()
                    .get(trial % ScenarioWriter.fileNames().size()));
            String sound = Files.readString(file);
            int at = random.nextInt(sound.length());
            String debris = String.valueOf(DEBRIS.charAt(random.nextInt(DEBRIS.length())));
            Files.writeString(file, new StringBuilder(sound).replace(at, at + random.nextInt(12), debris));
            try {
                ScenarioReader.read(folder);
            } catch (InputException refusal) {
                assertThat(refusal.problems()).isNotEmpty();
                refused++;
            }
            Files.writeString(file, sound);
        }
        assertThat(refused).isGreaterThan(200);
    }

    /** A generated day, with the parts that the generator leaves out, under a name that YAML or CSV could mangle. */
    private static Scenario withEveryPart(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        String name = AWKWARD_NAMES.get((int) seed % AWKWARD_NAMES.size());
        DisruptionKind kind = DisruptionKind.values()[(int) seed % DisruptionKind.values().length];
        Scenario day = DayGenerator.generate(random.nextInt(1, 6), kind, seed);
        Period early = Timetable.period("03:00", "04:00");
        Period late = Timetable.period("03:10", "04:20");
        Scenario plain = day.toBuilder()
                .timeZone(ZoneId.of("Asia/Kolkata"))
                .costs(new Costs(
                        random.nextDouble(),
                        1e-7,
                        1e11,
                        0.1,
                        new Costs.Compensation(1, 2),
                        new Costs.Compensation(3, 4),
                        5))
                .simulation(new SimulationSettings(
                        new SimulationSettings.RunwayService(1.5, 3, 0.4),
                        new SimulationSettings.Diversion(6, 7, 8),
                        new SimulationSettings.Failure(9, 10)))
                .flights(plus(
                        day.flights(),
                        new Flight(name, name, "HB1", early.from(), early.to(), name, 0, late.from(), late.to())))
                .fleet(plus(day.fleet(), new Aircraft("spare", name, "HB1", name, random.nextDouble())))
                .primaryDelays(List.of(new PrimaryDelay(name, 23, random.nextDouble(), 0.5, 3, 2, -1.5)))
                .dayFactors(List.of(new DayFactor(
                        12,
                        0.9,
                        0.4,
                        -2,
                        5,
                        random.nextDouble(),
                        new DayFactor.Taxi(0.9, 0.3),
                        new DayFactor.Airports(0.05, 0.4),
                        new DayFactor.BacklogLink(6, 0.9, 0.7, 0.02, 0.3),
                        List.of(0.9, 0.8, 1.0, 1.1, 1.2, 0.7, 1.05))))
                .slots(List.of(new Slot(name, early, 0, null), new Slot("HB1", late, 2, Movement.ARRIVAL)))
                .checks(List.of(new PlannedCheck(name, "HB1", Timetable.period("12:00", "13:00"))))
                .disruptions(plus(day.disruptions(), new Disruption.Delay(name, 10)))
                .build();
        return seed % 2 == 0
                ? plain
                : CrewGenerator.addTo(
                        withPassengerTables(plain, name),
                        Crews.NONE.withRules("duty_limits.csv", Rosters.flatLimit(700)),
                        seed);
    }

    private static Scenario withPassengerTables(Scenario day, String name) {
        Itinerary itinerary = new Itinerary(
                name, 3, List.of(name, "BUS"), List.of(Cabin.FIRST, Cabin.ECONOMY), 12.5, true, Haul.MEDIUM);
        OtherService bus = new OtherService("BUS", "HB1", name, Timetable.period("05:00", "06:00"), 50, name);
        return Journeys.with(day, List.of(itinerary), List.of(bus))
                .sectors(List.of(new Sector(name, "HB1", 45, null)))
                .endPositions(List.of(new EndPosition("HB1", name, new Aircraft.Layout(name, 100, 2, 8), 1)))
                .build();
    }

    private static <T> List<T> plus(List<T> values, T another) {
        return Stream.concat(values.stream(), Stream.of(another)).toList();
    }
}
