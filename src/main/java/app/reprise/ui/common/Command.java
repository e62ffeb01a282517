package app.reprise.ui.common;

import static javafx.scene.input.KeyCombination.SHIFT_DOWN;
import static javafx.scene.input.KeyCombination.SHORTCUT_DOWN;

import java.util.Optional;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCodeCombination;
import javafx.scene.input.KeyCombination;
import org.jspecify.annotations.Nullable;

/** All that can be done from a menu or with a key. The menus and the list of keys in Help are made from it. */
public enum Command {
    ADD_FOLDER(KeyCode.O, SHORTCUT_DOWN),
    CHOOSE_LIBRARY,
    PROTECT_FOLDER,
    EXCLUDE_FOLDER,
    SCAN(KeyCode.R, SHORTCUT_DOWN),
    IMPORT(KeyCode.I, SHORTCUT_DOWN),
    FIND_IN_LIBRARY(KeyCode.L, SHORTCUT_DOWN),
    EXPORT_HTML(KeyCode.E, SHORTCUT_DOWN),
    EXPORT_CSV,
    EXPORT_JSON,
    SETTINGS(KeyCode.COMMA, SHORTCUT_DOWN),
    QUIT(KeyCode.Q, SHORTCUT_DOWN),
    NEXT_ITEM(KeyCode.DOWN),
    PREVIOUS_ITEM(KeyCode.UP),
    OPEN_ENTRY(KeyCode.O),
    NEXT_COPY(KeyCode.RIGHT),
    PREVIOUS_COPY(KeyCode.LEFT),
    KEEP(KeyCode.K),
    TOGGLE_MARK(KeyCode.M),
    KEEP_ALL(KeyCode.A),
    NOT_DUPLICATES(KeyCode.N),
    MARK_SHOWN(KeyCode.M, SHORTCUT_DOWN, SHIFT_DOWN),
    UNMARK_SHOWN(KeyCode.U, SHORTCUT_DOWN, SHIFT_DOWN),
    ACCEPT_SUGGESTIONS(KeyCode.A, SHORTCUT_DOWN, SHIFT_DOWN),
    TWO_FOLDERS(KeyCode.T, SHORTCUT_DOWN),
    STAYING(KeyCode.Y, SHORTCUT_DOWN),
    SHOW_IN_FOLDER(KeyCode.F),
    COPY_PATH(KeyCode.C),
    CLEAN_UP(KeyCode.ENTER, SHORTCUT_DOWN),
    UPGRADE(KeyCode.U, SHORTCUT_DOWN),
    CHECK_HEALTH(KeyCode.H),
    REPAIR(KeyCode.R),
    WIPE(KeyCode.W),
    UNDO(KeyCode.Z, SHORTCUT_DOWN),
    PLAY(KeyCode.SPACE),
    OTHER_COPY(KeyCode.B),
    SKIP_FORWARD(KeyCode.RIGHT, SHIFT_DOWN),
    SKIP_BACK(KeyCode.LEFT, SHIFT_DOWN),
    VOLUME_UP(KeyCode.UP, SHIFT_DOWN),
    VOLUME_DOWN(KeyCode.DOWN, SHIFT_DOWN),
    NEXT_DIFFERENCE(KeyCode.D),
    PLAY_RESIDUAL(KeyCode.X),
    SPECTROGRAM(KeyCode.S),
    SEARCH(KeyCode.F, SHORTCUT_DOWN),
    NEXT_TAB(KeyCode.T),
    LARGER_TEXT(KeyCode.EQUALS, SHORTCUT_DOWN),
    SMALLER_TEXT(KeyCode.MINUS, SHORTCUT_DOWN),
    DUPLICATES(KeyCode.DIGIT1, SHORTCUT_DOWN),
    ALBUMS(KeyCode.DIGIT2, SHORTCUT_DOWN),
    RELATED(KeyCode.DIGIT3, SHORTCUT_DOWN),
    SAME_TAGS(KeyCode.DIGIT4, SHORTCUT_DOWN),
    SKIPPED(KeyCode.DIGIT5, SHORTCUT_DOWN),
    HISTORY(KeyCode.DIGIT6, SHORTCUT_DOWN),
    HEALTH(KeyCode.DIGIT7, SHORTCUT_DOWN),
    KEYS(KeyCode.F1),
    SHOW_LOG,
    ABOUT;

    @SuppressWarnings("ImmutableEnumChecker") // JavaFX's key combinations are immutable.
    private final @Nullable KeyCombination key;

    Command() {
        key = null;
    }

    Command(KeyCode code, KeyCombination.Modifier... modifiers) {
        key = new KeyCodeCombination(code, modifiers);
    }

    public Optional<KeyCombination> key() {
        return Optional.ofNullable(key);
    }

    /** Whether its key would also type, or move the caret, in a text field. */
    public boolean hasTypingKey() {
        return key != null && key.getShortcut() == KeyCombination.ModifierValue.UP && this != KEYS;
    }

    public String keyText() {
        return key == null ? "" : key.getDisplayText().replace("↵", "Enter");
    }

    /** The name with the key, for a tooltip. */
    public String hint() {
        return key == null ? Text.of(this) : Text.get("command.hint", Text.of(this), keyText());
    }
}
