package io.tailswap.internal.data.fit;

import io.tailswap.internal.cluster.Submission;
import java.util.List;
import java.util.stream.Stream;
import org.apache.spark.SparkContext;
import org.apache.spark.api.java.JavaSparkContext;

/** Sends the jars that read files to remote executors. The launcher otherwise sends only the simulation's jars. */
final class ReaderJars {
    /** One class of each jar. The last two read .xls workbooks. */
    private static final List<String> MEMBERS = List.of(
            ReadingTask.class.getName(),
            "org.apache.commons.csv.CSVFormat",
            "org.apache.poi.EncryptedDocumentException",
            "com.zaxxer.sparsebits.SparseBitSet");

    private ReaderJars() {}

    static void send(SparkContext context) {
        if (context.isLocal() || Submission.isSubmitted()) {
            return;
        }
        for (String member : MEMBERS) {
            try {
                Stream.of(JavaSparkContext.jarOfClass(Class.forName(member))).forEach(context::addJar);
            } catch (ClassNotFoundException e) {
                throw new IllegalStateException("the build left out " + member, e);
            }
        }
    }
}
