package app.reprise.ui.widget;

import app.reprise.audio.tags.TagReader;
import app.reprise.model.track.ContentHash;
import app.reprise.model.track.Track;
import app.reprise.ui.common.Background;
import app.reprise.ui.common.RecentCache;
import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.image.Image;

/** Reads cover pictures off the UI thread, and remembers the latest. */
public final class Covers {
    /** Twice the largest tile, for screens of double density. */
    private static final int PIXELS = 112;

    private final Background background;
    private final RecentCache<ContentHash, Optional<Image>> cache = new RecentCache<>(400);

    public Covers(Background background) {
        this.background = background;
    }

    /** Calls back only if the track has a cover that can be shown. */
    Background.Job load(Track track, Consumer<Image> then) {
        if (!track.tags().hasCover()) {
            return Background.Job.NONE;
        }
        Optional<Optional<Image>> known = cache.get(track.content().hash());
        if (known.isPresent()) {
            known.get().ifPresent(then);
            return Background.Job.NONE;
        }
        return background.call(() -> read(track.path()), cover -> {
            cache.put(track.content().hash(), cover);
            cover.ifPresent(then);
        });
    }

    private static Optional<Image> read(Path file) {
        return TagReader.cover(file)
                .map(bytes -> new Image(new ByteArrayInputStream(bytes), PIXELS, PIXELS, false, true))
                .filter(image -> !image.isError());
    }
}
