package io.tailswap.deploy;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;

/** What the cluster jar holds, against the jars of Spark that it will stand behind. */
class ClusterJarIT {
    @Test
    void noClassOrServiceOfOursIsAlsoSparks() throws IOException {
        Set<String> ours = entriesOf(LocalCluster.CHECKOUT.resolve("driver/target/tailswap.jar"));
        assertThat(ours)
                .contains("io/tailswap/shaded/protobuf/Message.class")
                .noneMatch(name -> name.startsWith("META-INF/services/javax."));
        String sparkJars = Files.readString(LocalCluster.CHECKOUT.resolve("deploy/target/spark.classpath"));
        assertThat(sparkJars).contains("spark-core", "protobuf-java").doesNotContain("ortools", "picocli");
        for (String jar : sparkJars.strip().split(":", -1)) {
            assertThat(entriesOf(Path.of(jar))).as(jar).noneMatch(ours::contains);
        }
    }

    private static Set<String> entriesOf(Path jar) throws IOException {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            return zip.stream()
                    .map(ZipEntry::getName)
                    .filter(name -> name.endsWith(".class") || name.matches("META-INF/services/.+"))
                    .collect(Collectors.toSet());
        }
    }
}
