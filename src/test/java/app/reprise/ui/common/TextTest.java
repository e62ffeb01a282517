package app.reprise.ui.common;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.ResourceBundle;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TextTest {
    /** Lower-case words with dots between them, but for the names of stored values, files and classes. */
    private static final Pattern KEY = Pattern.compile(
            "\"((?!window\\.|app\\.reprise|cause\\.|org\\.|user\\.|explorer\\.)[a-z][a-zA-Z]*(?:\\.[a-z][a-zA-Z]*)+)\"");

    private static final Pattern WORDS_IN_A_CONTROL = Pattern.compile(
            "(?:label|paragraph|[bB]utton|setText|menuItem|inform|warn|new \\w*(?:Label|Box|Item))\\(\\s*\"\\p{L}+[\" ]");

    private final ResourceBundle bundle = ResourceBundle.getBundle("app.reprise.ui.messages", Locale.ROOT);

    @Test
    void noKeyIsMissingOrUnused() throws IOException {
        Set<String> named =
                KEY.matcher(sources()).results().map(match -> match.group(1)).collect(Collectors.toSet());

        assertThat(bundle.keySet())
                .filteredOn(key -> Character.isLowerCase(key.charAt(0)) && !key.startsWith("tag."))
                .containsExactlyInAnyOrderElementsOf(named);
    }

    @Test
    void anEnumHasATextForEachOfItsConstantsAndNoOthers() {
        Map<String, List<String>> byEnum = bundle.keySet().stream()
                .filter(key -> Character.isUpperCase(key.charAt(0)))
                .collect(Collectors.groupingBy(key -> key.replaceFirst("\\.[A-Z_]+", ".*")));
        List<JavaClass> enums = new ClassFileImporter()
                        .importPackages(
                                "app.reprise.ui",
                                "app.reprise.model",
                                "app.reprise.importing",
                                "app.reprise.support",
                                "app.reprise.audio.tags")
                        .stream()
                        .filter(JavaClass::isEnum)
                        .toList();

        assertThat(byEnum)
                .isNotEmpty()
                .allSatisfy((pattern, keys) -> assertThat(enums)
                        .filteredOn(type -> pattern.startsWith(type.getSimpleName() + "."))
                        .anySatisfy(type -> assertThat(type.getEnumConstants())
                                .map(constant -> pattern.replace("*", constant.name()))
                                .containsExactlyInAnyOrderElementsOf(keys)));
    }

    @Test
    void everyTextCanBeFormatted() {
        assertThat(bundle.keySet())
                .allSatisfy(key -> assertThat(Text.get(key, 2, 2, 2, 2)).doesNotContain("{"));
    }

    @Test
    void noControlGetsItsWordsFromTheSource() throws IOException {
        assertThat(WORDS_IN_A_CONTROL.matcher(sources()).results().map(match -> match.group()))
                .isEmpty();
    }

    private static String sources() throws IOException {
        StringBuilder text = new StringBuilder();
        try (Stream<Path> files = Files.walk(Path.of("src/main/java/app/reprise/ui"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                text.append(Files.readString(file));
            }
        }
        return text.toString();
    }
}
