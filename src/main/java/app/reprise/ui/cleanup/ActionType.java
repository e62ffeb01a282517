package app.reprise.ui.cleanup;

import app.reprise.cleanup.plan.Action;
import app.reprise.ui.common.Text;
import java.util.Locale;

/** The kinds of action, each with its own words. */
public enum ActionType {
    TRASH,
    MOVE,
    HARDLINK,
    REFLINK;

    static ActionType of(Action action) {
        return ofLabel(action.label());
    }

    public static ActionType ofLabel(String label) {
        return valueOf(label.toUpperCase(Locale.ROOT));
    }

    /** Such as "12 files moved to the trash". */
    public String done(int files) {
        return Text.part(this, "done", Text.files(files));
    }
}
