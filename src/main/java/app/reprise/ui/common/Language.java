package app.reprise.ui.common;

import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;

/** The languages of the window, each with its own name for itself. */
public enum Language {
    ENGLISH("en", "English"),
    GERMAN("de", "Deutsch"),
    SPANISH("es", "Español"),
    FRENCH("fr", "Français"),
    ITALIAN("it", "Italiano"),
    POLISH("pl", "Polski"),
    PORTUGUESE("pt-BR", "Português (Brasil)"),
    RUSSIAN("ru", "Русский"),
    JAPANESE("ja", "日本語"),
    CHINESE("zh-CN", "简体中文");

    /** They write Traditional Chinese. */
    private static final Set<String> TRADITIONAL = Set.of("TW", "HK", "MO");

    private final String tag;
    private final String ownName;

    Language(String tag, String ownName) {
        this.tag = tag;
        this.ownName = ownName;
    }

    /** English for one that has no translation. */
    public static Language of(Locale locale) {
        return Stream.of(values())
                .filter(language -> language.locale().getLanguage().equals(locale.getLanguage()))
                .filter(language -> language != CHINESE
                        || locale.getScript().equals("Hans")
                        || !(locale.getScript().equals("Hant") || TRADITIONAL.contains(locale.getCountry())))
                .findFirst()
                .orElse(ENGLISH);
    }

    public Locale locale() {
        return Locale.forLanguageTag(tag);
    }

    public String ownName() {
        return ownName;
    }

    public boolean hasHanCharacters() {
        return this == JAPANESE || this == CHINESE;
    }
}
