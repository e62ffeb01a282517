package app.reprise.collection.relink;

import app.reprise.store.rows.Tables;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** MPD's stickers, in which its clients keep ratings and play counts. */
record MpdStickers(Path music) implements Player {
    private static final String STICKERS = "sticker";
    private static final String URI = "uri";
    private static final Layout LAYOUT =
            new Layout(Map.of(STICKERS, URI), Map.of(STICKERS, List.of(URI, "name", "type")), Map.of());

    @Override
    public Tables open(Path file, boolean toWrite) throws IOException {
        return Player.database(
                file,
                toWrite,
                tables -> tables.parts().equals(Set.of(STICKERS))
                        && tables.columnsOf(STICKERS).equals(List.of("type", URI, "name", "value")));
    }

    @Override
    public Layout layout() {
        return LAYOUT;
    }

    @Override
    public Spelling spelling() {
        return Spelling.below(music, "");
    }

    @Override
    public void follow(Move move) throws IOException {
        if (!move.files.keepsItsPath()) {
            Join.fields(move, move.where(STICKERS, URI, move.from), URI, move.to, "name");
        }
    }
}
