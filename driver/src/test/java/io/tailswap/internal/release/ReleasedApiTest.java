package io.tailswap.internal.release;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A program that was written for the release still compiles and links. */
class ReleasedApiTest {
    @Test
    void theApiKeepsAllThatWasReleased() throws IOException {
        List<String> today = new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests()).importPackages("io.tailswap.api").stream()
                        .flatMap(type -> ApiListing.of(type.reflect()).stream())
                        .toList();
        Release.assertKept("api.txt", today);
    }

    @Test
    void theMainClassForSparkSubmitKeepsItsName() throws ReflectiveOperationException {
        int modifiers = Class.forName("io.tailswap.internal.cli.Main")
                .getMethod("main", String[].class)
                .getModifiers();
        assertThat(Modifier.isStatic(modifiers)).isTrue();
    }
}
