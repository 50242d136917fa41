package io.tailswap.internal.files.page;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.javascript.jscomp.SourceFile;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/**
 * Lints the scripts of every page together, as that page loads them. A page is any static field of type {@link Page}.
 * The checks profile runs this class; the ordinary tests do not.
 */
class PageScriptsLint {
    private static final Path DRIVER = Path.of(System.getProperty("tailswap.root"), "driver");

    private static List<Script> scripts;
    private static List<List<Script>> pages;

    private record Script(String name, String code) {
        SourceFile source() {
            return SourceFile.fromCode(name, code);
        }
    }

    @BeforeAll
    static void findScriptsAndPages() throws IOException, IllegalAccessException {
        Path resources = DRIVER.resolve("src/main/resources");
        scripts = new ArrayList<>();
        try (Stream<Path> paths = Files.walk(resources)) {
            for (Path file :
                    paths.filter(path -> path.toString().endsWith(".js")).toList()) {
                scripts.add(new Script(resources.relativize(file).toString(), Files.readString(file)));
            }
        }
        pages = new ArrayList<>();
        for (Field field : pageFields()) {
            field.setAccessible(true);
            String html = ((Page) field.get(null)).html(Map.of());
            pages.add(scripts.stream()
                    .filter(script -> html.contains(script.code()))
                    .sorted(Comparator.comparingInt(script -> html.indexOf(script.code())))
                    .toList());
        }
    }

    @Test
    void everyScriptIsOnAPage() {
        assertThat(scripts)
                .isNotEmpty()
                .filteredOn(script -> pages.stream().noneMatch(page -> page.contains(script)))
                .extracting(Script::name)
                .isEmpty();
    }

    @Test
    void noPageHasAFault() throws IOException {
        ScriptLinter linter = new ScriptLinter();
        Set<String> faults = new TreeSet<>();
        pages.forEach(page ->
                faults.addAll(linter.faultsIn(page.stream().map(Script::source).toList())));
        assertThat(faults).isEmpty();
    }

    /** The linter sees one page at a time, so it cannot tell this of a shared script. */
    @Test
    void everyGlobalIsUsedOnSomePage() {
        List<String> unused = scripts.stream()
                .flatMap(script -> ScriptLinter.globalsIn(script.code()).stream()
                        .filter(name -> pages.stream().noneMatch(page -> page.contains(script) && uses(page, name)))
                        .map(name -> script.name() + ": " + name))
                .toList();
        assertThat(unused).isEmpty();
    }

    @Test
    void theLinterFindsFaults() throws IOException {
        String code = """
                function draw(rows) {
                  const spare = 1;
                  const fixed = 2;
                  fixed = missing(rows);
                  return {width: fixed, width: 3};
                  rows.pop();
                }
                """;
        assertThat(String.join("\n", new ScriptLinter().faultsIn(List.of(SourceFile.fromCode("bad.js", code)))))
                .contains("bad.js:2:", "constant fixed", "missing is undeclared", "bad.js:5:", "bad.js:6:");
    }

    private static boolean uses(List<Script> page, String name) {
        Pattern word = Pattern.compile("\\b" + Pattern.quote(name) + "\\b");
        long mentions = page.stream()
                .flatMap(script -> word.matcher(script.code()).results())
                .count();
        return mentions > 1;
    }

    private static List<Field> pageFields() {
        return new ClassFileImporter()
                .importPath(DRIVER.resolve("target/classes")).stream()
                        .flatMap(type -> type.getFields().stream())
                        .filter(field -> field.getRawType().isEquivalentTo(Page.class))
                        .map(field -> field.reflect())
                        .filter(field -> Modifier.isStatic(field.getModifiers()))
                        .toList();
    }
}
