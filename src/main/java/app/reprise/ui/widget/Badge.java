package app.reprise.ui.widget;

import app.reprise.model.verdict.MatchKind;
import java.util.Locale;
import javafx.scene.Node;
import javafx.scene.control.Label;

/** A few words in a tinted pill. The tint only repeats what the words say. */
public final class Badge extends Label {
    public enum Tone {
        NEUTRAL,
        ACCENT,
        GOOD,
        CAUTION;

        public static Tone of(MatchKind kind) {
            return switch (kind) {
                case IDENTICAL, SAME_AUDIO -> GOOD;
                case SAME_RECORDING -> ACCENT;
                case UNRELATED -> NEUTRAL;
                default -> CAUTION;
            };
        }

        /** Sets the pseudo-class by which the style sheet tints the node. */
        public void applyTo(Node node) {
            for (Tone tone : values()) {
                Ui.setState(node, tone.name().toLowerCase(Locale.ROOT), tone == this);
            }
        }
    }

    public Badge() {
        Boxes.rigid(Ui.styled(this, "badge"));
    }

    public void show(String text, Tone tone) {
        setText(text);
        tone.applyTo(this);
        Ui.show(this, !text.isEmpty());
    }
}
