package io.tailswap.internal.data.fit;

import io.tailswap.internal.cluster.Cluster;
import io.tailswap.internal.cluster.Master;
import io.tailswap.internal.data.estimation.ExtendedFit;
import io.tailswap.internal.data.estimation.FittedScenario;
import io.tailswap.internal.data.estimation.ModelVariant;
import io.tailswap.internal.data.estimation.RecordHistograms;
import io.tailswap.internal.files.field.Conventions;
import io.tailswap.internal.files.location.Location;
import io.tailswap.internal.files.problem.InputException;
import io.tailswap.internal.files.problem.Problem;
import io.tailswap.internal.model.scenario.Aircraft;
import io.tailswap.internal.model.scenario.Airport;
import io.tailswap.internal.model.scenario.Scenario;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.util.CollectionAccumulator;

/**
 * A scenario fitted to files of records, with the row counts of each file in order of name.
 *
 * @param fitted with the model that was asked for
 * @param published with the published model, which the extended one builds on
 */
public record Fit(FittedScenario fitted, FittedScenario published, List<FileRowCounts> files) {
    /** Enough partitions that sorting the rotations fits in a small heap. */
    private static final int PARTITIONS_FOR_EACH_FILE = 2;

    /**
     * Starts a cluster, fits the scenario on it, and stops it. @see #of(SparkSession, List, DateRange, Scenario,
     * Conventions, ModelVariant)
     */
    public static Fit of(
            Master master,
            List<Location> records,
            DateRange dates,
            Scenario scenario,
            Conventions conventions,
            ModelVariant model) {
        // Without a Spark master, SQL still needs a session.
        try (Cluster cluster = Cluster.start(master.isSpark() ? master : new Master("local[1]"))) {
            cluster.ready().join();
            return of(SparkSession.builder().getOrCreate(), records, dates, scenario, conventions, model);
        }
    }

    /**
     * Fits a scenario to the records of some dates. The order of the files and the master do not change the result.
     *
     * @param conventions of the scenario, by which a plain table is read
     * @throws InputException if a file is foreign or damaged, or no record concerns the scenario's airports
     */
    public static Fit of(
            SparkSession spark,
            List<Location> records,
            DateRange dates,
            Scenario scenario,
            Conventions conventions,
            ModelVariant model) {
        List<ReadingTask.Address> addresses =
                records.stream().map(ReadingTask.Address::of).toList();
        refuseRepeats(addresses);
        ReaderJars.send(spark.sparkContext());
        CollectionAccumulator<FileRowCounts> rowCounts = spark.sparkContext().collectionAccumulator();
        Charset codePage = conventions.codePage();
        ReadingTask reading = new ReadingTask(
                dates,
                scenario.fleet().stream().map(Aircraft::name).collect(Collectors.toSet()),
                conventions.zone(),
                codePage == null ? null : codePage.name(),
                conventions.dateOrder(),
                conventions.decimalMark(),
                conventions.clocks(),
                rowCounts);
        JavaRDD<Row> rows = JavaSparkContext.fromSparkContext(spark.sparkContext())
                .parallelize(addresses, addresses.size())
                .flatMap(reading);
        Dataset<Row> flights = HistogramQuery.withTurns(
                forLargeQuery(spark, addresses.size()).createDataFrame(rows, ReadingTask.SCHEMA));
        // The extended model runs two queries, and reading the files is most of the work.
        Dataset<Row> kept = model == ModelVariant.EXTENDED ? flights.persist() : flights;
        try {
            return of(kept, rowCounts, scenario, model);
        } finally {
            kept.unpersist();
        }
    }

    private static Fit of(
            Dataset<Row> flights,
            CollectionAccumulator<FileRowCounts> rowCounts,
            Scenario scenario,
            ModelVariant model) {
        RecordHistograms histograms = HistogramQuery.count(
                flights, scenario.airports().stream().map(Airport::code).toList());
        List<FileRowCounts> files = rowCounts.value().stream()
                .distinct()
                .sorted(Comparator.comparing(FileRowCounts::file))
                .toList();
        refuseUnusable(files, histograms);
        FittedScenario published = FittedScenario.of(scenario, histograms);
        FittedScenario fitted = model == ModelVariant.EXTENDED
                ? ExtendedFit.of(published, CarrierLegsQuery.collect(flights, histograms.carriers(), scenario))
                : published;
        return new Fit(fitted, published, files);
    }

    /** The warnings, one per line. */
    public List<String> warnings() {
        List<String> extendedWarnings =
                fitted.scenario().primaryDelays().isEmpty() ? List.of() : ExtendedFit.warnings(fitted);
        return Stream.concat(warningsOf(files).stream().map(Problem::toString), extendedWarnings.stream())
                .toList();
    }

    /** How many flights were read, and how many rows were not used, in a sentence or two. */
    public String summary() {
        return summaryOf(files);
    }

    private static SparkSession forLargeQuery(SparkSession spark, int files) {
        SparkSession session = spark.newSession();
        session.conf().set("spark.sql.codegen.wholeStage", true);
        session.conf()
                .set(
                        "spark.sql.shuffle.partitions",
                        Math.max(
                                PARTITIONS_FOR_EACH_FILE * files,
                                spark.sparkContext().defaultParallelism()));
        return session;
    }

    private static void refuseRepeats(List<ReadingTask.Address> addresses) {
        Set<String> seen = new HashSet<>();
        for (ReadingTask.Address file : addresses) {
            if (!seen.add(file.absolute())) {
                throw new InputException(new Problem(
                        file.name(),
                        0,
                        "The file is given twice, so its flights would count double.",
                        "Give it once."));
            }
        }
    }

    private static void refuseUnusable(List<FileRowCounts> files, RecordHistograms histograms) {
        List<Problem> errors = new ArrayList<>();
        files.forEach(file -> errors.addAll(file.errors()));
        if (errors.isEmpty() && histograms.isEmpty()) {
            errors.addAll(warningsOf(files));
            errors.add(new Problem(
                    files.size() == 1 ? files.get(0).file() : "records",
                    0,
                    "No flight with an actual departure uses one of the scenario's airports. " + summaryOf(files),
                    "Check the airports' codes, the dates, and that actual times are given."));
        }
        if (!errors.isEmpty()) {
            throw new InputException(errors);
        }
    }

    private static List<Problem> warningsOf(List<FileRowCounts> files) {
        List<Problem> warnings = new ArrayList<>();
        for (FileRowCounts file : files) {
            warnings.addAll(file.warnings());
            if (file.bad() + file.flown() + file.otherDates() == 0) {
                warnings.add(
                        new Problem(file.file(), 0, "No flight has an actual departure.", "Are the columns there?"));
            }
        }
        return warnings;
    }

    private static String summaryOf(List<FileRowCounts> files) {
        return "Flights read: %s. Left out: %s not flown, %s on other dates, %s bad."
                .formatted(
                        files.stream().mapToLong(FileRowCounts::flown).sum(),
                        files.stream().mapToLong(FileRowCounts::unflown).sum(),
                        files.stream().mapToLong(FileRowCounts::otherDates).sum(),
                        files.stream().mapToLong(FileRowCounts::bad).sum());
    }
}
