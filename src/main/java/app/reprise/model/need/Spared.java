package app.reprise.model.need;

import app.reprise.model.Sentences;
import app.reprise.support.Cause;
import app.reprise.support.Failure;
import app.reprise.support.Worded;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * One reason for a copy to stay.
 *
 * @param arguments the names and figures that its sentence takes; a further cause as it is stored
 */
public record Spared(Reason reason, List<String> arguments) implements Worded {
    public enum Reason {
        PROTECTED(SpareCause.PROTECTED_FOLDER),
        UNMARKED(SpareCause.UNMARKED),
        SOUND(SpareCause.SOUND),
        NOT_COMPARED(SpareCause.SOUND),
        ALBUM(SpareCause.ALBUM),
        IMAGE(SpareCause.ALBUM),
        BUNDLE(SpareCause.REFERENCED),
        PROJECT(SpareCause.REFERENCED),
        LIBRARY_RATING(SpareCause.REFERENCED),
        LIBRARY_CUES(SpareCause.REFERENCED),
        LIBRARY_PLAYLIST(SpareCause.REFERENCED),
        NOT_RELINKED(SpareCause.REFERENCED),
        PLAYLIST(SpareCause.REFERENCED),
        CUE_SHEET(SpareCause.REFERENCED),
        SYMBOLIC_LINK(SpareCause.REFERENCED),
        NAMED(SpareCause.REFERENCED),
        FIXED_NAME(SpareCause.REFERENCED),
        MEDIA_FOLDER(SpareCause.REFERENCED),
        UNREAD_LIBRARY(SpareCause.REFERENCED),
        VIDEO(SpareCause.EXTRAS),
        RATING(SpareCause.EXTRAS),
        DJ_CUES(SpareCause.EXTRAS),
        CHAPTERS(SpareCause.EXTRAS),
        LOOP_POINTS(SpareCause.EXTRAS),
        MARKERS(SpareCause.EXTRAS),
        LYRICS(SpareCause.EXTRAS),
        UNKNOWN_DATA(SpareCause.EXTRAS),
        ONLY_TAGS(SpareCause.EXTRAS),
        ONLY_COVER(SpareCause.EXTRAS),
        CODE_PAGE(SpareCause.EXTRAS),
        UNWRITABLE_HEIR(SpareCause.EXTRAS),
        ATTRIBUTES(SpareCause.EXTRAS),
        KARAOKE(SpareCause.COMPANION),
        SIDECAR(SpareCause.COMPANION),
        LYRICS_FILE(SpareCause.COMPANION),
        LOSSY_TWIN(SpareCause.COMPANION),
        HARD_LINK(SpareCause.LINKED),
        PLACE(SpareCause.PLACE);

        private final SpareCause cause;

        Reason(SpareCause cause) {
            this.cause = cause;
        }

        public Spared with(String... arguments) {
            return new Spared(this, List.of(arguments));
        }
    }

    public SpareCause cause() {
        return reason.cause;
    }

    /** The program that only has to be closed, if that is all. */
    public Optional<String> runningProgram() {
        return reason == Reason.NOT_RELINKED && Cause.ofStored(arguments.get(2)).failure() == Failure.CLOSE_PROGRAM
                ? Optional.of(arguments.get(0))
                : Optional.empty();
    }

    /** A lower-case phrase. */
    public String detail() {
        return Sentences.of(reason, values().toArray());
    }

    /** The arguments, with a further cause as a {@link Cause}. */
    public List<Object> values() {
        boolean endsWithCause = reason == Reason.PLAYLIST
                || reason == Reason.NOT_RELINKED
                || reason == Reason.CUE_SHEET
                || reason == Reason.UNWRITABLE_HEIR;
        return IntStream.range(0, arguments.size())
                .mapToObj(i -> endsWithCause && i == arguments.size() - 1
                        ? (Object) Cause.ofStored(arguments.get(i))
                        : arguments.get(i))
                .toList();
    }

    @Override
    public String words() {
        return detail();
    }

    /** As the cause of a refusal. */
    public Cause asCause() {
        return Failure.VERBATIM.with(this);
    }
}
