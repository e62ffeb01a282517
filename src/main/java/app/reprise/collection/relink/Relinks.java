package app.reprise.collection.relink;

import app.reprise.collection.playlist.Playlists;
import app.reprise.collection.references.ReferenceIndex;
import app.reprise.model.need.Spared;
import app.reprise.support.Cancellation;
import app.reprise.support.Cause;
import app.reprise.support.RefusedException;
import app.reprise.support.path.PathText;
import app.reprise.support.system.Causes;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Which of the entries for some files can follow them, and what therefore still needs each file. */
public final class Relinks {
    /** Why a library cannot be written now; it throws that. */
    public interface Check {
        void require(Library library) throws IOException;
    }

    private final Map<Path, List<Spared>> needs = new HashMap<>();
    private final Map<Library, List<Succession>> following = new LinkedHashMap<>();
    private final Map<Path, Set<Path>> staying = new TreeMap<>();
    private final Map<Library, Cause> overdue = new LinkedHashMap<>();
    private final List<Succession> successions;
    private final BiPredicate<Succession, OpenLibrary.Fate> goes;
    private final Check check;

    /**
     * @param successions in the order in which they happen
     * @param goes whether a copy with this fate goes, so that later ones meet what it gave
     */
    public Relinks(
            ReferenceIndex references,
            List<Succession> successions,
            BiPredicate<Succession, OpenLibrary.Fate> goes,
            Check check) {
        this.successions = successions;
        this.goes = goes;
        this.check = check;
        references.relinkable().forEach(this::add);
    }

    private void add(ReferenceIndex.Relinkable read) {
        Set<Path> seen = new HashSet<>();
        Set<Path> stay = staying.computeIfAbsent(read.file(), any -> new HashSet<>());
        Map<Path, Spared> obstacles = new HashMap<>();
        try {
            for (Library library :
                    read.named().isEmpty() ? List.<Library>of() : Library.in(read.file(), read.format())) {
                fatesIn(library, read).forEach((files, fate) -> {
                    (fate.follows() ? seen : stay).add(files.copy());
                    fate.loss()
                            .ifPresent(loss -> obstacles.putIfAbsent(
                                    files.copy(), obstacle(read.format().program(), library.file(), loss)));
                    if (fate.follows()) {
                        following
                                .computeIfAbsent(library, any -> new ArrayList<>())
                                .add(files);
                    } else if (files.isResumed() && !files.keepsItsPath()) {
                        overdue.put(library, fate.loss().orElseThrow());
                    }
                });
            }
        } catch (IOException e) {
            read.named()
                    .forEach(file -> obstacles.put(file, obstacle(read.format().program(), read.file(), Causes.of(e))));
        }
        seen.removeAll(stay);
        read.entries().stream().filter(file -> !seen.contains(file)).forEach(stay::add);
        read.needs().forEach((file, held) -> {
            if (!seen.contains(file)) {
                needs.computeIfAbsent(file, any -> new ArrayList<>()).addAll(held);
            }
        });
        obstacles.forEach((file, obstacle) ->
                needs.computeIfAbsent(file, any -> new ArrayList<>()).add(obstacle));
    }

    public static Spared obstacle(String program, Path library, Cause why) {
        return Spared.Reason.NOT_RELINKED.with(program, PathText.of(library), why.stored());
    }

    private Map<Succession, OpenLibrary.Fate> fatesIn(Library library, ReferenceIndex.Relinkable read) {
        Collection<Succession> affected = successions.stream()
                .filter(files -> read.named().contains(files.copy()))
                .toList();
        try {
            Map<Succession, OpenLibrary.Fate> fates;
            try (OpenLibrary open = library.read()) {
                fates = open.follow(successions, goes);
            }
            if (!fates.isEmpty()) {
                affected = fates.keySet();
                library.requireClosed();
                check.require(library);
            }
            return fates;
        } catch (IOException e) {
            Cancellation.check();
            OpenLibrary.Fate stuck = new OpenLibrary.Fate(false, Optional.of(Causes.of(e)));
            return affected.stream().collect(Collectors.toMap(files -> files, files -> stuck));
        }
    }

    /** Refuses a file that Reprise may not change. */
    public static void requireWritable(Path library, Predicate<Path> isProtected) throws RefusedException {
        Optional<Cause> obstacle = Playlists.obstacle(library, isProtected);
        if (obstacle.isPresent()) {
            throw new RefusedException(obstacle.get());
        }
    }

    public List<Spared> needsOf(Path file) {
        return needs.getOrDefault(file, List.of());
    }

    /** For each library, the successions that it has entries for and can take. */
    public Map<Library, List<Succession>> following() {
        return following;
    }

    /** For each library, the files whose entries cannot follow. */
    public Map<Path, Set<Path>> staying() {
        return staying;
    }

    /** The libraries that still name a file which an earlier run took, each with why that cannot be mended now. */
    public Map<Library, Cause> overdue() {
        return overdue;
    }
}
