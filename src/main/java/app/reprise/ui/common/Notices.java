package app.reprise.ui.common;

import app.reprise.support.Cause;
import app.reprise.support.DatabaseException;
import app.reprise.support.system.Causes;
import java.io.IOException;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The one message that the window shows at a time. Failures become a sentence here and a stack trace in the log. */
public final class Notices {
    private static final Logger LOG = LoggerFactory.getLogger(Notices.class);

    public record Notice(String sentence, boolean isProblem) {}

    private final ObjectProperty<Optional<Notice>> current = new SimpleObjectProperty<>(Optional.empty());

    public ObservableValue<Optional<Notice>> current() {
        return current;
    }

    public void inform(String sentence) {
        current.set(Optional.of(new Notice(sentence, false)));
    }

    public void warn(String sentence) {
        current.set(Optional.of(new Notice(sentence, true)));
    }

    public void fail(Throwable failure) {
        warn(explain(failure));
    }

    public void dismiss() {
        current.set(Optional.empty());
    }

    /** Logs the failure, and returns it as a sentence. */
    public static String explain(Throwable failure) {
        LOG.error("An action failed", failure);
        if (failure instanceof DatabaseException database) {
            return cause(database.why());
        }
        if (failure instanceof IOException file) {
            return Text.get("error.file", EngineText.of(Causes.of(file)));
        }
        return Text.get(failure instanceof OutOfMemoryError ? "error.memory" : "error.unexpected");
    }

    public static String cause(Cause cause) {
        return sentence(EngineText.of(cause));
    }

    public static String sentence(String phrase) {
        String capitalised = phrase.isEmpty() ? "" : Character.toUpperCase(phrase.charAt(0)) + phrase.substring(1);
        String stop = Text.language().hasHanCharacters() ? "。" : ".";
        return capitalised.endsWith(".") || capitalised.endsWith(stop) ? capitalised : capitalised + stop;
    }
}
