package io.tailswap.internal.data.scenarios;

import static org.assertj.core.api.Assertions.assertThat;

import io.tailswap.internal.files.problem.InputException;
import io.tailswap.internal.files.problem.InputLimit;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Reads oversized scenarios, and one that is just within the limits, in a separate JVM with a 512 MiB heap. */
class LimitsTest {
    private static final String HEADER = "flight,origin,destination,departure,arrival,aircraft\n";

    @TempDir
    Path root;

    private final Map<Path, String> outcomes = new LinkedHashMap<>();

    @Test
    void refusesClearlyInASmallHeap() throws IOException, InterruptedException {
        addLargeFiles();
        scenario(InputLimit.FLIGHTS.fault(), "", flights(InputLimit.FLIGHTS.most() + 1, 20));
        scenario(InputLimit.AIRCRAFT.fault(), "", flights(InputLimit.AIRCRAFT.most() + 1, 1));
        scenario(InputLimit.DELAY_ARCS.fault(), "recovery: {delay_step: 1, max_delay: 20000}", flights(500, 5));
        scenario(InputLimit.ROW_LENGTH.fault(), "", HEADER + "\"" + "x\n".repeat(100_000));
        scenario(InputLimit.VALUE_LENGTH.fault(), "", HEADER + "x".repeat(2000));
        scenario(
                "Reading stopped after 100 errors",
                "input: {times: local}",
                flights(5000, 1).replaceAll("F(\\d+),A", "F$1,A$1"));
        scenario(InputLimit.YAML_BYTES.fault(), "#\n".repeat(1 << 20), flights(1, 1));
        scenario("Nesting Depth exceeded", "a: " + "[".repeat(10_000), flights(1, 1));
        scenario(InputLimit.YAML_KEYS.fault(), aliasBomb(), flights(1, 1));
        Path full = scenario("read 100000 flights", "", flights(InputLimit.FLIGHTS.most(), 10));
        Files.writeString(
                full.resolve("traffic.csv"),
                "airport,movement,time\n" + "A,arrival,2026-05-04T06:00Z\n".repeat(InputLimit.TRAFFIC.most()));

        List<String> printed = readInSmallHeap();

        assertThat(printed)
                .zipSatisfy(
                        outcomes.values(), (line, outcome) -> assertThat(line).contains(outcome));
    }

    private void addLargeFiles() throws IOException {
        Path gzip = scenario(InputLimit.FILE_BYTES.fault(), "", flights(1, 1)).resolve("traffic.csv.gz");
        // Gzip members may follow one another, so one small member repeated inflates to 4 GiB.
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(gzip))) {
            fill(out, 1);
        }
        Files.writeString(
                gzip, Files.readString(gzip, StandardCharsets.ISO_8859_1).repeat(4096), StandardCharsets.ISO_8859_1);
        Path workbook =
                scenario(InputLimit.WORKBOOK_BYTES.fault(), "", flights(1, 1)).resolve("traffic.xlsx");
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(workbook))) {
            out.setLevel(1);
            out.putNextEntry(new ZipEntry("[Content_Types].xml"));
            out.putNextEntry(new ZipEntry("xl/sharedStrings.xml"));
            fill(out, 600);
        }
    }

    private List<String> readInSmallHeap() throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx512m",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Child.class.getName()));
        outcomes.keySet().forEach(folder -> command.add(folder.toString()));
        Path output = root.resolve("output");
        Path errors = root.resolve("errors");
        Process child = new ProcessBuilder(command)
                .redirectOutput(output.toFile())
                .redirectError(errors.toFile())
                .start();
        try {
            assertThat(child.waitFor(3, TimeUnit.MINUTES)).isTrue();
            assertThat(child.exitValue()).as(Files.readString(errors)).isZero();
        } finally {
            child.destroyForcibly();
        }
        return Files.readAllLines(output);
    }

    private Path scenario(String outcome, String yaml, String flights) throws IOException {
        Path folder = Files.createDirectory(root.resolve("case-" + outcomes.size()));
        Files.writeString(folder.resolve("scenario.yaml"), yaml);
        Files.writeString(folder.resolve("flights.csv"), flights);
        outcomes.put(folder, outcome);
        return folder;
    }

    private static String flights(int count, int perAircraft) {
        StringBuilder text = new StringBuilder(HEADER);
        for (int flight = 0; flight < count; flight++) {
            int leg = flight % perAircraft;
            String hour = "2026-05-04T" + LocalTime.of(leg, 0).toString().substring(0, 3);
            text.append("F" + flight + (leg % 2 == 0 ? ",A,B," : ",B,A,") + hour + "00," + hour + "30,T"
                    + flight / perAircraft + "\n");
        }
        return text.toString();
    }

    private static String aliasBomb() {
        StringBuilder yaml = new StringBuilder("a0: &a0 [x, x, x, x, x, x, x, x, x]\n");
        for (int level = 1; level < 9; level++) {
            yaml.append("a%s: &a%s [%s]\n".formatted(level, level, ("*a" + (level - 1) + ",").repeat(9)));
        }
        return yaml.toString();
    }

    private static void fill(OutputStream out, int mebibytes) throws IOException {
        byte[] block = "x".repeat(1 << 20).getBytes(StandardCharsets.US_ASCII);
        for (int i = 0; i < mebibytes; i++) {
            out.write(block);
        }
    }

    /** Prints one line for each folder. */
    static final class Child {
        private Child() {}

        public static void main(String[] folders) {
            for (String folder : folders) {
                try {
                    System.out.println("read "
                            + ScenarioReader.read(Path.of(folder))
                                    .scenario()
                                    .flights()
                                    .size() + " flights");
                } catch (InputException refusal) {
                    System.out.println(refusal.problems());
                }
            }
        }
    }
}
