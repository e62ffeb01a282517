package app.reprise.importing;

import app.reprise.cleanup.plan.Notice;
import app.reprise.collection.playlist.PathLookup;
import app.reprise.collection.playlist.PlaylistEntries;
import app.reprise.collection.references.LibraryEntry;
import app.reprise.collection.references.LibraryHistory;
import app.reprise.collection.references.LibraryList;
import app.reprise.model.result.Heir;
import app.reprise.model.tags.Tag;
import app.reprise.model.tags.TagKeys;
import app.reprise.model.tags.TagMerge;
import app.reprise.model.tags.TagSet;
import app.reprise.support.Cancellation;
import app.reprise.support.Failure;
import app.reprise.support.path.FileNames;
import app.reprise.support.path.PathText;
import app.reprise.support.system.Causes;
import app.reprise.support.work.StalledVolumes;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** What the libraries of other programs in a source know of its tracks. Changes nothing. */
public final class DriveHistory {
    /** @param cues the names of its cue points and loops */
    private record Known(Path library, String program, List<Path> files, TagSet tags, List<String> cues) {}

    private final List<Known> known = new ArrayList<>();
    private final List<DriveList> lists = new ArrayList<>();
    private final List<Notice> unread = new ArrayList<>();

    DriveHistory(Collection<Path> otherFiles, PathLookup tracks) {
        for (Path file : otherFiles) {
            try {
                StalledVolumes.SYSTEM
                        .guard(List.of(file), () -> LibraryHistory.read(file))
                        .ifPresent(history -> add(file, history, tracks));
            } catch (IOException e) {
                Cancellation.check();
                unread.add(new Notice(file, Causes.of(e)));
            }
        }
    }

    private void add(Path file, LibraryHistory history, PathLookup tracks) {
        Map<List<String>, List<Path>> found = new HashMap<>();
        Function<LibraryEntry, List<Path>> filesOf = entry ->
                found.computeIfAbsent(entry.paths(), paths -> tracks.copiesNamedBy(paths, FileNames.folderOf(file)));
        for (LibraryEntry entry : history.entries()) {
            List<Tag> tags = new ArrayList<>();
            if (entry.stars() > 0) {
                tags.add(Tag.of(
                        TagKeys.RATING,
                        BigDecimal.valueOf(entry.stars()).stripTrailingZeros().toPlainString()));
            }
            if (entry.plays() > 0) {
                tags.add(Tag.of(TagKeys.PLAY_COUNT, String.valueOf(entry.plays())));
            }
            if (!tags.isEmpty() || entry.hasCues()) {
                known.add(new Known(file, history.program(), filesOf.apply(entry), TagSet.of(tags), entry.cues()));
            }
        }
        for (LibraryList list : history.lists()) {
            lists.add(new DriveList(
                    file,
                    Stream.concat(
                                    list.folders().stream(),
                                    Stream.of(list.name().isEmpty() ? history.program() : list.name()))
                            .toList(),
                    list.entries().stream()
                            .map(entry -> new PlaylistEntries.Entry(
                                    entry.paths().stream().findFirst().orElse(""), filesOf.apply(entry)))
                            .toList()));
        }
    }

    List<DriveList> lists() {
        return lists;
    }

    /** The ratings and plays for each heir. Where two libraries differ, the first rating and the most plays count. */
    Map<Heir, TagSet> tags(Destinations destinations) {
        Map<Path, Heir> heirs = new HashMap<>();
        Map<Heir, TagSet> tags = new LinkedHashMap<>();
        for (Known entry : known) {
            destinations
                    .of(entry.files)
                    .filter(heir -> !entry.tags.isEmpty())
                    .ifPresent(heir -> tags.merge(
                            heirs.computeIfAbsent(heir.path(), path -> heir),
                            entry.tags,
                            (first, next) -> TagMerge.of(first, next, new TagMerge.Terms(false, 0, null))
                                    .result()));
        }
        return tags;
    }

    /** What cannot come. */
    Stream<Notice> notices() {
        return Stream.concat(
                unread.stream(),
                known.stream()
                        .filter(entry -> !entry.cues.isEmpty())
                        .flatMap(entry -> entry.files.stream()
                                .map(file -> new Notice(
                                        file, Failure.CUES_STAY.with(entry.program, PathText.of(entry.library))))));
    }
}
