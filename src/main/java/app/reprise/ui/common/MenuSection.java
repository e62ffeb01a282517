package app.reprise.ui.common;

import java.util.EnumSet;
import java.util.Set;

/** The menus, each a run of {@link Command}'s constants. */
public enum MenuSection {
    FILE(Command.ADD_FOLDER, Command.QUIT),
    REVIEW(Command.NEXT_ITEM, Command.UNDO),
    LISTEN(Command.PLAY, Command.SPECTROGRAM),
    VIEW(Command.SEARCH, Command.HEALTH),
    HELP(Command.KEYS, Command.ABOUT);

    private final Command first;
    private final Command last;

    MenuSection(Command first, Command last) {
        this.first = first;
        this.last = last;
    }

    public Set<Command> commands() {
        return EnumSet.range(first, last);
    }
}
