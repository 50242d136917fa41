package io.tailswap.internal.data.scenarios;

import static org.assertj.core.api.Assertions.assertThat;

import io.tailswap.internal.files.field.BadValueException;
import io.tailswap.internal.files.field.Conventions;
import io.tailswap.internal.files.field.Notation;
import io.tailswap.internal.files.table.CsvWriter;
import io.tailswap.internal.fixture.RealData;
import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.model.scenario.Flight;
import io.tailswap.internal.model.scenario.Period;
import io.tailswap.internal.model.scenario.Scenario;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Times on airports' own clocks. In June, Lisbon is at UTC+1 and Madrid at UTC+2. */
class LocalTimesTest {
    private static final String LOCAL = "input.times=local";
    private static final String HEADER = "date,flight,from,to,std,sta,reg";
    private static final String ROUND_TRIP =
            "~2026-06-15,F1,LIS,MAD,07:00,09:20,T1~2026-06-15,F2,MAD,LIS,10:00,10:20,T1";
    private static final List<String> IN_UTC = List.of("F1 T1 15T06:00 15T07:20", "F2 T1 15T08:00 15T09:20");

    private ScenarioText day;

    @BeforeEach
    void makeFolder(@TempDir Path folder) {
        day = ScenarioText.in(folder);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2026-06-15 | 08:05 EDT             | 09:30AM CDT           | 15T12:05 15T14:30
            2026-06-15 | 11:05 PM ET           | 12:30 AM (CT) (+1)    | 16T03:05 16T05:30
            2026-06-15 | 08:05 edt             | 14:30 GMT             | 15T12:05 15T14:30
            ''         | 2026-11-01 01:05 EDT  | 2026-11-01 01:30 CST  | 01T05:05 01T07:30
            """)
    void readsTheAbbreviationOfTheAirportsZone(String date, String leaves, String lands, String inUtc) {
        day.flights(HEADER + "~%s,F1,JFK,ORD,%s,%s,T1".formatted(date, leaves, lands));

        assertThat(day.timetable()).containsExactly("F1 T1 " + inUtc);
    }

    @ParameterizedTest
    @CsvSource({"EDT", "CST"})
    void refusesTheAbbreviationOfAnotherZoneOrSeason(String name) {
        day.flights(HEADER + "~2026-06-15,F1,JFK,ORD,08:05 EDT,10:30 " + name + ",T1");

        assertThat(day.error()).contains("is in " + name + ", but its time zone, America/Chicago, uses CDT then");
    }

    @ParameterizedTest
    @CsvSource({"08:05 EDT-4, could be days or the offset of EDT", "08:05 (GMT-4), is not a date and time"})
    void neverTakesAnOffsetAfterAnAbbreviationForDays(String leaves, String fault) {
        day.flights(HEADER + "~2026-06-15,F1,JFK,ORD," + leaves + ",10:30 CDT,T1");

        assertThat(day.error()).contains(fault);
    }

    @Test
    void anOptionMayHaveTheAbbreviationOfTheScenariosZone() throws BadValueException {
        Period flying = new Period(Instant.parse("2026-06-15T10:00:00Z"), Instant.parse("2026-06-15T22:00:00Z"));
        OptionTimes times = new OptionTimes(flying, Notation.of(Conventions.in(ZoneId.of("America/New_York"))));

        assertThat(times.dated("09:30 EDT", flying)).isEqualTo("2026-06-15T09:30-04:00");
    }

    @Test
    void warnsOfAddedDaysThatLookLikeAnOffset() {
        day.flights(HEADER + "~,F1,LIS,MAD,2026-06-15 07:00+2,2026-06-15 08:20+2,T1");

        assertThat(day.warnings()).singleElement().asString().contains("is read as 2026-06-17T07:00Z");
    }

    @Test
    void readsEveryTableOnItsAirportsClock() {
        day.flights(HEADER + ROUND_TRIP)
                .with(
                        "aircraft.csv",
                        "aircraft,airport,available_from,available_until~T1,,2026-06-15 05:00,~T2,MAD,,2026-06-15 20:00")
                .with("traffic.csv", "airport,movement,time~MAD,arrival,2026-06-15 09:00")
                .with("slots.csv", "airport,from,to,limit~MAD,2026-06-15 09:00,10:00,1")
                .with("maintenance.csv", "aircraft,airport,from,to~T1,LIS,2026-06-15 12:00,2026-06-15 12:30Z");
        Scenario scenario = day.read(LOCAL);

        assertThat(day.timetable(LOCAL)).isEqualTo(IN_UTC);
        assertThat(scenario.fleet().get(0).limits().availableFrom()).isEqualTo("2026-06-15T04:00:00Z");
        assertThat(scenario.fleet().get(1).limits().availableUntil()).isEqualTo("2026-06-15T18:00:00Z");
        assertThat(scenario.traffic().get(0).time()).isEqualTo("2026-06-15T07:00:00Z");
        assertThat(scenario.slots().get(0).period().to()).isEqualTo("2026-06-15T08:00:00Z");
        assertThat(scenario.checks().get(0).period().minutes()).isEqualTo(90);
        assertThat(day.warnings(LOCAL)).isEmpty();
    }

    @Test
    void packagedZonesSetPeakHoursOnlyWhereTimesAreLocal() {
        day.flights(HEADER + ROUND_TRIP.replace("LIS", "LPPT"));

        assertThat(day.read(LOCAL).airports())
                .extracting(airport -> airport.timeZone().getId())
                .containsExactly("Europe/Lisbon", "Europe/Madrid");
        assertThat(day.read().airports())
                .extracting(airport -> airport.timeZone().getId())
                .containsOnly("UTC");
    }

    @Test
    void aHeaderOrACellCanNameItsClock() {
        assertThat(day.flights(HEADER + ROUND_TRIP.replace("0,", "0L,")).timetable())
                .isEqualTo(IN_UTC);
        assertThat(day.flights("date,flight,from,to,STD (LT),STA local,reg" + ROUND_TRIP)
                        .timetable())
                .isEqualTo(IN_UTC);
        assertThat(day.flights("date,flight,from,to,STD (UTC),STA (Z),reg~2026-06-15,F1,LIS,MAD,06:00,07:20,T1")
                        .timetable(LOCAL))
                .containsExactly(IN_UTC.get(0));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            AKL,HNL,00:30,11:15,           | 14T12:30 14T21:15
            LAX,SYD,22:30,06:30,           | 16T05:30 16T20:30
            LAX,SYD,22:30,06:30+2,2026-06-17 | 16T05:30 16T20:30
            FRA,SIN,11:00,06:00,2026-06-16 | 15T09:00 15T22:00
            HEL,ARN,08:00,07:55,           | 15T05:00 15T05:55
            """)
    void findsTheDayOfArrival(String row, String times) {
        day.flights("date,flight,reg,from,to,std,sta,arrival_date~2026-06-15,F1,T1," + row);

        assertThat(day.timetable(LOCAL)).containsExactly("F1 T1 " + times);
    }

