package app.reprise.cleanup.plan;

import app.reprise.support.path.RealPath;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;

/** What happens to the copies. None of these erases. */
public sealed interface Action {
    /** For switches, which the compiler holds to every case. */
    enum Kind {
        TRASH,
        MOVE,
        HARDLINK,
        REFLINK
    }

    Kind kind();

    record Trash() implements Action {
        @Override
        public Kind kind() {
            return Kind.TRASH;
        }
    }

    /** Each copy keeps its path below the scanned folder. */
    record Move(Path to) implements Action {
        public Move {
            to = RealPath.of(to);
        }

        @Override
        public Kind kind() {
            return Kind.MOVE;
        }

        @Override
        public Optional<Path> destination() {
            return Optional.of(to);
        }
    }

    /** For identical files only: the copy's name stays, and stands for the file to keep. */
    record HardLink() implements Action {
        @Override
        public Kind kind() {
            return Kind.HARDLINK;
        }
    }

    /** For identical files only: the copy stays a file of its own, in the blocks of the file to keep. */
    record Reflink() implements Action {
        @Override
        public Kind kind() {
            return Kind.REFLINK;
        }
    }

    /** The folder that the copies go to, with its links resolved. */
    default Optional<Path> destination() {
        return Optional.empty();
    }

    /** Whether each copy's path still leads to its bytes afterwards, so that nothing which names it is harmed. */
    default boolean keepsPaths() {
        return switch (kind()) {
            case TRASH, MOVE -> false;
            case HARDLINK, REFLINK -> true;
        };
    }

    /** The name on the command line and in the history. */
    default String label() {
        return kind().name().toLowerCase(Locale.ROOT);
    }
}
