package app.reprise.model;

import java.text.MessageFormat;
import java.util.Locale;
import java.util.ResourceBundle;

/** The engine's explanations in plain English, each under the name of an enum's constant. */
public final class Sentences {
    private static final ResourceBundle BUNDLE = ResourceBundle.getBundle("app.reprise.model.sentences", Locale.ROOT);

    private Sentences() {}

    public static String of(Enum<?> key, Object... arguments) {
        String pattern = BUNDLE.getString(key.getDeclaringClass().getSimpleName() + "." + key.name());
        return new MessageFormat(pattern, Locale.ROOT).format(arguments);
    }
}
