package io.tailswap.internal;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.properties.HasModifiers;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

/** Checks every package against a table of what it may use. */
class ArchitectureTest {
    private static final String INTERNAL = "io.tailswap.internal.";
    private static final String API = "io.tailswap.api";

    /**
     * Module, package, and what it may use beside the JDK: our packages, then libraries. A name stands for its
     * sub-packages too, unless they have a row of their own.
     */
    private static final List<Row> TABLE = """
            common   model             maths math
            common   maths             math
            common   maths.calibration maths math
            common   maths.search      maths math
            common   maths.tuning      maths maths.search math
            common   data.generation   maths model
            common   data.estimation   maths model math
            executor simulator         maths model math
            executor solver
            executor planner           maths model simulator solver
            executor improvement       maths maths.search model simulator solver
            executor tasks             improvement maths maths.search maths.tuning model simulator disk
            executor tasks.planning    planner model tasks
            executor tasks.replay          improvement maths maths.search model planner simulator tasks
            executor hangar                maths solver
            executor tasks.spark       maths maths.search tasks spark scala
            driver   files             disk hadoop csv xml xls yaml jackson
            driver   cluster           maths tasks tasks.spark disk spark scala
            driver   data.records      files disk
            driver   data.scenarios    files model disk yaml
            driver   data.imports      data.records data.scenarios files model disk
            driver   data.fit          cluster data.estimation data.records data.scenarios files model disk spark
            driver   recovery          cluster data.scenarios files improvement maths maths.search model planner recovery.solvers simulator tasks disk jackson
            driver   recovery.solvers  planner solver ortools ojalgo
            driver   studies           cluster data.generation data.scenarios files improvement maths maths.search maths.tuning model planner recovery simulator tasks tasks.planning tasks.spark disk jackson math spark hadoop
            driver   studies.backtest  cluster data.estimation data.fit data.imports files improvement maths maths.calibration maths.search model recovery simulator studies.monitor disk jackson spark
            driver   studies.monitor   cluster data.scenarios files improvement maths maths.calibration maths.search model recovery simulator disk jackson
            driver   studies.replay        files maths model recovery tasks.replay disk
            driver   studies.hangar        cluster data.scenarios files hangar maths recovery solver disk
            driver   console               cluster data.scenarios files maths model planner recovery simulator disk http jackson
            driver   cli                   hangar recovery.solvers solver studies.hangar console studies.replay tasks tasks.replay cluster data.estimation data.fit data.generation data.imports data.scenarios files improvement maths maths.calibration maths.search maths.tuning model planner recovery studies studies.backtest studies.monitor tasks.planning disk picocli progressbar
            driver   api               cluster data.scenarios files improvement maths maths.search model planner recovery disk
            """.lines().map(Row::parse).toList();

    private static final Map<String, List<String>> LIBRARIES = Map.ofEntries(
            Map.entry("disk", List.of("java.nio.file.", "java.io.File", "java.io.RandomAccessFile")),
            Map.entry("math", List.of("org.apache.commons.math3.")),
            Map.entry("ojalgo", List.of("org.ojalgo.")),
            Map.entry("spark", List.of("org.apache.spark.")),
            Map.entry("hadoop", List.of("org.apache.hadoop.")),
            Map.entry("scala", List.of("scala.")),
            Map.entry("ortools", List.of("com.google.ortools.")),
            Map.entry("protobuf", List.of("com.google.protobuf.")),
            Map.entry("csv", List.of("org.apache.commons.csv.")),
            Map.entry("xml", List.of("javax.xml.stream.")),
            Map.entry("xls", List.of("org.apache.poi.")),
            Map.entry("yaml", List.of("org.yaml.snakeyaml.")),
            Map.entry("jackson", List.of("com.fasterxml.jackson.")),
            Map.entry("http", List.of("com.sun.net.httpserver.")),
            Map.entry("picocli", List.of("picocli.")),
            Map.entry("progressbar", List.of("me.tongfei.progressbar.")));

    private static final Map<String, Set<String>> MODULE_BANS = Map.of(
            "common", Set.of("spark", "scala", "disk", "ortools", "picocli"),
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

    /** The API is left out, because it gives some internal classes a public counterpart of the same name. */
    @Test
    void noTwoInternalClassesShareAName() {
        Map<String, List<String>> packagesByName = CLASSES.stream()
                .filter(type -> type.getName().startsWith(INTERNAL) && type.isTopLevelClass())
                .filter(type -> !type.getSimpleName().equals("package-info"))
                .collect(groupingBy(JavaClass::getSimpleName, mapping(JavaClass::getPackageName, toList())));
        assertThat(packagesByName.entrySet())
                .filteredOn(name -> name.getValue().size() > 1)
                .isEmpty();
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

    /** The name under which the table lists a class. Empty if every package may use it. */
    private static Optional<String> partOf(JavaClass type) {
        String name = type.getName();
        if (name.startsWith(INTERNAL)) {
            return TABLE.stream()
                    .map(Row::name)
                    .filter(row -> name.startsWith(INTERNAL + row + "."))
                    .max(Comparator.comparingInt(String::length))
                    .or(() -> Optional.of(type.getPackageName()));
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
