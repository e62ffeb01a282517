package app.reprise;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
    private static final List<String> LAYERS = List.of(
            "audio", "fingerprint", "match", "model", "quality", "store", "scan", "cleanup", "report", "cli", "ui");
    private static final JavaClasses SOURCE = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("app.reprise");

    @Test
    void aPackageUsesOnlyThoseBeforeIt() {
        for (int layer = 0; layer < LAYERS.size() - 1; layer++) {
            String[] later = LAYERS.stream()
                    .skip(layer + 1)
                    .map(ArchitectureTest::classesOf)
                    .toArray(String[]::new);
            noClasses()
                    .that()
                    .resideInAPackage(classesOf(LAYERS.get(layer)))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(later)
                    .check(SOURCE);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "org.bytedeco.., audio",
        "org.jaudiotagger.., audio",
        "java.sql.., store",
        "org.sqlite.., store",
        "javafx.., ui",
        "picocli.., cli",
        "app.reprise.cli.., cli"
    })
    void aLibraryIsUsedInOnePackage(String library, String owner) {
        noClasses()
                .that()
                .resideOutsideOfPackages(classesOf(owner), "app.reprise")
                .should()
                .dependOnClassesThat()
                .resideInAPackage(library)
                .check(SOURCE);
    }

    @Test
    void matchingKnowsNoFiles() {
        noClasses()
                .that()
                .resideInAPackage(classesOf("match"))
                .should()
                .dependOnClassesThat()
                .resideInAPackage("java.nio.file..")
                .check(SOURCE);
    }

    @Test
    void nothingUsesTheNetworkOrTarsosPipes() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .haveNameMatching(
                        "java\\.net\\.(http\\..*|Inet.*|.*Socket|.*URLConnection)|be\\.tarsos\\..*(Pipe.*|AudioDispatcherFactory)")
                .check(SOURCE);
    }

    private static String classesOf(String layer) {
        return "app.reprise." + layer + "..";
    }
}
