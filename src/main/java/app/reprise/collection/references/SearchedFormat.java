package app.reprise.collection.references;

import app.reprise.model.need.Spared;
import app.reprise.support.path.PathText;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** The projects and playlists that need every file which they name. The search for names reads them. */
enum SearchedFormat {
    ABLETON("Ableton Live", Spared.Reason.PROJECT, ".*\\.(al[sc]|ad[gv])"),
    REAPER("Reaper", Spared.Reason.PROJECT, ".*\\.rpp"),
    LMMS("LMMS", Spared.Reason.PROJECT, ".*\\.(mmpz?|xpf)"),
    HYDROGEN("Hydrogen", Spared.Reason.PROJECT, ".*\\.h2song|drumkit\\.xml"),
    REKORDBOX_DRIVE("Rekordbox", Spared.Reason.PROJECT, "export\\.pdb"),
    FOOBAR("foobar2000", Spared.Reason.LIBRARY_PLAYLIST, ".*\\.fpl"),
    AIMP("AIMP", Spared.Reason.LIBRARY_PLAYLIST, ".*\\.aimppl4?"),
    SMIL("SMIL", Spared.Reason.LIBRARY_PLAYLIST, ".*\\.smil"),
    JELLYFIN("Jellyfin", Spared.Reason.LIBRARY_PLAYLIST, "playlist\\.xml");

    private static final List<SearchedFormat> ALL = List.of(values());

    private final String program;
    private final Spared.Reason reason;
    private final Pattern name;

    SearchedFormat(String program, Spared.Reason reason, String name) {
        this.program = program;
        this.reason = reason;
        this.name = Pattern.compile("(?is)(?!\\._)(" + name + ")");
    }

    static Optional<SearchedFormat> of(Path file) {
        String fileName = PathText.nameOf(file);
        return ALL.stream()
                .filter(format -> format.name.matcher(fileName).matches())
                .findFirst();
    }

    String program() {
        return program;
    }

    Spared needIn(Path file) {
        return reason.with(program, PathText.of(file));
    }
}
