package app.reprise.collection.relink;

import app.reprise.collection.references.MpdSettings;
import app.reprise.collection.references.ReferenceFormat;
import app.reprise.support.Failure;
import app.reprise.support.RefusedException;
import app.reprise.support.path.PathUris;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** One file in which a program keeps entries that can follow their files. */
public final class Library {
    private static final String MPD_LIST = "MPD_LIST";
    private static final String MPD_STICKERS = "MPD_STICKERS";
    private static final String RHYTHMBOX_LISTS = "RHYTHMBOX_LISTS";

    private final Path file;
    private final String kind;
    private final Program program;
    private final Player player;

    /** @param kind a name, and for MPD its music folder after a space */
    public Library(Path file, String kind) {
        this.file = file;
        this.kind = kind;
        List<String> parts = List.of(kind.split(" ", 2));
        program = Program.valueOf(parts.get(0).split("_", 2)[0]);
        player = switch (program) {
            case BEETS -> new Beets();
            case MIXXX -> new Mixxx();
            case STRAWBERRY -> new Strawberry();
            case RHYTHMBOX -> kind.equals(RHYTHMBOX_LISTS) ? TextLists.OF_RHYTHMBOX : new Rhythmbox();
            case MPD ->
                parts.get(0).equals(MPD_LIST)
                        ? TextLists.ofMpd(PathUris.toPath(parts.get(1)))
                        : new MpdStickers(PathUris.toPath(parts.get(1)));
        };
    }

    /** The files of a library that was read: itself, or those that MPD's settings name. */
    static List<Library> in(Path file, ReferenceFormat format) throws IOException {
        if (format != ReferenceFormat.MPD) {
            return List.of(new Library(file, format.name()));
        }
        MpdSettings settings = MpdSettings.read(file);
        String music = " " + PathUris.of(settings.music());
        return Stream.concat(
                        settings.stickers().stream().map(stickers -> new Library(stickers, MPD_STICKERS + music)),
                        settings.playlists().stream().map(list -> new Library(list, MPD_LIST + music)))
                .toList();
    }

    public Path file() {
        return file;
    }

    /** What the journal keeps to make it again. */
    public String kind() {
        return kind;
    }

    public String program() {
        return program.label;
    }

    /** A running program would write its own state over any change. */
    public void requireClosed() throws RefusedException {
        if (program.isUsing(file)) {
            throw new RefusedException(Failure.CLOSE_PROGRAM.with(program.label));
        }
    }

    public void requireUnlocked() throws IOException {
        if (!(player instanceof TextTables.Format)) {
            player.open(file, true).close();
        }
    }

    /** Changes nothing, and takes no lock. */
    public OpenLibrary read() throws IOException {
        return new OpenLibrary(player, file, false);
    }

    public OpenLibrary write() throws IOException {
        requireClosed();
        return new OpenLibrary(player, file, true);
    }
}
