package io.tailswap.internal.studies.backtest;

import io.tailswap.internal.cluster.Cluster;
import io.tailswap.internal.cluster.Master;
import io.tailswap.internal.data.estimation.ModelVariant;
import io.tailswap.internal.data.fit.DateRange;
import io.tailswap.internal.data.fit.Fit;
import io.tailswap.internal.files.field.Conventions;
import io.tailswap.internal.files.location.Location;
import io.tailswap.internal.model.scenario.Scenario;
import java.util.List;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;

/** Fits the extended model, and with it the published one. It needs a Spark SQL session. */
@FunctionalInterface
public interface ModelFitter {
    Fit fit(List<Location> files, DateRange dates, Scenario template, Conventions.@Nullable DateOrder dateOrder);

    /**
     * Fits on a cluster that was started with this master. A thread pool cannot run SQL, so in that case the fit starts
     * its own Spark.
     */
    static ModelFitter on(Master master, Cluster cluster) {
        return (files, dates, template, dateOrder) -> {
            Conventions conventions = Conventions.in(template.timeZone()).ordered(dateOrder);
            cluster.ready().join();
            return master.isSpark()
                    ? Fit.of(
                            SparkSession.builder().getOrCreate(),
                            files,
                            dates,
                            template,
                            conventions,
                            ModelVariant.EXTENDED)
                    : Fit.of(master, files, dates, template, conventions, ModelVariant.EXTENDED);
        };
    }
}
