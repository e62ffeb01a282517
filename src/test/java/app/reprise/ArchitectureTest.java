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
    /** A name that ends in two dots takes in the packages below it. */
    private static final List<String> LAYERS = List.of(
            "support",
            "support.text",
            "support.path",
            "support.system",
            "support.work",
            "model",
            "model.track",
            "model.health",
            "model.verdict",
            "model.need",
            "model.tags",
            "model.result",
            "model.decision",
            "audio",
            "audio.io",
            "audio.ffmpeg",
            "audio.demux",
            "audio.decode",
            "audio.tags",
            "audio.edit",
            "fingerprint",
            "match",
            "match.index",
            "match.align",
            "match.search",
            "match.fullband",
            "match.verify",
            "match.group",
            "quality.source",
            "quality.measure",
            "quality.health",
            "quality.compare",
            "quality.keep",
            "store.rows",
            "store.sqlite",
            "store.cache",
            "store.index",
            "store.result",
            "store.user",
            "store",
            "collection.playlist",
            "collection.references",
            "collection.relink",
            "collection.albums",
            "collection",
            "scan.walk",
            "scan.read",
            "scan.nominate",
            "scan.compare",
            "scan.group",
            "scan.decide",
            "scan",
            "cleanup.disk",
            "cleanup.trash",
            "cleanup.plan",
            "cleanup.operation",
            "cleanup.action",
            "cleanup.check",
            "cleanup.repair",
            "cleanup.upgrade",
            "cleanup",
            "importing",
            "report",
            "cli.console",
            "cli.common",
            "cli.fingerprint",
            "cli.scan",
            "cli.cleanup",
            "cli",
            "ui..");

    private static final JavaClasses SOURCE = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("app.reprise");

    @Test
    void aPackageUsesOnlyThoseBeforeIt() {
        for (int layer = 0; layer < LAYERS.size() - 1; layer++) {
            String[] later = LAYERS.stream()
                    .skip(layer + 1)
                    .map(ArchitectureTest::packageOf)
                    .toArray(String[]::new);
            noClasses()
                    .that()
                    .resideInAPackage(packageOf(LAYERS.get(layer)))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(later)
                    .check(SOURCE);
        }
    }

    @Test
    void everyPackageHasItsPlace() {
        String[] all = LAYERS.stream().map(ArchitectureTest::packageOf).toArray(String[]::new);
        noClasses()
                .that()
                .resideOutsideOfPackage("app.reprise")
                .should()
                .resideOutsideOfPackages(all)
                .check(SOURCE);
    }

    @Test
    void theFrontsKnowNoDatabase() {
        noClasses()
                .that()
                .resideInAnyPackage(classesOf("cli"), classesOf("ui"), classesOf("report"))
                .should()
                .dependOnClassesThat()
                .resideInAPackage(classesOf("store"))
                .check(SOURCE);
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

    private static String packageOf(String layer) {
        return "app.reprise." + layer;
    }

    private static String classesOf(String layer) {
        return "app.reprise." + layer + "..";
    }
}
