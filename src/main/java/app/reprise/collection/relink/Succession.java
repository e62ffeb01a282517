package app.reprise.collection.relink;

import app.reprise.model.track.AudioProperties;
import app.reprise.model.track.ContentHash;
import app.reprise.model.track.Track;
import app.reprise.model.verdict.MatchKind;
import app.reprise.model.verdict.Verdict;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** One file gives way to another, or gets other bytes under its own name. */
public final class Succession {
    /** What is asked only of a file that a library has an entry for. */
    public interface Lazy<T> {
        T get() throws IOException;
    }

    /** @param file where its bytes can be read now */
    public record Sound(Path file, AudioProperties audio, ContentHash hash) {
        public static Sound of(Track track) {
            return new Sound(track.path(), track.audio(), track.content().hash());
        }
    }

    /** @param offset how many seconds later the music comes in the heir; empty unless that is one figure throughout */
    public record Recoding(Lazy<Sound> copy, Lazy<Sound> heir, Lazy<OptionalDouble> offset) {}

    /** Where an earlier run may have dealt with it already. */
    private final OptionalLong formerBytes;

    private final Path copy;
    private final Path heir;
    private final @Nullable Recoding recoding;
    private @Nullable Timing timing;

    private Succession(Path copy, Path heir, @Nullable Recoding recoding, OptionalLong formerBytes) {
        this.copy = copy;
        this.heir = heir;
        this.recoding = recoding;
        this.formerBytes = formerBytes;
    }

    /** Of a file that only gets another path. */
    public static Succession moving(Path file, Path target) {
        return new Succession(file, target, null, OptionalLong.empty());
    }

    /** @param place where the heir lies afterwards */
    public static Succession of(Track copy, Track heir, Path place, Lazy<OptionalDouble> offset) {
        if (copy.content().hash().equals(heir.content().hash())
                && FileType.extensionOf(copy.path()).equals(FileType.extensionOf(place))) {
            return moving(copy.path(), place);
        }
        return new Succession(
                copy.path(),
                place,
                new Recoding(() -> Sound.of(copy), () -> Sound.of(heir), offset),
                OptionalLong.empty());
    }

    /** Of a run that did not reach its end. */
    public static Succession resumed(Path copy, long itsBytes, Path heir, @Nullable Recoding recoding) {
        return new Succession(copy, heir, recoding, OptionalLong.of(itsBytes));
    }

    /** @param verdict with the heir as {@code a} */
    public static OptionalDouble offsetIn(Verdict verdict) {
        boolean isSteady = (verdict.kind().isDuplicate() || verdict.kind() == MatchKind.CONTAINS)
                && verdict.passages().size() == 1
                && verdict.speed() == 1
                && verdict.differences().isEmpty();
        return isSteady
                ? OptionalDouble.of(
                        verdict.mainPassage().aStart() - verdict.mainPassage().bStart())
                : OptionalDouble.empty();
    }

    public Path copy() {
        return copy;
    }

    public Path heir() {
        return heir;
    }

    public boolean keepsItsPath() {
        return copy.equals(heir);
    }

    public boolean isResumed() {
        return formerBytes.isPresent();
    }

    /** A file that kept its path is told from its successor only by the size that the library has noted. */
    boolean isDone(long notedBytes) {
        return keepsItsPath() && formerBytes.isPresent() && formerBytes.getAsLong() != notedBytes;
    }

    /** Empty for a file that only moves. */
    Optional<AudioProperties> newAudio() throws IOException {
        return recoding == null ? Optional.empty() : Optional.of(recoding.heir.get().audio);
    }

    /** 0 while the heir is not in its place. */
    long newBytes() {
        try {
            return Files.size(heir);
        } catch (IOException notYet) {
            return 0;
        }
    }

    /** Worked out once, as the copy may have gone by the time that it is asked again. */
    synchronized Timing timing() {
        if (timing == null) {
            timing = recoding == null ? Timing.SAME : Timing.of(recoding);
        }
        return timing;
    }
}
