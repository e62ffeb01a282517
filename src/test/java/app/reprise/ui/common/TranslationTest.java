package app.reprise.ui.common;

import static org.assertj.core.api.Assertions.assertThat;

import app.reprise.model.need.Spared;
import app.reprise.support.Failure;
import com.ibm.icu.text.PluralRules;
import java.time.Instant;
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
    private static final Map<String, List<Failure>> CAUSES = Stream.of(Failure.values())
            .filter(failure -> !failure.key().isEmpty())
            .collect(Collectors.groupingBy(failure -> "cause." + failure.key()));
    private static final Set<String> SAME_EVERYWHERE =
            Set.of("app.name", "about.version", "export.name", "tag.bpm", "tag.isrc");
    private static final Pattern ARGUMENT = Pattern.compile("\\{(\\d)[,}]");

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
        CAUSES.forEach((key, failures) -> assertThat(failures)
                .as(key)
                .allMatch(one -> arguments(one.english()).containsAll(arguments(own.get(key)))));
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

        assertThat(EngineText.of(
                        Failure.OF_KEPT.with("/m/it's {0}, a.flac", Failure.IS_UNREADABLE.with(Failure.DENIED.with()))))
                .isEqualTo("die zu behaltende Datei /m/it's {0}, a.flac lässt sich nicht lesen: Zugriff verweigert");
        assertThat(EngineText.of(Failure.OF_COPY.with(Failure.HAS_CHANGED.with())))
                .isEqualTo("die Datei hat sich seit der Suche geändert");
        assertThat(EngineText.of(Spared.Reason.PLAYLIST
                        .with("/p.m3u", Failure.READ_ONLY.with().stored())
                        .asCause()))
                .endsWith("/p.m3u nennt sie und lässt sich nicht reparieren: sie ist schreibgeschützt");
        assertThat(EngineText.of(Spared.Reason.ALBUM.with("permission denied"))).contains("permission denied");
        assertThat(EngineText.of(Failure.VERBATIM.with("it is something that the system said")))
                .isEqualTo("it is something that the system said");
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
