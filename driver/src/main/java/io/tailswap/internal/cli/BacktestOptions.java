package io.tailswap.internal.cli;

import io.tailswap.internal.data.fit.DateRange;
import io.tailswap.internal.data.imports.bts.Fleet;
import io.tailswap.internal.files.location.Location;
import io.tailswap.internal.model.scenario.RecoveryRules;
import io.tailswap.internal.studies.backtest.BacktestResult;
import io.tailswap.internal.studies.backtest.BacktestSettings;
import io.tailswap.internal.studies.backtest.SavingsTrial;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import picocli.CommandLine.TypeConversionException;

/** The options that say which days {@code backtest} fits and which it forecasts. */
final class BacktestOptions {
    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    @Parameters(paramLabel = "RECORDS", arity = "1..*", description = "US on-time records: plain, .gz or .zip.")
    private List<Location> records = new ArrayList<>();

    @Mixin
    private CarrierOption carrier;

    @Option(
            names = "--fit",
            required = true,
            paramLabel = "FROM..TO",
            converter = Dates.class,
            description = "The dates to fit the models to, both ends included.")
    private DateRange fit;

    @Option(
            names = "--test",
            required = true,
            paramLabel = "FROM..TO",
            converter = Dates.class,
            description = "The later dates to forecast.")
    private DateRange test;

    @Option(names = "--hour", paramLabel = "H", description = "When each day's forecast starts (${DEFAULT-VALUE}).")
    private int hour = 12;

    @Option(
            names = "--time-zone",
            paramLabel = "ZONE",
            converter = Zone.class,
            description = "The time zone of that hour (that of the carrier's busiest airport).")
    private @Nullable ZoneId zone;

    @Option(
            names = "--savings",
            description = "Also reroute each day, and replay its real delays on our rotations and on those flown.")
    private boolean savings;

    @Option(
            names = "--fleet",
            paramLabel = "FILE",
            description =
                    "With --savings: a table of tail numbers and models. Without it, all aircraft are of one type.")
    private @Nullable Location fleet;

    @Option(
            names = "--max-exchanges",
            paramLabel = "N",
            description = "With --savings: the most flights that may move to another aircraft (${DEFAULT-VALUE}).")
    private int mostExchanges = RecoveryRules.DEFAULTS.maxExchanges();

    @Mixin
    private RerouteEffortOption rerouteEffort;

    @Mixin
    private DateOrderOption dateOrder;

    @Mixin
    private ReplicationsOption replications;

    @Mixin
    private SeedOption seed;

    /** Throws a usage error for any bad value. */
    BacktestSettings study() {
        OptionChecks.require(command, hour >= 0 && hour <= 23, "--hour", hour, "from 0 to 23");
        return new BacktestSettings(
                List.copyOf(records),
                dateOrder.value(),
                carrier.code(),
                fit,
                test,
                hour,
                zone,
                replications.atLeastTwo(),
                seed.value(),
                trial());
    }

    private @Nullable SavingsTrial trial() {
        if (!savings) {
            for (String option : List.of("--fleet", "--max-exchanges", RerouteEffortOption.NAME)) {
                if (command.commandLine().getParseResult().hasMatchedOption(option)) {
                    throw new ParameterException(command.commandLine(), option + " needs --savings");
                }
            }
            return null;
        }
        OptionChecks.require(command, mostExchanges >= 0, "--max-exchanges", mostExchanges, "at least 0");

        return new SavingsTrial(fleet == null ? Fleet.UNIFORM : Fleet.read(fleet), mostExchanges, effort());
    }

    private double effort() {
        return Objects.requireNonNullElse(rerouteEffort.value(), 1.0);
    }

    /** The values in force, as run.json records them. */
    Map<String, Object> inForce(BacktestResult result) {
        Map<String, Object> settings = new LinkedHashMap<>();
        settings.put("records", records.stream().map(Location::toString).toList());
        settings.put("carrier", result.carrier());
        settings.put("fit", fit.first() + ".." + fit.last());
        settings.put("test", test.first() + ".." + test.last());
        Optional.ofNullable(dateOrder.value())
                .ifPresent(order -> settings.put("date_order", order.name().toLowerCase(Locale.ROOT)));
        settings.put("hour", hour);
        settings.put("time_zone", result.zone().getId());
        settings.put("replications", replications.atLeastTwo());
        if (savings) {
            settings.put("savings", true);
            Optional.ofNullable(fleet).ifPresent(file -> settings.put("fleet", file.toString()));
            settings.put("max_exchanges", mostExchanges);
            settings.put("reroute_effort", effort());
        }
        return settings;
    }

    static final class Dates implements ITypeConverter<DateRange> {
        @Override
        public DateRange convert(String text) {
            String[] ends = text.split("\\.\\.", -1);
            if (ends.length != 2) {
                throw new TypeConversionException("'" + text + "' is not a period such as 2026-05-01..2026-05-31");
            }
            DateRange dates = new DateRange(Main.date(ends[0]), Main.date(ends[1]));
            if (dates.last().isBefore(dates.first())) {
                throw new TypeConversionException("'" + text + "' ends before it begins");
            }
            return dates;
        }
    }

    static final class Zone implements ITypeConverter<ZoneId> {
        @Override
        public ZoneId convert(String text) {
            try {
                return ZoneId.of(text);
            } catch (DateTimeException unknown) {
                throw new TypeConversionException("'" + text + "' is not a time zone such as America/Chicago");
            }
        }
    }
}
