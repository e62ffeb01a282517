package app.reprise.collection;

import app.reprise.collection.albums.AlbumNames;
import app.reprise.collection.references.ChecksumLists;
import app.reprise.model.need.Spared;
import app.reprise.model.result.Heir;
import app.reprise.model.tags.TagFormat;
import app.reprise.model.tags.TagMerge;
import app.reprise.model.tags.TagSet;
import app.reprise.model.track.Track;
import app.reprise.model.verdict.Verdict;
import app.reprise.support.Cause;
import app.reprise.support.Failure;
import app.reprise.support.path.FileNames;
import app.reprise.support.path.PathText;
import app.reprise.support.system.Causes;
import app.reprise.support.system.HardLinks;
import app.reprise.support.system.WriteAccess;
import app.reprise.support.text.TitleFolding;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The one answer to what a copy's tags give to its heir, for a scan, a clean-up, an upgrade and an import alike.
 *
 * @param codePage the one that the owner named for legacy text
 */
public record CarryRules(@Nullable Charset codePage, Predicate<Track> isProtected, ChecksumLists checksums) {
    /** Of two titles the first counts, so the copies of the heir's own album and the fullest come first. */
    public static Comparator<Track> donorsOf(Track heir) {
        String album = TitleFolding.foldAlbum(heir.tags().album());
        String folder = TitleFolding.fold(PathText.nameOf(AlbumNames.albumFolder(FileNames.folderOf(heir.path()))));
        Predicate<String> isOwn =
                title -> !title.isEmpty() && (album.isEmpty() ? folder.contains(title) : album.equals(title));
        return Comparator.comparing((Track copy) ->
                        !isOwn.test(TitleFolding.foldAlbum(copy.tags().album())))
                .thenComparingInt(copy -> -copy.tags().filledFields())
                .thenComparing(Track::path);
    }

    /** By how many seconds the music comes earlier or later in the one file. */
    public static double shiftOf(Verdict verdict) {
        return verdict.passages().isEmpty()
                ? Double.POSITIVE_INFINITY
                : Math.abs(
                        verdict.mainPassage().aStart() - verdict.mainPassage().bStart());
    }

    /**
     * An heir that may not be rewritten gains nothing.
     *
     * @param heirsTags with what earlier copies gave
     */
    public TagMerge merge(Heir heir, TagSet heirsTags, TagSet copy) {
        TagMerge merge = mergeIfWritable(heirsTags, copy, heir.shift());
        return merge.carries().isEmpty()
                ? merge
                : obstacle(heir, heirsTags)
                        .map(cause -> refused(merge, heirsTags, cause))
                        .orElse(merge);
    }

    public TagMerge mergeIfWritable(TagSet heir, TagSet copy, double shift) {
        return TagMerge.of(heir, copy, new TagMerge.Terms(false, shift, codePage));
    }

    /** The better file is copied and not rewritten, and the old one's names count. */
    public TagMerge mergeForUpgrade(TagSet better, TagSet old, double shift) {
        return TagMerge.of(better, old, new TagMerge.Terms(true, shift, codePage));
    }

    /** The same merge, where the heir cannot take what it was to gain. */
    public static TagMerge refused(TagMerge merge, TagSet heirsTags, Cause why) {
        return new TagMerge(
                heirsTags,
                List.of(),
                Stream.concat(
                                merge.left().stream(),
                                Stream.of(Spared.Reason.UNWRITABLE_HEIR.with(
                                        String.join(", ", merge.carries()), why.stored())))
                        .toList(),
                List.of());
    }

    private Optional<Cause> obstacle(Heir heir, TagSet tags) {
        Track file = heir.track();
        try {
            if (tags.format() == TagFormat.NONE) {
                return Optional.of(Failure.TAKES_NO_TAGS.with());
            } else if (!heir.comes() && isProtected.test(file)) {
                return Optional.of(Failure.PROTECTED.with());
            } else if (!heir.comes() && !WriteAccess.canReplace(file.path())) {
                return Optional.of(Failure.READ_ONLY.with());
            } else if (!heir.comes() && HardLinks.count(file.path()) > 1) {
                // A rewritten file is a new one, which the other names would not lead to.
                return Optional.of(Failure.HAS_HARD_LINK.with());
            }
        } catch (IOException e) {
            return Optional.of(Causes.of(e));
        }
        return checksums.naming(file.path(), file.bytes()).map(list -> Failure.UNDER_CHECKSUM.with(PathText.of(list)));
    }
}
