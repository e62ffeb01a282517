package app.reprise.cleanup.action;

import app.reprise.store.user.Change;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * A file that is about to go.
 *
 * @param keep the file that must still be there afterwards
 * @param heir the file that takes its place in playlists
 * @param target what {@link ActionHandler#targetFor} gave
 */
public record Departure(
        Path path,
        Change.Original was,
        Path keep,
        Path heir,
        @Nullable Path target,
        Change.Moved.Role role) {}
