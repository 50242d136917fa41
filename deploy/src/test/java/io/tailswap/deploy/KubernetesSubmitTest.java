package io.tailswap.deploy;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** deploy/kubernetes/submit, with small scripts in place of spark-submit and kubectl. */
class KubernetesSubmitTest {
    @TempDir
    Path home;

    @ParameterizedTest
    @CsvSource({
        "exit 0, echo Succeeded 0, 0, state Succeeded",
        "exit 0, echo Failed 2, 2, state Failed",
        "exit 0, echo Failed, 1, state Failed",
        "exit 0, echo Running, 1, state Running",
        "exit 0, exit 1, 1, cannot be read",
        "echo refused; exit 101, echo Succeeded 0, 101, refused"
    })
    void exitsWithTheDriversStatus(String submit, String kubectl, int status, String message)
            throws IOException, InterruptedException {
        program("spark-submit", "printf '%s\\n' \"$@\" >\"$SPARK_HOME/submitted\"; " + submit);
        // It knows only the pod that was submitted.
        program("kubectl", "grep -qx \"spark.kubernetes.driver.pod.name=$7\" \"$SPARK_HOME/submitted\" && " + kubectl);
        ProcessBuilder script = new ProcessBuilder(LocalCluster.CHECKOUT + "/deploy/kubernetes/submit", "check", "day");
        script.environment()
                .putAll(Map.of(
                        "PATH",
                        home.resolve("bin") + ":" + System.getenv("PATH"),
                        "SPARK_HOME",
                        home.toString(),
                        "API_SERVER",
                        "https://127.0.0.1:6443",
                        "IMAGE",
                        "tailswap"));

        assertThat(Child.start(script, home).ends(status)).contains(message);
    }

    private void program(String name, String body) throws IOException {
        Path file = Files.createDirectories(home.resolve("bin")).resolve(name);
        Files.writeString(file, "#!/bin/sh\n" + body + "\n");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwx------"));
    }
}
