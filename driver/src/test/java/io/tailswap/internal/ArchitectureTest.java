package io.tailswap.internal;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.properties.HasModifiers;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

/** Holds every package to the table of what it may use. */
class ArchitectureTest {
    private static final String INTERNAL = "io.tailswap.internal.";
    private static final String API = "io.tailswap.api";

    /** Module, package, and what it may use beside the JDK: our packages, then libraries. Sub-packages share a row. */
    private static final List<Row> TABLE = """
            common   scenario     math
            common   plan         scenario
            common   random       math
            common   stats        math
            common   calibration  random math
            common   replication  random
            common   design       random math ojalgo
            common   search       design random replication stats math ojalgo
            executor simulation   plan random replication scenario stats math
            executor improvement  design plan random replication scenario search simulation stats
            executor holding      design improvement plan random replication scenario search simulation stats
            executor experiment   design improvement plan random replication scenario search simulation stats
            common   tuning       design random search stats math
            executor trial        experiment improvement search tuning files
            executor task         experiment replication search trial spark scala
            driver   io           plan scenario files hadoop csv xlsx yaml math
            common   generation   random scenario
            driver   records      io files
            driver   solver       ortools ojalgo
            driver   recovery     plan random replication scenario simulation solver
            driver   cluster      replication task files spark scala
            driver   run          cluster improvement plan random recovery replication scenario search simulation stats
            driver   report       improvement plan recovery run scenario search simulation stats jackson
            driver   preset       io search
            driver   campaign     cluster experiment generation improvement io plan preset random recovery report results run scenario search stats task files jackson spark hadoop
            driver   tune         campaign cluster experiment improvement io preset random recovery report run search stats task trial tuning files jackson math spark
            driver   results      cluster improvement io plan recovery report run scenario search stats files jackson
            driver   hold         cluster holding io plan random replication report results run scenario search simulation stats files jackson
            driver   monitor      calibration cluster improvement io plan random replication report results run scenario simulation stats files jackson
            driver   imports      io records scenario files
            common   estimation   design scenario stats math
            driver   fit          cluster estimation io records report scenario files spark
            driver   backtest     calibration cluster estimation fit holding imports io monitor plan random replication report results run scenario simulation stats files spark
            driver   cli          backtest calibration campaign cluster estimation fit generation hold holding imports improvement io monitor plan preset recovery results run scenario search stats tune tuning files picocli progressbar
            driver   api          cluster design improvement io plan random recovery replication results run scenario search stats files
            """.lines().map(Row::parse).toList();

    private static final Map<String, List<String>> LIBRARIES = Map.ofEntries(
            Map.entry("files", List.of("java.nio.file.", "java.io.File", "java.io.RandomAccessFile")),
            Map.entry("math", List.of("org.apache.commons.math3.")),
            Map.entry("ojalgo", List.of("org.ojalgo.")),
            Map.entry("spark", List.of("org.apache.spark.")),
            Map.entry("hadoop", List.of("org.apache.hadoop.")),
            Map.entry("scala", List.of("scala.")),
            Map.entry("ortools", List.of("com.google.ortools.")),
            Map.entry("protobuf", List.of("com.google.protobuf.")),
            Map.entry("csv", List.of("org.apache.commons.csv.")),
            Map.entry("xlsx", List.of("org.dhatim.fastexcel.")),
            Map.entry("yaml", List.of("org.yaml.snakeyaml.")),
            Map.entry("jackson", List.of("com.fasterxml.jackson.")),
            Map.entry("picocli", List.of("picocli.")),
            Map.entry("progressbar", List.of("me.tongfei.progressbar.")));

    private static final Map<String, Set<String>> MODULE_BANS = Map.of(
            "common", Set.of("spark", "scala", "files", "ortools", "picocli"),
            "executor", Set.of("ortools", "picocli"),
            "driver", Set.of());

    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .withImportOption(location -> !location.contains("-tests.jar"))
            .importPackages("io.tailswap");

