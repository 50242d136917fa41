package io.tailswap.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.tailswap.internal.fixture.RealData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The shell's side: the launcher as installed, with a script in Java's place that echoes its arguments, and completion. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
    @Test
    void findsItsFilesThroughALinkAndSpacesWithNoCache(@TempDir Path temp) throws Exception {
        Path root = install(temp, "17.0.9+9").toRealPath();
        Files.createSymbolicLink(temp.resolve("link"), Path.of("my tools/bin/tailswap"));
        Files.createFile(temp.resolve("cache"));

        Invocation run = bash(temp, "./link recover 'my day'");

        assertThat(run.err()).isEmpty();
        assertThat(run.out().lines())
                .startsWith("@" + root.resolve("conf/jvm.options"))
                .endsWith(root.resolve("lib/a.jar").toString(), Main.class.getName(), "recover", "my day");
    }

    @Test
    void rehearsesOnceAndOnlyForACommandThatSimulates(@TempDir Path temp) throws Exception {
        install(temp, "21+35");
        assertThat(bash(temp, "my*/bin/tailswap recover --help").err()).isEmpty();
        assertThat(bash(temp, "my*/bin/tailswap recover day").err()).contains("Preparing");
        assertThat(bash(temp, "my*/bin/tailswap recover day").err()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"ANSI_X3.4-1968, C.UTF-8", "ISO-8859-1, POSIX"})
    void onlyAnAsciiLocaleIsReplaced(String encoding, String used, @TempDir Path temp) throws Exception {
        install(temp, "17");
        Files.writeString(temp.resolve("jdk/bin/java"), "echo $LC_ALL\n", StandardOpenOption.APPEND);
        Path locale = Files.writeString(
                temp.resolve("jdk/bin/locale"), "#!/bin/sh\n[ $LC_ALL = C.UTF-8 ] && echo UTF-8 || echo " + encoding);
        assertThat(locale.toFile().setExecutable(true)).isTrue();

        Invocation run = bash(temp, "LC_ALL=POSIX PATH=$JAVA_HOME/bin:$PATH my*/bin/tailswap --version");

        assertThat(run.out().lines()).endsWith(used);
    }

    @ParameterizedTest
    @CsvSource({"1.8.0_392-b08, jdk, is Java 8", "11.0.21+9, jdk, is Java 11", "17, absent, Java was not found"})
    void explainsAnUnusableJava(String version, String home, String message, @TempDir Path temp) throws Exception {
        install(temp, version);
        Invocation run = bash(temp, "JAVA_HOME=" + home + " my*/bin/tailswap --version");
        assertThat(run.status()).isEqualTo(ExitStatus.FAILED);
        assertThat(run.err()).contains(message, "Install Java 17");
    }

    @ParameterizedTest
    @CsvSource({"rec, recover", "recover --max, --max-plans", "plan --method d, direct"})
    void bashCompletes(String typed, String offered, @TempDir Path temp) throws Exception {
        Files.writeString(
                temp.resolve("script"), Invocation.done("completion", "bash").out());
        Invocation run = bash(temp, """
                source ./script
                COMP_LINE='tailswap %s' COMP_WORDS=($COMP_LINE) COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
                _complete_tailswap
                echo "${COMPREPLY[@]}"
                """.formatted(typed));
        assertThat(run.out().strip()).isEqualTo(offered);
    }

    private static Path install(Path temp, String javaVersion) throws IOException {
        Path root = temp.resolve("my tools");
        Files.createFile(Files.createDirectories(root.resolve("lib")).resolve("a.jar"));
        Files.copy(
                RealData.checkout().resolve("tailswap"),
                Files.createDirectories(root.resolve("bin")).resolve("tailswap"),
                StandardCopyOption.COPY_ATTRIBUTES);
        Path java = Files.writeString(
                Files.createDirectories(temp.resolve("jdk/bin")).resolve("java"), """
                #!/bin/sh
                if [ "$1" = -fullversion ]; then echo 'openjdk full version "%s"' >&2; else printf '%%s\\n' "$@"; fi
                """.formatted(javaVersion));
        assertThat(java.toFile().setExecutable(true)).isTrue();
        return root;
    }

    private static Invocation bash(Path temp, String script) throws IOException, InterruptedException {
        Path out = temp.resolve("out");
        Path err = temp.resolve("err");
        ProcessBuilder bash = new ProcessBuilder("bash", "-c", script)
                .directory(temp.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        bash.environment().put("JAVA_HOME", temp.resolve("jdk").toString());
        bash.environment().put("XDG_CACHE_HOME", temp.resolve("cache").toString());
        return new Invocation(bash.start().waitFor(), Files.readString(out), Files.readString(err));
    }
}