    @Test
    void warnsOnceOfLocalTimesThatAreNotDeclared() {
        assertThat(day.flights(HEADER + ROUND_TRIP).warnings())
                .singleElement()
                .asString()
                .contains("look local", "input.times: local");

        day.flights(HEADER + ROUND_TRIP.replace("LIS", "West").replace("MAD", "East"))
                .with("airports.csv", "airport,time_zone~West,UTC~East,+01:00");
        assertThat(day.warnings()).singleElement().asString().contains("look local", "80 minutes");
    }

    @Test
    void warnsOfTheReverseButNotOfTimesInOneZone() {
        day.flights(HEADER + "~2026-06-15,F1,LIS,MAD,06:00,07:20,T1~2026-06-15,F2,MAD,LIS,09:00,10:20,T1");

        assertThat(day.warnings()).isEmpty();
        assertThat(day.warnings(LOCAL)).singleElement().asString().contains("do not look local");
    }

    @Test
    void flightsThatArriveBeforeTheyLeaveHaveOneCause() {
        day.flights(HEADER + "~2026-06-15,F1,HEL,ARN,08:00,07:55,T1~2026-06-15,F2,HEL,ARN,09:00,09:00,T2");

        assertThat(day.error("input.times=time_zone")).contains("look local", "input.times: local");
        assertThat(day.read()).isEqualTo(day.read(LOCAL));
        assertThat(day.warnings()).singleElement().asString().contains("impossible otherwise", "input.times: local");
    }

