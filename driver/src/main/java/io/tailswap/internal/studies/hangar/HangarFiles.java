package io.tailswap.internal.studies.hangar;

import io.tailswap.internal.files.input.AtomicFile;
import io.tailswap.internal.files.output.Decimals;
import io.tailswap.internal.files.output.OutputFolder;
import io.tailswap.internal.files.output.Provenance;
import io.tailswap.internal.files.output.RunJson;
import io.tailswap.internal.files.output.Timings;
import io.tailswap.internal.files.page.Page;
import io.tailswap.internal.files.table.CsvWriter;
import io.tailswap.internal.hangar.HangarCalendar;
import io.tailswap.internal.hangar.HangarFigures;
import io.tailswap.internal.hangar.HangarVisit;
import io.tailswap.internal.recovery.results.ResultFiles;
import java.io.IOException;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The files that {@code hangar} writes. */
public final class HangarFiles {
    private static final String CHECKS = "checks.csv";
    private static final String SHORTAGE = "shortage.csv";
    private static final String MAINTENANCE = "maintenance.csv";

    /** The files to claim in the output folder. They include those of other commands, so that no stale file remains. */
    public static final List<String> NAMES = Stream.concat(
                    Stream.of(CHECKS, SHORTAGE, MAINTENANCE), ResultFiles.NAMES.stream())
            .toList();

    private static final int FORMAT = 1;
    private static final int DECIMALS = 4;
    private static final Page PAGE = new Page("/io/tailswap/internal/studies/hangar", List.of("main.js"));

    /** The day for which maintenance.csv is written, and the hangar's airport. */
    public record OneDay(LocalDate date, String airport) {}

    private record View(
            String fleet,
            String start,
            int[] bays,
            int[] extraBays,
            List<VisitView> checks,
            List<PlanView> plans,
            String recommended,
            double perfectInformation,
            List<String> cautions,
            List<String> shortages,
            List<String> warnings) {}

    private record VisitView(String aircraft, HangarVisit.Kind kind, int start, int end, int due, long wastedHours) {}

    private record PlanView(String name, HangarFigures figures, double groundedDays, double withinLimits) {}

    private HangarFiles() {}

    public static void write(
            OutputFolder folder, HangarStudy study, @Nullable OneDay day, Provenance provenance, Timings timings)
            throws IOException {
        folder.write(draft -> {
            checks(study).writeTo(draft.resolve(CHECKS));
            shortage(study).writeTo(draft.resolve(SHORTAGE));
            summary(study).writeTo(draft.resolve("summary.csv"));
            if (day != null) {
                maintenance(study, day).writeTo(draft.resolve(MAINTENANCE));
            }
            AtomicFile.write(draft.resolve("report.html"), page(study, provenance.warnings()));
            new RunJson(provenance)
                    .writeTo(
                            draft.resolve("run.json"),
                            Stream.concat(study.cautions().stream(), study.shortages().stream())
                                    .toList(),
                            timings);
        });
    }

    private static CsvWriter checks(HangarStudy study) {
        CsvWriter table = new CsvWriter(
                "aircraft", "check", "start", "end", "due", "wasted_hours", "grounded_days", "merged", "format");
        study.schedule()
                .visits()
                .forEach(visit -> table.row(
                        nameOf(study, visit),
                        visit.kind().name(),
                        date(study, visit.start()),
                        date(study, visit.end()),
                        date(study, visit.due()),
                        Math.round(visit.wastedHours()),
                        visit.groundedDays(),
                        visit.isMerged(),
                        FORMAT));
        return table;
    }

    private static CsvWriter shortage(HangarStudy study) {
        CsvWriter table = new CsvWriter("date", "extra_bays", "extra_a_slots", "format");
        int[] bays = study.schedule().extraBays();
        int[] slots = study.schedule().extraLineSlots();
        IntStream.range(0, bays.length)
                .filter(day -> bays[day] + slots[day] > 0)
                .forEach(day -> table.row(date(study, day), bays[day], slots[day], FORMAT));
        return table;
    }

    private static CsvWriter summary(HangarStudy study) {
        CsvWriter table = new CsvWriter(
                "plan",
                "recommended",
                "checks",
                "wasted_hours",
                "tolerance_days",
                "extra_slots",
                "gap",
                "whole_gap",
                "mean",
                "grounded_days",
                "p_within_limits",
                "perfect_information",
                "format");
        for (HangarStudy.Judged row : study.plans()) {
            boolean isBest = row.equals(study.recommended());
            HangarFigures figures = row.figures();
            table.row(
                    row.plan().name(),
                    isBest,
                    figures.checks(),
                    Math.round(figures.wastedHours()),
                    figures.toleranceDays(),
                    figures.extraSlots(),
                    Decimals.rounded(row.plan().gap(), DECIMALS),
                    Decimals.rounded(row.plan().wholeGap(), DECIMALS),
                    Math.round(row.meanCost()),
                    Decimals.rounded(row.groundedDays(), DECIMALS),
                    Decimals.rounded(row.withinLimits(), DECIMALS),
                    Decimals.rounded(isBest ? study.perfectInformation() : Double.NaN, 0),
                    FORMAT);
        }
        return table;
    }

    /**
     * Each aircraft that is in a check or past a limit on the day, or must reach the hangar for the next. It is out for whole days, on
     * the clock of the scenario that reads the file.
     */
    private static CsvWriter maintenance(HangarStudy study, OneDay day) {
        CsvWriter table = new CsvWriter("aircraft", "airport", "from", "to");
        int number = (int) ChronoUnit.DAYS.between(study.fleet().calendar().date(0), day.date());
        for (int aircraft = 0; aircraft < study.fleet().aircraft().size(); aircraft++) {
            BitSet out = study.schedule().daysOut(aircraft);
            int first = out.nextSetBit(number);
            if (first == number || first == number + 1) {
                table.row(
                        study.fleet().aircraft().get(aircraft).name(),
                        day.airport(),
                        date(study, out.previousClearBit(first) + 1) + "T00:00",
                        date(study, out.nextClearBit(first)) + "T00:00");
            }
        }
        return table;
    }

    private static String page(HangarStudy study, List<String> warnings) {
        HangarCalendar calendar = study.fleet().calendar();
        return PAGE.html(new View(
                study.fleet().name(),
                date(study, 0),
                IntStream.range(0, calendar.horizon()).map(calendar::bays).toArray(),
                study.schedule().extraBays(),
                study.schedule().visits().stream()
                        .filter(visit -> visit.kind() != HangarVisit.Kind.A)
                        .map(visit -> new VisitView(
                                nameOf(study, visit),
                                visit.kind(),
                                visit.start(),
                                visit.end(),
                                visit.due(),
                                Math.round(visit.wastedHours())))
                        .toList(),
                study.plans().stream()
                        .map(row ->
                                new PlanView(row.plan().name(), row.figures(), row.groundedDays(), row.withinLimits()))
                        .toList(),
                study.recommended().plan().name(),
                study.perfectInformation(),
                study.cautions(),
                study.shortages(),
                warnings));
    }

    private static String nameOf(HangarStudy study, HangarVisit visit) {
        return study.fleet().aircraft().get(visit.aircraft()).name();
    }

    private static String date(HangarStudy study, int day) {
        return study.fleet().calendar().date(day).toString();
    }
}