    @Test
    void everyPackageUsesOnlyWhatItsRowLists() {
        SortedSet<String> unlisted = new TreeSet<>();
        for (JavaClass user : CLASSES) {
            Row row = rowOf(user);
            for (Dependency dependency : user.getDirectDependenciesFromSelf()) {
                partOf(dependency.getTargetClass().getBaseComponentType())
                        .filter(part -> !part.equals(row.name()) && !row.uses().contains(part))
                        .ifPresent(part -> unlisted.add(row.name() + " uses " + part + " in " + user.getSimpleName()));
            }
        }
        assertThat(unlisted).isEmpty();
    }

    @Test
    void everyPackageLiesInItsModuleAndKeepsThatModulesBans() {
        for (JavaClass member : CLASSES) {
            Row row = rowOf(member);
            assertThat(member.getSource().orElseThrow().getUri().toString()).contains("/" + row.module() + "/target/");
            assertThat(row.uses()).as(row.name()).noneMatch(MODULE_BANS.get(row.module())::contains);
        }
    }

    @Test
    void packagesFormNoCycle() {
        slices().matching(INTERNAL + "(**)").should().beFreeOfCycles().check(CLASSES);
    }

    @Test
    void everyPackageIsNullMarked() {
        assertThat(CLASSES)
                .allMatch(member -> member.getPackage().isAnnotatedWith(NullMarked.class), "in a @NullMarked package");
    }

    @Test
    void onlyTheCommandLinePrintsOrExits() {
        noClasses()
                .that()
                .resideOutsideOfPackage(INTERNAL + "cli")
                .should()
                .accessField(System.class, "out")
                .orShould()
                .accessField(System.class, "err")
                .orShould()
                .callMethod(System.class, "exit", int.class)
                .check(CLASSES);
    }

    @Test
    void theApiShowsOnlyItsOwnTypesAndTheJdks() {
        List<JavaClass> published = CLASSES.stream()
                .filter(type -> type.getPackageName().equals(API) && isVisible(type))
                .toList();
        assertThat(published).isNotEmpty();
        for (JavaClass type : published) {
            Set<JavaClass> shown = new HashSet<>(type.getAllRawSuperclasses());
            type.getInterfaces().forEach(parent -> shown.addAll(parent.getAllInvolvedRawTypes()));
            type.getMembers().stream()
                    .filter(ArchitectureTest::isVisible)
                    .forEach(member -> shown.addAll(member.getAllInvolvedRawTypes()));
            assertThat(shown)
                    .as(type.getName())
                    .allMatch(used ->
                            used.isPrimitive() || used.getName().startsWith("java.") || published.contains(used));
        }
    }

    private static boolean isVisible(HasModifiers element) {
        return !Collections.disjoint(element.getModifiers(), Set.of(JavaModifier.PUBLIC, JavaModifier.PROTECTED));
    }

    private static Row rowOf(JavaClass member) {
        String name = partOf(member).orElseThrow();
        return TABLE.stream()
                .filter(row -> row.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new AssertionError("the table has no row for " + name));
    }

    /** The word by which the table knows a class; none if every package may use it. */
    private static Optional<String> partOf(JavaClass type) {
        String name = type.getName();
        if (name.startsWith(INTERNAL)) {
            return Optional.of(name.substring(INTERNAL.length(), name.indexOf('.', INTERNAL.length())));
        }
        if (type.getPackageName().equals(API)) {
            return Optional.of("api");
        }
        boolean free = type.isPrimitive() || name.startsWith("java.") || name.startsWith("org.jspecify.");
        return LIBRARIES.entrySet().stream()
                .filter(library -> library.getValue().stream().anyMatch(name::startsWith))
                .map(Map.Entry::getKey)
                .findFirst()
                .or(() -> free ? Optional.empty() : Optional.of(type.getPackageName()));
    }

    private record Row(String module, String name, List<String> uses) {
        static Row parse(String line) {
            List<String> words = List.of(line.split(" +"));
            return new Row(words.get(0), words.get(1), words.subList(2, words.size()));
        }
    }
}
