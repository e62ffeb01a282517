package app.reprise.cleanup.repair;

import app.reprise.audio.AudioExtensions;
import app.reprise.cleanup.plan.Plan;
import app.reprise.cleanup.plan.Removal;
import app.reprise.cleanup.plan.Scope;
import app.reprise.collection.Sidecars;
import app.reprise.model.need.SpareCause;
import app.reprise.model.need.Spared;
import app.reprise.support.RefusedException;
import app.reprise.support.path.FileNames;
import app.reprise.support.path.PathText;
import app.reprise.support.system.FileKind;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Plans that the lyrics files of the copies go along to the kept files. */
public final class LyricsMoves {
    private final Scope scope;
    private final Map<Path, List<Path>> listings = new HashMap<>();
    private final Map<Path, Sidecars> sidecars = new HashMap<>();
    private final Map<Path, Path> arriving = new HashMap<>();
    private final Set<Path> leaving = new HashSet<>();
    private final Map<Path, Sidecars.Songs> staying = new HashMap<>();
    private final Set<Path> going;

    /** @param going the copies that are to go */
    public LyricsMoves(Scope scope, Set<Path> going) {
        this.scope = scope;
        this.going = going;
    }

    /** Throws if the copy's lyrics would be left behind without their song, unless the user has overruled that. */
    public List<Plan.Companion> of(Removal removal) throws RefusedException {
        Path copy = removal.copy().path();
        Path keep = removal.heir().path();
        Path folder = FileNames.folderOf(copy);
        List<Path> beside = listings.computeIfAbsent(folder, LyricsMoves::list);
        List<Plan.Companion> moves = new ArrayList<>();
        for (Path lyrics :
                sidecars.computeIfAbsent(folder, key -> new Sidecars(beside)).lyricsOf(copy)) {
            Path target = Sidecars.placeBeside(keep, lyrics);
            Path there = Files.exists(target, LinkOption.NOFOLLOW_LINKS) ? target : arriving.get(target);
            boolean servesAnother = staying.computeIfAbsent(
                            folder,
                            key -> new Sidecars.Songs(beside.stream()
                                    .filter(file -> !going.contains(file) && AudioExtensions.hasAudioName(file))))
                    .anyHas(lyrics);
            if (removal.byHand()
                    || servesAnother
                    || leaving.contains(lyrics)
                    || (there != null && Sidecars.haveSameBytes(there, lyrics))) {
                continue;
            }
            if (there == null
                    && !scope.protects(removal.heir().track())
                    && Files.isWritable(FileNames.folderOf(keep))) {
                moves.add(new Plan.Companion(lyrics, target, Set.of()));
            } else if (!removal.overruled().contains(SpareCause.COMPANION)) {
                throw new RefusedException(
                        Spared.Reason.LYRICS_FILE.with(PathText.nameOf(lyrics)).asCause());
            }
        }
        moves.forEach(move -> arriving.put(Sidecars.placeBeside(keep, move.file()), move.file()));
        moves.forEach(move -> leaving.add(move.file()));
        return moves;
    }

    private static List<Path> list(Path folder) {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> !Sidecars.isSidecar(file) || FileKind.isFile(file, LinkOption.NOFOLLOW_LINKS))
                    .toList();
        } catch (IOException | UncheckedIOException e) {
            return List.of();
        }
    }
}
