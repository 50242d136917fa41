package io.tailswap.internal.files.page;

import com.google.javascript.jscomp.AbstractCommandLineRunner;
import com.google.javascript.jscomp.CheckLevel;
import com.google.javascript.jscomp.Compiler;
import com.google.javascript.jscomp.CompilerOptions;
import com.google.javascript.jscomp.DiagnosticGroups;
import com.google.javascript.jscomp.SortingErrorManager;
import com.google.javascript.jscomp.SourceFile;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.logging.Level;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Runs Closure Compiler's checks on scripts that share their globals, in a browser that has loaded d3. */
final class ScriptLinter {
    private static final Pattern GLOBAL = Pattern.compile("(?m)^(?:(?:async )?function|class|const|let|var) ([\\w$]+)");

    private final SourceFile environment;

    /** Only the names of the browser's globals are kept, since parsing their whole description is slow. */
    ScriptLinter() throws IOException {
        Compiler.setLoggingLevel(Level.OFF);
        Set<String> globals = new TreeSet<>(Set.of("d3"));
        for (SourceFile file : AbstractCommandLineRunner.getBuiltinExterns(CompilerOptions.Environment.BROWSER)) {
            globals.addAll(globalsIn(file.getCode()));
        }
        environment = SourceFile.fromCode("browser", "var " + String.join(", ", globals) + ";");
    }

    /** The names that are declared at the start of a line. */
    static List<String> globalsIn(String code) {
        return GLOBAL.matcher(code).results().map(match -> match.group(1)).toList();
    }

    /** Each fault, with its file and line. The scripts are in the order in which they run. */
    List<String> faultsIn(List<SourceFile> scripts) {
        Compiler compiler = new Compiler(new SortingErrorManager(Set.of()));
        compiler.compile(List.of(environment), scripts, options());
        return Stream.concat(compiler.getErrors().stream(), compiler.getWarnings().stream())
                .map(fault -> fault.getSourceName() + ":" + fault.getLineno() + ": " + fault.getDescription())
                .toList();
    }

    /** Types are not checked, since the scripts declare none. */
    private static CompilerOptions options() {
        CompilerOptions options = new CompilerOptions();
        options.setLanguage(CompilerOptions.LanguageMode.ECMASCRIPT_NEXT);
        options.setChecksOnly(true);
        options.setContinueAfterErrors(true);
        options.setCheckSymbols(true);
        options.setCheckSuspiciousCode(true);
        Stream.of(
                        DiagnosticGroups.CHECK_VARIABLES,
                        DiagnosticGroups.UNDEFINED_VARIABLES,
                        DiagnosticGroups.UNUSED_LOCAL_VARIABLE,
                        DiagnosticGroups.CHECK_USELESS_CODE,
                        DiagnosticGroups.SUSPICIOUS_CODE,
                        DiagnosticGroups.CHECK_REGEXP,
                        DiagnosticGroups.ES5_STRICT,
                        DiagnosticGroups.CONST)
                .forEach(group -> options.setWarningLevel(group, CheckLevel.WARNING));
        options.setWarningLevel(DiagnosticGroups.CHECK_TYPES, CheckLevel.OFF);
        return options;
    }
}
