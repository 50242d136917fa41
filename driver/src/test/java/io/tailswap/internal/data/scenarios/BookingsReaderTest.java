package io.tailswap.internal.data.scenarios;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import io.tailswap.internal.data.imports.roadef.RoadefImport;
import io.tailswap.internal.fixture.RealData;
import io.tailswap.internal.model.rules.JourneyPrices;
import io.tailswap.internal.model.rules.PassengerGroup;
import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.model.scenario.Cabin;
import io.tailswap.internal.model.scenario.Flight;
import io.tailswap.internal.model.scenario.Haul;
import io.tailswap.internal.model.scenario.Itinerary;
import io.tailswap.internal.model.scenario.Scenario;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BookingsReaderTest {

    private static final String HEADER = "itinerary,passengers,flights";

    private ScenarioText day;

    @BeforeEach
    void writeTheFlights(@TempDir Path folder) {
        day = ScenarioText.in(folder)
                .flights(
                        "flight,origin,destination,departure,arrival,aircraft,seats~"
                                + "TS 1,BHX,BER,2026-05-04T06:00,2026-05-04T08:00,A1,100~TS2,BER,DXB,2026-05-04T09:00,2026-05-04T15:00,A2,100");
    }

    @Test
    void readsOtherHeadersAndNamesThatHoldASpace() {
        Scenario scenario = day.with(
                        "itineraries.csv", "PNR;Pax;Legs;Cabin;Price~X1;12;TS 1, ts2;J Y;250,5~X2;3;TS 1;;")
                .read();

        assertThat(scenario.bookings().itineraries())
                .containsExactly(
                        new Itinerary(
                                "X1",
                                12,
                                List.of("TS 1", "TS2"),
                                List.of(Cabin.BUSINESS, Cabin.ECONOMY),
                                250.5,
                                false,
                                Haul.LONG),
                        new Itinerary("X2", 3, List.of("TS 1"), List.of(Cabin.ECONOMY), 0, false, Haul.SHORT));
        assertThat(scenario.flights()).extracting(Flight::passengers).containsExactly(15, 12);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        X1,5,TS3            | line 2: The scenario has no flight "TS3"
        X1,5,TS2 TS 1       | line 2: TS2 lands at DXB, but TS 1 leaves from BHX
        X1,-5,TS2           | line 2: passengers "-5" is negative
        X1,5,               | line 2: flights has no value
        X1,5,TS2~X1,6,TS2   | line 3: itinerary X1 is already on line 2
        """)
    void refusesABadRowByItsLine(String rows, String message) {
        assertThat(day.with("itineraries.csv", HEADER + "~" + rows).error()).contains("itineraries.csv " + message);
    }

    @Test
    void refusesCabinsThatDoNotMatchTheFlights() {
        assertThat(day.with("itineraries.csv", HEADER + ",cabins~X1,5,TS2,B E").error())
                .contains("names 2 cabins for 1 flights");
    }

    @Test
    void passengersInNoItineraryFlyTheirFlightAlone() {
        day.flights(
                        "flight,origin,destination,departure,arrival,aircraft,seats,passengers~TS1,BHX,BER,2026-05-04T06:00,2026-05-04T08:00,A1,100,70~TS2,BER,DXB,2026-05-04T09:00,2026-05-04T15:00,A2,100,")
                .with("itineraries.csv", HEADER + "~X1,20,TS1");

        assertThat(new Schedule(day.read()).rules().passengers().groups())
                .extracting(group -> group.itinerary().name(), PassengerGroup::passengers)
                .containsExactly(tuple("X1", 20), tuple("TS1-local", 50));
        assertThat(day.warnings())
                .singleElement()
                .asString()
                .contains("TS2 is in no itinerary, so it is taken to be empty");
    }

    @Test
    void refusesATariffUnderWhichGivingUpIsFree() {
        assertThat(day.with("itineraries.csv", HEADER + "~X1,5,TS2")
                        .with("tariff.csv", "charge,amount~delay_minute,1")
                        .error())
                .contains("no row for given_up");
    }

    @Test
    void refusesARuleThatOnlyThePassengerPlannerKeeps() {
        assertThat(day.error("recovery.extra_flights=true")).contains("there are no itineraries");
        assertThat(day.with(
                                "maintenance.csv",
                                "aircraft,airport,from,to,max_flying~A1,BER,2026-05-04T12:00,2026-05-04T14:00,60")
                        .error())
                .contains("max_flying");
    }

    @Test
    void filesOfTheseNamesStillMeanNothingWithoutItineraries() {
        Scenario before = day.read();

        assertThat(day.with("tariff.csv", "anything")
                        .with("sector.csv", "at all")
                        .read())
                .isEqualTo(before);
    }

    /** The regulation's amounts, and Westminster's care, with a tenth of a euro for each minute. */
    @ParameterizedTest
    @CsvSource({
        "short,119,0,0",
        "short,120,7,0",
        "short,180,10,250",
        "medium,179,0,0",
        "medium,180,10,400",
        "long,180,0,300",
        "long,240,13,600",
        "long,600,151,600"
    })
    void eu261PaysByDistanceAndWeatherExcusesOnlyTheCompensation(
            String haul, int delay, double care, double compensation) {
        day.with("itineraries.csv", HEADER + ",haul~X1,5,TS2," + haul);
        String closure = "disruptions.0={kind: closure, airport: BER, from: 2026-05-04T08:30, to: 2026-05-04T10:00}";

        assertThat(pricesUnder("passengers.claim_share=0.5").ofDelay(delay))
                .isCloseTo(0.1 * delay + care + compensation / 2, within(1e-9));
        assertThat(pricesUnder(closure).ofDelay(delay)).isCloseTo(0.1 * delay + care, within(1e-9));
    }

    @Test
    void aDayWithEveryTableIsWrittenAndReadBackUnchanged(@TempDir Path copy) {
        Scenario whole = RoadefImport.read(
                        RealData.checkout().resolve("examples/imports/roadef"), OptionalInt.empty(), true)
                .scenario();

        ScenarioWriter.write(whole, copy);

        assertThat(ScenarioReader.read(copy).scenario()).isEqualTo(whole);
    }

    @Test
    void theShippedTariffOfTheChallengeIsThatOfItsInstances() {
        Scenario instance = RoadefImport.read(RealData.path("roadef/A01"), OptionalInt.empty(), true)
                .scenario();

        assertThat(TariffTable.shipped("roadef"))
                .containsExactlyInAnyOrderElementsOf(instance.bookings().tariff());
    }

    private JourneyPrices pricesUnder(String setting) {
        return new Schedule(day.read(setting)).rules().passengers().group(0).prices();
    }
}
