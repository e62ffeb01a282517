package app.reprise.ui.common;

import com.ibm.icu.text.MessageFormat;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.stream.Collectors;

/**
 * The texts of one language, as patterns of ICU's MessageFormat.
 *
 * @param locale for plurals, numbers and dates
 */
record Translation(Language language, Locale locale, Map<String, String> patterns) {
    private static final String MESSAGES = "/app/reprise/ui/messages";

    /** With the system's own way to write numbers and dates, where that is of the same language. */
    static Translation of(Language language) {
        Map<String, String> patterns = new HashMap<>(read("/app/reprise/model/sentences"));
        patterns.putAll(read(MESSAGES));
        if (language != Language.ENGLISH) {
            patterns.putAll(ownPatterns(language));
        }
        Locale system = Locale.getDefault(Locale.Category.FORMAT);
        return new Translation(
                language,
                system.getLanguage().equals(language.locale().getLanguage()) ? system : language.locale(),
                patterns);
    }

    static Map<String, String> ownPatterns(Language language) {
        return read(MESSAGES + "_" + language.locale().getLanguage());
    }

    static Map<String, String> read(String name) {
        Properties properties = new Properties();
        try (Reader text = new InputStreamReader(
                Objects.requireNonNull(Translation.class.getResourceAsStream(name + ".properties"), name),
                StandardCharsets.UTF_8)) {
            properties.load(text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return properties.stringPropertyNames().stream().collect(Collectors.toMap(key -> key, properties::getProperty));
    }

    String get(String key, Object... arguments) {
        String pattern = Objects.requireNonNull(patterns.get(key), key);
        return arguments.length == 0 ? pattern : new MessageFormat(pattern, locale).format(arguments);
    }
}
