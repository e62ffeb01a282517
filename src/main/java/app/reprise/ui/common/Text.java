package app.reprise.ui.common;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;

/** All the words that the window shows, in the user's language. */
public final class Text {
    private static volatile Translation translation = Translation.of(Language.of(Locale.getDefault()));

    private Text() {}

    /** Before the window is built. */
    public static void use(Language language) {
        if (language != language()) {
            translation = Translation.of(language);
        }
    }

    public static Language language() {
        return translation.language();
    }

    /** For numbers and dates. */
    public static Locale locale() {
        return translation.locale();
    }

    public static String get(String key, Object... arguments) {
        return translation.get(key, arguments);
    }

    /** The text under the key {@code EnumName.CONSTANT}. */
    public static String of(Enum<?> value, Object... arguments) {
        return get(keyOf(value), arguments);
    }

    /** The longer text under the key {@code EnumName.CONSTANT.detail}. */
    public static String detail(Enum<?> value, Object... arguments) {
        return part(value, "detail", arguments);
    }

    /** The text under the key {@code EnumName.CONSTANT.part}. */
    public static String part(Enum<?> value, String part, Object... arguments) {
        return get(keyOf(value) + "." + part, arguments);
    }

    static boolean has(String key) {
        return translation.patterns().containsKey(key);
    }

    public static String files(long count) {
        return get("count.files", count);
    }

    /** The parts that are not blank, with a dot between them. */
    public static String join(String... parts) {
        return Arrays.stream(parts).filter(part -> !part.isBlank()).collect(Collectors.joining(" · "));
    }

    private static String keyOf(Enum<?> value) {
        return value.getDeclaringClass().getSimpleName() + "." + value.name();
    }
}
