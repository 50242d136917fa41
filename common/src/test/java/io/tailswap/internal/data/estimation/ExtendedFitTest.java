package io.tailswap.internal.data.estimation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.tailswap.internal.fixture.Timetable;
import io.tailswap.internal.model.scenario.DayFactor;
import io.tailswap.internal.model.scenario.Flight;
import io.tailswap.internal.model.scenario.PrimaryDelay;
import io.tailswap.internal.model.scenario.Scenario;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Days drawn from known parameters. Tolerances are about four standard errors, so one seed in 1,000 would miss. */
class ExtendedFitTest {
    private static final LocalDate FIRST = LocalDate.of(2026, 1, 1);
    private static final int TURN = 30;
    private static final FittedScenario PUBLISHED =
            new FittedScenario(Timetable.of("A1: BHX 06:00 BER 08:00").build(), List.of(), List.of());
    private static final Scenario FITTED = ExtendedFit.of(PUBLISHED, legs(150)).scenario();

    /**
     * The mean factor is exp(0.4² / 2), and is itself known only to 3%, so the other means are compared with the first.
     */
    @Test
    void theMeansByAirportAndHourAndTheShapesAreRecovered() {
        PrimaryDelay usual = row("BHX", 8);
        assertThat(usual.gateMean()).isCloseTo(10 * Math.exp(0.08), within(1.8));
        assertThat(row("BER", 8).gateMean() / usual.gateMean()).isCloseTo(2, within(0.15));
        assertThat(row("BHX", 18).gateMean() / usual.gateMean()).isCloseTo(1.5, within(0.25));
        assertThat(usual.gateShape()).isCloseTo(0.5, within(0.03));
        assertThat(usual.taxiMean()).isCloseTo(6 + 2, within(0.4));
        assertThat(FITTED.airports())
                .allSatisfy(airport -> assertThat(airport.turn().mean()).isCloseTo(TURN, within(1.5)));
    }

    @Test
    void theDaysFactorAndItsLinkToTheMorningAreRecovered() {
        DayFactor noon = FITTED.dayFactors().get(12);
        assertThat(noon.hour()).isEqualTo(12);
        assertThat(noon.median()).isCloseTo(Math.exp(-0.08), within(0.05));
        assertThat(noon.airports().spread()).isZero();
        assertThat(noon.spread()).isCloseTo(0.4, within(0.1));
        assertThat(noon.morningMean()).isCloseTo(3, within(1.7));
        assertThat(noon.morningSd()).isCloseTo(5, within(1.2));
        assertThat(noon.correlation()).isCloseTo(0.8, within(0.14));
        assertThat(FITTED.dayFactors().get(0).correlation()).isZero();
        assertThat(FITTED.dayFactors()).last().extracting(DayFactor::hour).isEqualTo(21);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 6})
    void tooFewDaysGiveNoFactorAndSaySo(int days) {
        FittedScenario fit = ExtendedFit.of(PUBLISHED, legs(days));
        Scenario thin = fit.scenario();
        assertThat(thin.dayFactors()).isEmpty();
        assertThat(thin.primaryDelays()).allMatch(row -> row.gateMean() >= 0 && row.gateShape() > 0);
        assertThat(ExtendedFit.warnings(fit)).last().asString().contains("fewer than 7 days");
    }

    @Test
    void recordsWithoutRotationsAreSaidToCountDelaysTwice() {
        List<FlownLeg> linked = legs(7);
        List<FlownLeg> unlinked = linked.stream()
                .map(leg -> new FlownLeg(leg.date(), leg.flight(), Double.NaN, leg.taxiOut(), leg.taxiIn()))
                .toList();
        assertThat(ExtendedFit.warnings(ExtendedFit.of(PUBLISHED, linked))).isEmpty();
        assertThat(ExtendedFit.warnings(ExtendedFit.of(PUBLISHED, unlinked)))
                .singleElement()
                .asString()
                .contains("count twice");
    }

    private static PrimaryDelay row(String airport, int hour) {
        return FITTED.primaryDelays().stream()
                .filter(row -> row.airport().equals(airport) && row.hour() == hour)
                .findFirst()
                .orElseThrow();
    }

    /** A flight every two minutes from 06:00 to 22:00. BER doubles the gate delay, and the afternoon adds half. */
    private static List<FlownLeg> legs(int days) {
        SplittableRandom random = new SplittableRandom(1);
        List<FlownLeg> legs = new ArrayList<>();
        for (int day = 0; day < days; day++) {
            LocalDate date = FIRST.plusDays(day);
            double luck = random.nextGaussian();
            long lateness = Math.round(3 + 5 * (0.8 * luck + 0.6 * random.nextGaussian()));
            for (int minute = 6 * 60; minute < 22 * 60; minute += 2) {
                boolean outbound = minute % 4 == 0;
                double mean = (outbound ? 10 : 20) * (minute < 14 * 60 ? 1 : 1.5) * Math.exp(0.4 * luck);
                int slack = random.nextInt(-30, 90);
                long delay = Math.max(0, TURN - slack) + Math.round(mean / 2 * Math.pow(random.nextExponential(), 2));
                Instant due =
                        date.atStartOfDay(ZoneOffset.UTC).plusMinutes(minute).toInstant();
                Instant lands = due.plusSeconds(3600);
                Flight flight = new Flight(
                        "",
                        outbound ? "BHX" : "BER",
                        outbound ? "BER" : "BHX",
                        due,
                        lands,
                        "",
                        0,
                        due.plusSeconds(60 * delay),
                        lands.plusSeconds(60 * lateness));
                legs.add(new FlownLeg(date, flight, slack, 10 + 6 * random.nextExponential(), 5 + 2));
            }
        }
        return legs;
    }
}