    @Test
    void asksOnceForAZoneThatIsNotKnown() {
        assertThat(day.flights(HEADER + ROUND_TRIP.replace("MAD", "Base")).error(LOCAL))
                .contains("time zone of \"Base\" is not known", "line 3");
    }

    @Test
    void doubtsALongFlightThatEndsAtMidnight() {
        day.flights(HEADER + "~2026-06-15,F1,LIS,OPO,09:00,00:00,T1~2026-06-15,F2,LIS,OPO,23:00,00:00,T2");

        assertThat(day.warnings())
                .filteredOn(warning -> warning.contains("exactly 00:00"))
                .singleElement()
                .asString()
                .contains("F1 arrives");
    }

    /** The clocks of Lisbon go back at 01:00 UTC on 25 October, and forward at 01:00 UTC on 29 March. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2026-10-24 | 23:00,06:00,0,   | 24T22:00 25T06:00 | 25T23:00 26T06:00
            2026-03-28 | 23:00,06:00,0,   | 28T23:00 29T05:00 | 29T22:00 30T05:00
            2026-03-28 | 01:30,03:00,0,   | 29T01:00 29T02:00 | 30T00:30 30T02:00
            2026-06-15 | 22:00Z,24:00Z,0, | 15T22:00 16T00:00 | 16T22:00 17T00:00
            2026-06-15 | 14:00,15:30,4,60 | 15T13:00 15T14:00 | 15T14:00 15T14:30
            2026-06-15 | 00:00,00:00,9,   | 14T23:00 15T23:00 | 15T23:00 16T23:00
            """)
    void repeatsALimitEachDayOnTheAirportsClock(String date, String slot, String first, String second) {
        day.flights(HEADER + "~" + date + ",F1,LIS,OPO,12:00,13:00,T1")
                .with("slots.csv", "airport,from,to,limit,every~LIS," + slot);

        assertThat(day.read().slots())
                .extracting(each -> ScenarioText.dayAndTime(each.period().from()) + " "
                        + ScenarioText.dayAndTime(each.period().to()))
                .startsWith(first, second);
    }

    @Test
    void anInventedCodeKeepsTheScenariosClock() {
        day.flights(HEADER + "~2026-06-15,F1,AAA,CCC,12:00,13:00,T1")
                .with("slots.csv", "airport,from,to,limit~AAA,23:00,06:00,0");

        assertThat(day.read().slots().get(0).period().from()).isEqualTo("2026-06-15T23:00:00Z");
        assertThat(day.warnings()).isEmpty();
    }

    @Test
    void aRealDayIsTheSameInLocalTimesWithBareNumbersAndItsTypesInTheSchedule() throws IOException {
        Path real = RealData.path("scenarios/mainline-125");
        Scenario original = ScenarioReader.read(real).scenario();
        Schedule schedule = new Schedule(original);
        CsvWriter flights = new CsvWriter("date", "flight", "from", "to", "std", "sta", "reg", "pax", "aircraft_type");
        for (Flight flight : original.flights()) {
            ZonedDateTime leaves =
                    flight.departure().atZone(schedule.airport(flight.origin()).timeZone());
            flights.row(
                    leaves.toLocalDate(),
                    flight.name().replaceFirst("-.*", ""),
                    flight.origin(),
                    flight.destination(),
                    leaves.toLocalTime(),
                    flight.arrival()
                            .atZone(schedule.airport(flight.destination()).timeZone())
                            .toLocalTime(),
                    flight.aircraft(),
                    flight.passengers(),
                    schedule.rotation(flight.aircraft()).aircraft().type());
        }
        for (String file : List.of("scenario.yaml", "airports.csv", "routes.csv", "traffic.csv")) {
            day.with(file, Files.readString(real.resolve(file)));
        }
        day.flights(flights.text())
                .with(
                        "aircraft.csv",
                        Files.readString(real.resolve("aircraft.csv")).replaceAll("(?m)^([^,]*),[^,]*", "$1"));

        // The planner sees only the scenario, so the same scenario has the same frontier.
        Scenario local = day.read(LOCAL);
        assertThat(local.toBuilder().flights(original.flights()).build()).isEqualTo(original);
        assertThat(local.flights())
                .usingRecursiveFieldByFieldElementComparatorIgnoringFields("name")
                .isEqualTo(original.flights());
        assertThat(day.warnings()).anyMatch(warning -> warning.contains("input.times: local"));
    }
}
