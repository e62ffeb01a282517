package app.reprise.ui.common;

import static org.assertj.core.api.Assertions.assertThat;

import app.reprise.model.need.Spared;
import com.ibm.icu.text.PluralRules;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class TranslationTest {
    private static final Map<String, String> ENGLISH =
            Translation.of(Language.ENGLISH).patterns();
    private static final Map<String, String> CAUSES = Translation.read("/app/reprise/ui/causes");
    private static final Set<String> SAME_EVERYWHERE =
            Set.of("app.name", "about.version", "export.name", "TagField.BPM", "TagField.ISRC");
    private static final Pattern ARGUMENT = Pattern.compile("\\{(\\d)[c,}]");

    /** Where the engine words a cause that the window can show. */
    private static final Pattern CAUSE_IN_THE_SOURCE = Pattern.compile(
            "(?:new (?:RefusedException|AudioException|DatabaseException|Notice)|Notice\\.of|skipped(?:\\(\\))?\\.add|unreadableFolder|String [A-Z_]+ =\\s*(?=\"[a-z]+ [a-z]+ ))((?:\"(?:\\\\.|[^\"\\\\])*+\"|[^;\"])*+);");

    /** The window shows none of these, or only within a cause that is translated as a whole. */
    private static final Set<String> NEVER_SHOWN = Set.of(
            "unknown audio format:",
            "Cannot list {}: {}",
            "a stream cannot be read twice",
            "it is on a network drive",
            "its volume cannot be found",
            "network and removable drives have no Recycle Bin",
            "you have no Recycle Bin on",
            "is not a volume of this computer",
            "the Recycle Bin is turned off on",
            "the Recycle Bin on",
            "is too small for it");

    @AfterEach
    void backToEnglish() {
        Text.use(Language.ENGLISH);
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "ENGLISH")
    void everyTextIsThereWithItsPlaceholders(Language language) {
        Map<String, String> own = Translation.ownPatterns(language);
        Stream<String> withWords = ENGLISH.keySet().stream()
                .filter(key -> ENGLISH.get(key)
                                .replaceAll("\\{\\d(,number[^}]*)?}", "")
                                .matches(".*\\p{L}.*")
                        && !SAME_EVERYWHERE.contains(key));

        assertThat(own.keySet())
                .containsExactlyInAnyOrderElementsOf(
                        Stream.concat(withWords, CAUSES.keySet().stream()).toList());
        Translation translation = Translation.of(language);
        Map<String, String> german = Translation.ownPatterns(Language.GERMAN);
        assertThat(own).allSatisfy((key, pattern) -> {
            assertThat(translation.get(key, 2, 2, 2, 2)).as(key).doesNotContain("{", "}");
            assertThat(arguments(pattern))
                    .as(key)
                    .isEqualTo(CAUSES.containsKey(key) ? arguments(german.get(key)) : arguments(ENGLISH.get(key)));
        });
        CAUSES.forEach((key, english) -> assertThat(english.split("\\|", -1))
                .as(key)
                .allMatch(one -> arguments(one).containsAll(arguments(own.get(key)))));
    }

    @ParameterizedTest
    @EnumSource(names = {"RUSSIAN", "POLISH"})
    void aPluralHasEveryFormOfItsLanguage(Language language) {
        Set<String> forms = PluralRules.forLocale(language.locale()).getKeywords();

        assertThat(Translation.ownPatterns(language).values())
                .filteredOn(pattern -> pattern.contains("one{"))
                .isNotEmpty()
                .allMatch(pattern -> forms.stream().allMatch(form -> pattern.contains(form + "{")));
    }

    @Test
    void pluralsSizesAndDatesFollowTheLanguage() {
        Text.use(Language.RUSSIAN);
        assertThat(Stream.of(1, 3, 11, 21, 25).map(Text::files))
                .containsExactly("1 файл", "3 файла", "11 файлов", "21 файл", "25 файлов");
        assertThat(Figures.size(1_234_000)).isEqualTo("1,2 МБ");
        Text.use(Language.GERMAN);
        assertThat(Text.files(12_000)).isEqualTo("12.000 Dateien");
        assertThat(Names.date(Instant.parse("2020-03-15T12:00:00Z"))).matches("1[56]\\.03\\.2020.*");
    }

    @Test
    void theEnginesCausesAreTranslatedWithTheirNamesAsTheyAre() {
        Text.use(Language.GERMAN);

        assertThat(EngineText.cause("the file to keep, /m/it's {0}, a.flac, cannot be read: permission denied"))
                .isEqualTo("die zu behaltende Datei /m/it's {0}, a.flac lässt sich nicht lesen: Zugriff verweigert");
        assertThat(EngineText.cause("it has changed since the scan"))
                .isEqualTo("die Datei hat sich seit der Suche geändert");
        assertThat(EngineText.cause(
                        Spared.Reason.PLAYLIST.with("/p.m3u", "it is read-only").detail()))
                .endsWith("/p.m3u nennt sie und lässt sich nicht reparieren: sie ist schreibgeschützt");
        assertThat(EngineText.of(Spared.Reason.ALBUM.with("permission denied"))).contains("permission denied");
        assertThat(EngineText.cause("it is something that the system said"))
                .isEqualTo("it is something that the system said");
    }

    @Test
    void everyCauseInTheEngineIsInTheCatalogue() throws IOException {
        List<String> known = Stream.concat(CAUSES.values().stream(), ENGLISH.values().stream())
                .toList();
        List<String> unknown = new ArrayList<>();
        Text.use(Language.GERMAN);
        try (Stream<Path> files = Files.walk(Path.of("src/main/java/app/reprise"))) {
            for (Path file : files.filter(file ->
                            Files.isRegularFile(file) && !file.toString().matches(".*[/\\\\](cli|report|ui)[/\\\\].*"))
                    .toList()) {
                CAUSE_IN_THE_SOURCE
                        .matcher(Files.readString(file))
                        .results()
                        .flatMap(statement -> Pattern.compile("\"([^\"]*)\"")
                                .matcher(statement.group(1))
                                .results())
                        .map(literal -> literal.group(1))
                        .filter(words -> words.matches(".*\\w \\w.*") && !NEVER_SHOWN.contains(words.strip()))
                        .filter(words -> known.stream()
                                        .noneMatch(pattern -> pattern.contains(
                                                words.replaceFirst("^,", "").strip()))
                                && EngineText.cause(words + "x").equals(words + "x")
                                && EngineText.cause(words).equals(words))
                        .forEach(unknown::add);
            }
        }

        assertThat(unknown).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"de-AT,GERMAN", "pt-PT,PORTUGUESE", "zh-SG,CHINESE", "zh-Hans-HK,CHINESE", "zh-TW,ENGLISH", "fi,ENGLISH"
    })
    void theSystemsLanguageGetsItsNearestTranslation(String tag, Language language) {
        assertThat(Language.of(Locale.forLanguageTag(tag))).isEqualTo(language);
    }

    private static Set<String> arguments(String pattern) {
        return ARGUMENT.matcher(pattern).results().map(match -> match.group(1)).collect(Collectors.toSet());
    }
}
