package app.reprise.scan.compare;

import app.reprise.match.verify.ImageCoverage;
import app.reprise.model.result.ImageMatch;
import app.reprise.model.track.ContentHash;
import app.reprise.model.track.Dropout;
import app.reprise.model.track.Track;
import app.reprise.scan.read.SampleCache;
import app.reprise.store.Stores;
import app.reprise.store.cache.CoverageStore;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Works out, once, what an album image holds besides the tracks that comparisons have found in it. */
public final class ImageVerifier {
    /** A gap must be this long to be worth a look. */
    private static final double SHORTEST_GAP = 0.05;

    /** Lossy tracks are up to this much longer than their place. */
    private static final double SLACK_SECONDS = 0.1;

    /** A track, and the stretch of the image in which a comparison heard it. */
    public record Found(ImageMatch.Part part, Dropout heard) {}

    /** @param parts in order of time */
    public record Outcome(List<ImageMatch.Part> parts, List<Dropout> onlyInImage) {}

    private final Stores stores;

    public ImageVerifier(Stores stores) {
        this.stores = stores;
    }

    /**
     * @param found in order of time
     * @param others the further files of the album, in order
     * @param trackStarts where a sheet says that tracks or their gaps begin
     */
    public Outcome verify(Track image, List<Found> found, List<Track> others, List<Double> trackStarts)
            throws IOException {
        MessageDigest digest = ContentHash.sha256();
        Stream.concat(found.stream().map(one -> one.part.track()), others.stream())
                .forEach(track -> digest.update(track.content().hash().hex().getBytes(StandardCharsets.US_ASCII)));
        digest.update((found.size() + " " + trackStarts).getBytes(StandardCharsets.US_ASCII));
        String question = ContentHash.of(digest).hex();
        CoverageStore.Coverage coverage =
                stores.coverages().find(image.content().id(), question).orElse(null);
        if (coverage == null) {
            coverage = listen(image, found, others, trackStarts);
            stores.coverages().save(image.content().id(), question, coverage);
        }
        List<Double> starts = coverage.starts();
        Stream<ImageMatch.Part> further = IntStream.range(0, others.size())
                .filter(i -> !starts.get(i).isNaN())
                .mapToObj(i -> new ImageMatch.Part(others.get(i), starts.get(i), ImageMatch.Fit.SAME));
        return new Outcome(
                Stream.concat(found.stream().map(Found::part), further)
                        .sorted(Comparator.comparingDouble(ImageMatch.Part::start))
                        .toList(),
                coverage.onlyInImage());
    }

    private CoverageStore.Coverage listen(Track image, List<Found> found, List<Track> others, List<Double> trackStarts)
            throws IOException {
        ImageCoverage coverage = new ImageCoverage(recording(image));
        List<ImageMatch.Part> parts =
                new ArrayList<>(found.stream().map(Found::part).toList());
        List<Double> starts = new ArrayList<>();
        for (Track other : others) {
            double start = Double.NaN;
            for (double place : freePlaces(image, parts, other, trackStarts)) {
                if (coverage.holds(new ImageCoverage.Placed(recording(other), place))) {
                    start = place;
                    parts.add(new ImageMatch.Part(other, place, ImageMatch.Fit.SAME));
                    break;
                }
            }
            starts.add(start);
        }
        List<ImageCoverage.Placed> placed = new ArrayList<>();
        for (ImageMatch.Part part : parts) {
            placed.add(new ImageCoverage.Placed(recording(part.track()), part.start()));
        }
        List<Dropout> onlyInImage = new ArrayList<>();
        for (Dropout gap : gaps(image, found)) {
            onlyInImage.addAll(coverage.onlyInImage(gap, placed));
        }
        return new CoverageStore.Coverage(starts, onlyInImage);
    }

    /** Where the file would fit between the parts: right after one, right before one, or where the sheet has a track. */
    private static List<Double> freePlaces(
            Track image, List<ImageMatch.Part> parts, Track file, List<Double> trackStarts) {
        double seconds = file.audio().seconds();
        return Stream.of(
                        Stream.of(0.0, image.audio().seconds() - seconds),
                        parts.stream().flatMap(part -> Stream.of(part.end(), part.start() - seconds)),
                        trackStarts.stream())
                .flatMap(Function.identity())
                .filter(start -> start > -SLACK_SECONDS
                        && start + seconds < image.audio().seconds() + SLACK_SECONDS)
                .filter(start -> parts.stream()
                        .allMatch(part ->
                                start > part.end() - SLACK_SECONDS || start + seconds < part.start() + SLACK_SECONDS))
                .sorted()
                .distinct()
                .toList();
    }

    private static List<Dropout> gaps(Track image, List<Found> found) {
        List<Dropout> gaps = new ArrayList<>();
        double from = 0;
        for (Found one : found) {
            gaps.add(new Dropout(from, one.heard.start() - from));
            from = Math.max(from, one.heard.start() + one.heard.seconds());
        }
        gaps.add(new Dropout(from, image.audio().seconds() - from));
        return gaps.stream().filter(gap -> gap.seconds() > SHORTEST_GAP).toList();
    }

    private FileRecording recording(Track track) throws IOException {
        return FileRecording.stored(track, stores.contents(), SampleCache.NONE);
    }
}
