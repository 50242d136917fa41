package io.tailswap.internal.model.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.tailswap.internal.fixture.Timetable;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DayFactorTest {
    private static final DayFactor NOON = new DayFactor(12, 2, 0.5, 1, 4, 0.6);

    /** The conditional normal: its mean moves by 0.6 × 0.5 a standard deviation, and 0.8 of its spread is left. */
    @Test
    void aWellSeenMorningConditionsTheFactor() {
        DayFactor.Outlook outlook = NOON.given(new Morning(Integer.MAX_VALUE, 9));
        assertThat(outlook.median()).isCloseTo(2 * Math.exp(0.6), within(1e-6));
        assertThat(outlook.spread()).isCloseTo(0.4, within(1e-6));
    }

    /** Sixteen arrivals are as noisy as days are various, which halves the slope. */
    @Test
    void fewArrivalsCountForLessAndNoneForNothing() {
        assertThat(NOON.given(new Morning(16, 9)).median()).isCloseTo(2 * Math.exp(0.3), within(1e-9));
        assertThat(NOON.given(new Morning(0, 0))).isEqualTo(new DayFactor.Outlook(2, 0.5));
    }

    @Test
    void aMorningHasOnlyTheRecentArrivalsThatHaveHappened() {
        List<Flight> flights = List.of(
                arrival("05:00", "05:59"),
                arrival("07:00", "06:50"),
                arrival("08:00", "12:00"),
                arrival("11:00", "12:01"));
        assertThat(Morning.before(Timetable.at("12:00"), flights)).isEqualTo(new Morning(2, (-10 + 30) / 2.0));
    }

    @Test
    void aBacklogCountsTheWaitsSoFarOfTheFlightsThatWereDue() {
        List<Flight> flights = List.of(
                departure("08:59", null),
                departure("09:00", "08:55"),
                departure("10:00", "11:00"),
                departure("11:40", "12:30"),
                departure("11:53", null),
                departure("12:00", null));
        assertThat(Backlog.at(Timetable.at("12:00"), flights)).isEqualTo(new Backlog(4, 2, 0 + 30 + 20 + 7));
    }

    /** Ninety flights that wait 15 minutes and ten imagined ones that wait the usual 5 make a ratio of 2.8. */
    @Test
    void aWellRecordedMorningUsesTheBacklogAndAnyOtherDoesNot() {
        DayFactor linked = new DayFactor(
                12,
                2,
                0.5,
                1,
                4,
                0.6,
                DayFactor.Taxi.AS_GATE,
                DayFactor.Airports.ALIKE,
                new DayFactor.BacklogLink(5, 1.5, 0.5, 0.1, 0.2),
                DayFactor.EQUAL_WEEKDAYS);
        Morning morning = new Morning(50, 3);
        DayFactor.Outlook outlook = linked.given(morning, new Backlog(90, 80, 90 * 15));

        assertThat(outlook.median()).isCloseTo(1.5 * Math.sqrt(2.8) * Math.exp(0.2), within(1e-9));
        assertThat(outlook.spread()).isEqualTo(0.2);
        assertThat(linked.given(morning, new Backlog(90, 9, 90 * 15))).isEqualTo(NOON.given(morning));
    }

    private static Flight departure(String due, @Nullable String left) {
        return new Flight(
                due,
                "BHX",
                "BER",
                Timetable.at(due),
                Timetable.at("20:00"),
                "A1",
                0,
                left == null ? null : Timetable.at(left),
                null);
    }

    @ParameterizedTest
    @CsvSource({"UTC, 3", "Asia/Dhaka, 3", "Asia/Bangkok, 2", "Asia/Tokyo, 2", "America/Sao_Paulo, 3"})
    void aWindowTakesTheLastHourThatHasBegunInItsZoneOrElseTheFirst(String zone, double median) {
        Scenario day = Timetable.of("A1: BHX 06:00 BER 08:00")
                .timeZone(ZoneId.of(zone))
                .dayFactors(List.of(NOON, new DayFactor(4, 3, 0, 0, 0, 0)))
                .build();
        assertThat(DayFactor.outlookOf(day, List.of()).median()).isEqualTo(median);
    }

    private static Flight arrival(String due, String actual) {
        Instant left = Timetable.at("04:00");
        return new Flight(due, "BHX", "BER", left, Timetable.at(due), "A1", 0, left, Timetable.at(actual));
    }
}
