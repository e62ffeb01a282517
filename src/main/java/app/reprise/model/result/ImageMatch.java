package app.reprise.model.result;

import app.reprise.model.track.Dropout;
import app.reprise.model.track.Track;
import app.reprise.model.verdict.MatchKind;
import app.reprise.model.verdict.Passage;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * An album or an audiobook in one file, beside the same in another form: its tracks, or a second image. Nothing in it is
 * marked but by the user.
 *
 * @param size the number of the image's tracks
 * @param other the folder of the tracks, or the second image
 * @param otherSize the number of tracks there
 * @param parts the files of the other form that the image holds, in order of time
 * @param onlyInImage where the image has sound that none of them has
 * @param marked the files that the user marked in favour of the other form
 */
public record ImageMatch(
        Track image,
        int size,
        Path other,
        int otherSize,
        List<Part> parts,
        List<Dropout> onlyInImage,
        Set<Path> marked) {
    /** How a file stands to its stretch of the image. */
    public enum Fit {
        SAME,
        /** It has sound at an end that the image lacks. */
        LONGER,
        /** Another master, or it differs in places. */
        DIFFERENT
    }

    /** @param start where in the image it begins */
    public record Part(Track track, double start, Fit fit) {
        public double end() {
            return start + track.audio().seconds();
        }
    }

    public boolean isOfTwoImages() {
        return parts.get(0).track().path().equals(other);
    }

    public int sharedTracks() {
        return isOfTwoImages() ? Math.min(size, otherSize) : parts.size();
    }

    public List<Track> tracks() {
        return parts.stream().map(Part::track).toList();
    }

    /** Whether the other form holds all of the image's sound. */
    public boolean imageCanGo() {
        return onlyInImage.isEmpty() && parts.stream().noneMatch(part -> part.fit == Fit.DIFFERENT);
    }

    /** Those of which the image holds all. */
    public List<Track> tracksThatCanGo() {
        return parts.stream()
                .filter(part -> part.fit == Fit.SAME)
                .map(Part::track)
                .toList();
    }

    /** The form that the user kept; else the tracks, unless sound or losslessness would go with the image. */
    public Path keep() {
        if (!marked.isEmpty()) {
            return marked.contains(image.path()) ? other : image.path();
        }
        boolean asGood = !image.audio().lossless()
                || tracks().stream().allMatch(track -> track.audio().lossless());
        return imageCanGo() && asGood ? other : image.path();
    }

    /** Marks only those that can go, and never both forms. */
    public ImageMatch marking(Predicate<Track> wanted) {
        List<Track> going = tracksThatCanGo().stream().filter(wanted).toList();
        List<Track> form = going.isEmpty() && imageCanGo() && wanted.test(image) ? List.of(image) : going;
        return new ImageMatch(
                image,
                size,
                other,
                otherSize,
                parts,
                onlyInImage,
                form.stream()
                        .filter(track -> !track.isProtected())
                        .map(Track::path)
                        .collect(Collectors.toUnmodifiableSet()));
    }

    /** The files that stay in place of this one. */
    public List<Track> otherFormOf(Track file) {
        return file.path().equals(image.path()) ? tracks() : List.of(image);
    }

    public List<Track> files() {
        return Stream.concat(Stream.of(image), tracks().stream()).toList();
    }

    /** Whether the relation says no more than this match does. */
    boolean explains(Relation relation) {
        Passage shared = relation.verdict().mainPassage();
        double middle = shared.aStart() + shared.seconds() / 2;
        return relation.verdict().kind() == MatchKind.CONTAINS
                && parts.stream().anyMatch(part -> part.start < middle && middle < part.end());
    }
}
