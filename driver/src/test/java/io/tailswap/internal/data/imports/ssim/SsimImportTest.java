package io.tailswap.internal.data.imports.ssim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.tailswap.internal.data.imports.Imported;
import io.tailswap.internal.files.problem.InputException;
import io.tailswap.internal.fixture.RealData;
import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.model.scenario.Aircraft;
import io.tailswap.internal.model.scenario.Flight;
import io.tailswap.internal.model.scenario.Movement;
import io.tailswap.internal.model.scenario.Scenario;
import io.tailswap.internal.model.scenario.Traffic;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SsimImportTest {
    private static final LocalDate MONDAY = LocalDate.of(2026, 5, 4);

    @TempDir
    private Path temp;

    @Test
    void localTimeAndUtcGiveTheSameDay() throws IOException {
        // Monday's 00:30 in Dubai is Sunday's 20:30 in UTC.
        Row local = leg("TS1 DXB 0030 LHR 0500").at(48, "+0400").at(66, "+0100").at(29, "1      ");
        Row utc = leg("TS1 DXB 2030 LHR 0400").at(48, "+0400").at(66, "+0100").at(29, "      7");
        Scenario scenario = read(file('L', local), MONDAY).scenario();

        assertThat(times(scenario)).containsExactly("TS1 2026-05-03T20:30:00Z 450");
        assertThat(new Schedule(scenario).airport("DXB").timeZone()).isEqualTo(ZoneOffset.ofHours(4));
        assertThat(read(file('U', utc), MONDAY).scenario()).isEqualTo(scenario);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            '04MAY2604MAY261       ' | true
            '05MAY2631MAY261234567 ' | false
            '01APR2603MAY261234567 ' | false
            '01APR2631MAY26 234567 ' | false
            '01JAN2000XXX001       ' | true
            '00XXX0000XXX001       ' | true
            '20APR2600XXX001      2' | true
            '27APR2600XXX001      2' | false
            '15APR2600XXX001 3    2' | true
            """)
    void periodDaysAndFrequencyRateDecideWhetherALegFlies(String columns, boolean flies) throws IOException {
        Imported day = read(leg("TS1 AAA 0600 BBB 0700").at(15, columns), leg("TS2 CCC 0600 DDD 0700"));

        assertThat(day.scenario().flights()).hasSize(flies ? 2 : 1);
    }

    @ParameterizedTest
    @CsvSource({
        "2300, +0000, 0100, +0000, '  ', 2026-05-04T23:00:00Z 120",
        "2300, +0000, 2400, +0000, 00, 2026-05-04T23:00:00Z 60",
        "2230, -0700, 0630, +1000, 02, 2026-05-05T05:30:00Z 900",
        "2230, -0700, 0630, +1000, '  ', 2026-05-05T05:30:00Z 900",
        "0030, +1200, 1030, -1000, 0A, 2026-05-03T12:30:00Z 480",
        "0600, +0530, 0800, +0545, 00, 2026-05-04T00:30:00Z 105"
    })
    void arrivalsFallOnTheRightDay(
            String leaves, String from, String lands, String to, String variation, String expected) throws IOException {
        Row leg = leg("TS1 AAA " + leaves + " BBB " + lands)
                .at(48, from)
                .at(66, to)
                .at(193, variation);

        assertThat(times(read(leg).scenario())).containsExactly("TS1 " + expected);
    }

    @ParameterizedTest
    @ValueSource(strings = {"03MAY2603MAY26      7", "04MAY2604MAY261      "})
    void aSecondLegAfterMidnightMayHaveItsOwnDatesOrTheFlights(String dates) throws IOException {
        Imported day = read(
                leg("TS1 AAA 2200 BBB 2330").at(15, "03MAY2603MAY26      7").at(193, "00"),
                leg("TS1 BBB 0030 CCC 0200").at(12, "02").at(15, dates).at(193, "11"));

        assertThat(times(day.scenario())).containsExactly("TS1 2026-05-04T00:30:00Z 90");
    }

    @Test
    void aircraftLeaveFirstInFirstOutByTypeAfterTheLeastTurn() throws IOException {
        assertThat(rotations(read(
                        leg("TS1 AAA 0600 HUB 0800"),
                        leg("TS2 BBB 0630 HUB 0730"),
                        leg("TS3 CCC 0640 HUB 0700").at(73, "AT7"),
                        leg("TS4 HUB 0754 AAA 0900"),
                        leg("TS5 HUB 0830 BBB 0930"),
                        leg("TS6 HUB 0840 CCC 0940"))))
                .containsExactlyInAnyOrder("TS1 TS6", "TS2 TS5", "TS3", "TS4");
    }

    @Test
    void legsAndOnwardFlightsComeBeforeTheQueueHoweverShortTheTurn() throws IOException {
        Imported day = read(
                leg("TS1 AAA 0500 HUB 0600"),
                leg("TS2 BBB 0600 HUB 0700"),
                leg("TS2 HUB 0715 CCC 0800").at(12, "02"),
                leg("TS3 DDD 0700 HUB 0800").at(138, "TS 0004"),
                leg("TS4 HUB 0900 DDD 1000"));

        assertThat(rotations(day)).containsExactlyInAnyOrder("TS1", "TS2-BBB TS2-HUB", "TS3 TS4");
        assertThat(day.scenario().recovery().minTurn()).isEqualTo(15);
    }

    @Test
    void anAircraftWaitsForALaterDaysOnwardFlightButNotForAMissingOne() throws IOException {
        Imported day = read(
                leg("TS1 AAA 0800 HUB 0900").at(138, "TS    9"),
                leg("TS2 BBB 0810 HUB 0910").at(138, "TS    51"),
                leg("TS3 CCC 0820 HUB 0920").at(138, "TS  777"),
                leg("TS5 HUB 1200 CCC 1300"),
                leg("TS9 HUB 0600 DDD 0700"));

        assertThat(rotations(day)).containsExactlyInAnyOrder("TS1", "TS2", "TS3 TS5", "TS9");
        assertThat(day.log().count("changed")).isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource({
        "173, J14W34Y316VV364, 364",
        "173, Y150PP4LL2, 150",
        "173, VV738, 100",
        "173, C0012Y0168, 180",
        "173, 189, 189",
        "76, C8Y90, 98",
        "14, F, 0"
    })
    void passengersAreTheSeats(int column, String text, int passengers) throws IOException {
        Row leg = leg("TS1 AAA 0600 BBB 0700").at(173, "    ").at(column, text);

        assertThat(read(leg).scenario().flights().get(0).passengers()).isEqualTo(passengers);
    }

    @Test
    void whatIsNoMovementOfItsOwnIsDroppedAndCounted() throws IOException {
        Imported day = read(
                leg("TS1 AAA 0600 BBB 0700"),
                leg("TS1 AAA 0600 BBB 0700"),
                leg("TS1 AAA 0610 BBB 0710"),
                leg("TS1 AAA 0600 BBB 0700").at(2, "A"),
                leg("TS2 AAA 0600 BBB 0700").at(73, "BUS"),
                leg("TS3 AAA 0600 BBB 0700").at(149, "L"));

        assertThat(rotations(day)).containsExactlyInAnyOrder("TS1", "TS1A");
        assertThat(day.log().summary()).hasSize(4).allMatch(line -> line.contains(" 1 dropped"));
    }

    @ParameterizedTest
    @CsvSource({"2026-05-04, TS1", "2026-11-02, TS2"})
    void anOpenPeriodIsBoundedByTheValidityOfItsSchedule(LocalDate date, String flight) throws IOException {
        String summer = file('L', leg("TS1 AAA 0600 BBB 0700").at(22, "00XXX00"))
                .replace("2LTS" + " ".repeat(24), "2LTS          29MAR2624OCT26");
        String winter = file('L', leg("TS2 AAA 0600 BBB 0700").at(15, "00XXX0000XXX00"))
                .replace("2LTS" + " ".repeat(24), "2LTS          25OCT2627MAR27");

        assertThat(rotations(read(summer + winter, date))).containsExactly(flight);
    }

    @Test
    void duplicateLegsAreOneFlightWhicheverOfThemSaysSo() throws IOException {
        Imported day = read(
                leg("TS71 AAA 0600 BBB 0700"),
                segment("TS71", "050", "TS    1"),
                leg("TS1 AAA 0600 BBB 0700"),
                leg("TS72 CCC 0600 DDD 0700"),
                leg("TS2 CCC 0600 DDD 0700"),
                segment("TS2", "010", "ZZ  900 /TS 0072"),
                leg("TS73 EEE 0600 FFF 0700"),
                leg("TS83 EEE 0600 FFF 0700"),
                segment("TS73", "050", "TS    3"),
                segment("TS83", "050", "TS    3"),
                leg("TS74 GGG 0600 HHH 0700"),
                segment("TS74", "050", "ZZ    4"));

        assertThat(rotations(day)).containsExactlyInAnyOrder("TS1", "TS2", "TS73");
        assertThat(day.log().count("dropped")).isEqualTo(4);
    }

    @Test
    void anOnwardFlightThatIsADuplicateMeansTheLegThatWasKept() throws IOException {
        Imported day = read(
                leg("TS1 AAA 0500 HUB 0600"),
                leg("TS2 BBB 0600 HUB 0700").at(138, "TS   73"),
                leg("TS73 HUB 0800 CCC 0900"),
                segment("TS73", "050", "TS    3"),
                leg("TS3 HUB 0800 CCC 0900"));

        assertThat(rotations(day)).containsExactlyInAnyOrder("TS1", "TS2 TS3");
        assertThat(day.log().count("changed")).isZero();
    }

    @Test
    void eachAirlineThatProvidesAircraftIsAFleetOfItsOwn() throws IOException {
        Imported day = read(
                leg("TS1 AAA 0600 BBB 0700").at(129, "XA").at(149, "S"),
                leg("TS2 BBB 0800 CCC 0900").at(129, "TS"),
                leg("TS3 BBB 0810 CCC 0910").at(149, "X"),
                segment("TS3", "127", "/Blue Air"),
                leg("TS4 BBB 0820 CCC 0920").at(149, "X"),
                segment("TS4", "127", "XA /Example Air"));

        assertThat(rotations(day)).containsExactlyInAnyOrder("TS1 TS4", "TS2", "TS3");
        assertThat(day.scenario().fleet())
                .extracting(Aircraft::type)
                .containsExactlyInAnyOrder("320-XA", "320", "320-BLUEAIR");
    }

    @ParameterizedTest
    @CsvSource({"193, 03", "58, 0600", "37, X1Y", "48, '     '"})
    void aSurfaceLegIsDroppedWhateverItHolds(int column, String text) throws IOException {
        Imported day = read(
                leg("TS1 AAA 0600 BBB 0700"),
                leg("TS2 AAA 0600 BBB 0700").at(73, "RFS").at(column, text));

        assertThat(rotations(day)).containsExactly("TS1");
        assertThat(day.log().count("dropped", "a trip by road, rail or water")).isEqualTo(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"summer/TS.ssim", "TS_S26.dat", "TS26"})
    void aZipWithOneScheduleOpens(String member) throws IOException {
        Path archive = temp.resolve("schedule.zip");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(archive))) {
            for (String other : List.of("summer/", "notes.pdf", "ReadMe.txt", "__MACOSX/._TS.ssim", member)) {
                zip.putNextEntry(new ZipEntry(other));
            }
            zip.write(file('U', leg("TS1 AAA 0600 BBB 0700")).getBytes(StandardCharsets.UTF_8));
        }

        assertThat(rotations(SsimImport.read(archive, MONDAY, null, 25))).containsExactly("TS1");
    }

    @Test
    void otherCarriersAreTrafficAtOurAirports() throws IOException {
        Path file = write(file('U', leg("TS1 AAA 0600 BBB 0700"))
                + file('L', leg("ZZ1 CCC 2300 BBB 0130").at(66, "+0100")));

        assertThat(SsimImport.read(file, MONDAY, "ts", 25).scenario().traffic())
                .containsExactly(new Traffic("BBB", Movement.ARRIVAL, Instant.parse("2026-05-04T00:30:00Z")));
        assertThatThrownBy(() -> SsimImport.read(file, MONDAY, null, 25)).hasMessageContaining("TS, ZZ. Choose one");
        assertThatThrownBy(() -> SsimImport.read(file, MONDAY, "YY", 25)).hasMessageContaining("are TS, ZZ");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "\r\n", "\r"})
    void lineEndsAreOptional(String end) throws IOException {
        String text = file('U', leg("TS1 AAA 0600 BBB 0700"));

        assertThat(read(text.replace("\n", end), MONDAY).scenario())
                .isEqualTo(read(text, MONDAY).scenario());
    }

    @Test
    void anEditedTitleAndLowerCaseAreRead() throws IOException {
        String text = file('U', leg("TS1 AAA 0600 BBB 0700"));
        String edited = text.replaceFirst("\n", " Summer, draft 2\n").toLowerCase(Locale.ROOT);

        assertThat(read(edited, MONDAY).scenario()).isEqualTo(read(text, MONDAY).scenario());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            44  | 2460    | Columns 44 to 47 hold "2460", which is not a time
            22  | 31FEB26 | Columns 22 to 28 hold "31FEB26", which is not a date
            22  | 01JAN25 | which is not a period that ends after it starts
            48  | 0100+   | which is not a difference from UTC
            193 | 02      | TS1 takes 2940 minutes
            1   | 7       | which is not a record type
            """)
    void aMalformedLegIsRefusedWithItsLine(int column, String text, String message) {
        assertThatThrownBy(() -> read(leg("TS1 AAA 0600 BBB 0700").at(column, text)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("day.ssim line 4: ")
                .hasMessageContaining(message);
    }

    @Test
    void aTruncatedOrForeignFileOrAnEmptyDayIsRefused() {
        String text = file('U', leg("TS1 AAA 0600 BBB 0700"));

        assertThatThrownBy(() -> read(text.substring(0, 4 * 201 - 20), MONDAY))
                .hasMessageContaining("day.ssim line 4: The file ends without a trailer");
        assertThatThrownBy(() -> read("flight,origin\nTS1,AAA\n", MONDAY))
                .hasMessageContaining("day.ssim line 1: The file begins with \"flight,origin\"");
        assertThatThrownBy(() -> read(text, MONDAY.plusYears(1))).hasMessageContaining("from 2026-01-01 to 2026-12-31");
    }

    /** The legs were counted from the files' periods and days by a separate script. */
    @ParameterizedTest
    @CsvSource({"sample.ssim, 2005-06-09, 14, 0", "sample_with_duplicates.ssim, 2005-06-09, 2, 2"})
    void realSamplesImport(String name, LocalDate date, int flights, int dropped) {
        Imported day = SsimImport.read(RealData.path("ssim/" + name), date, null, 25);
        day.writeTo(temp);

        assertThat(day.scenario().flights()).hasSize(flights);
        assertThat(day.log().count("dropped")).isEqualTo(dropped);
    }

    private record Row(String text) {
        Row at(int column, String value) {
            return new Row(text.substring(0, column - 1) + value + text.substring(column - 1 + value.length()));
        }
    }

    /** A daily leg in 2026 between airports on UTC, from "TS1 AAA 0600 BBB 0700". Passengers' times are left blank. */
    private static Row leg(String words) {
        List<String> word = List.of(words.split(" "));
        return row("3 " + word.get(0).substring(0, 2))
                .at(6, "%4s".formatted(word.get(0).substring(2)))
                .at(10, "0101J01JAN2631DEC261234567")
                .at(37, word.get(1) + "    " + word.get(2) + "+0000")
                .at(55, word.get(3) + word.get(4) + "    +0000  320")
                .at(173, "Y180");
    }

    private static Row segment(String flight, String element, String data) {
        return row("4 TS")
                .at(6, "%4s0101J".formatted(flight.substring(2)))
                .at(29, "AB" + element)
                .at(40, data);
    }

    private static Row row(String start) {
        return new Row(" ".repeat(200)).at(1, start);
    }

    private static String file(char timeMode, Row... legs) {
        List<Row> rows = new ArrayList<>(
                List.of(row("1AIRLINE STANDARD SCHEDULE DATA SET"), row("0".repeat(200)), row("2" + timeMode + "TS")));
        rows.addAll(List.of(legs));
        rows.addAll(List.of(row("4 TS"), row("5 TS")));
        return rows.stream().map(row -> row.text() + "\n").collect(Collectors.joining());
    }

    private Path write(String text) throws IOException {
        return Files.writeString(temp.resolve("day.ssim"), text);
    }

    private Imported read(Row... legs) throws IOException {
        return read(file('L', legs), MONDAY);
    }

    private Imported read(String text, LocalDate date) throws IOException {
        Imported day = SsimImport.read(write(text), date, null, 25);
        day.writeTo(temp);
        return day;
    }

    private static List<String> times(Scenario scenario) {
        return scenario.flights().stream()
                .map(flight -> flight.name() + " " + flight.departure() + " " + flight.blockMinutes())
                .toList();
    }

    private static Collection<String> rotations(Imported day) {
        return day.scenario().flights().stream()
                .collect(Collectors.groupingBy(
                        Flight::aircraft, Collectors.mapping(Flight::name, Collectors.joining(" "))))
                .values();
    }
}
