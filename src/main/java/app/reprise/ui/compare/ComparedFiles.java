package app.reprise.ui.compare;

import app.reprise.ui.common.Names;
import app.reprise.ui.listen.PlayableCopies;
import app.reprise.ui.listen.Playback;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The files of one comparison on their common time axis, with the overviews that have been read so far. */
final class ComparedFiles implements PlayableCopies {
    /** Encoders pad a file by up to a tenth of a second; less than this is no difference worth a visit. */
    private static final double SHORTEST_DIFFERENCE = 0.5;

    /** About -80 dB: matching the others to a file this quiet would silence them. */
    private static final double SILENT = 1e-4;

    private volatile List<AlignedTrack> files;
    private final Map<Integer, WaveformOverview> overviews = new ConcurrentHashMap<>();
    private final Map<Integer, Double> loudness = new ConcurrentHashMap<>();

    private final List<String> folders;

    ComparedFiles(List<AlignedTrack> files) {
        this.files = files;
        folders = Names.apart(
                files.stream().map(file -> Names.folderOf(file.track())).toList());
    }

    /** The part of each file's folder that tells it from the others. */
    List<String> folders() {
        return folders;
    }

    List<AlignedTrack> files() {
        return files;
    }

    /** Takes over a newer result's facts, if they are of the very files that it holds, in their order. */
    boolean update(List<AlignedTrack> newer) {
        boolean same = newer.size() == files.size()
                && IntStream.range(0, newer.size())
                        .allMatch(copy -> newer.get(copy).isSameFileAs(files.get(copy)));
        if (same) {
            files = newer;
        }
        return same;
    }

    Optional<WaveformOverview> overview(int copy) {
        return Optional.ofNullable(overviews.get(copy));
    }

    void setOverview(int copy, WaveformOverview overview) {
        overviews.put(copy, overview);
        overview(0).ifPresent(reference -> overviews.forEach((each, own) -> weigh(each, own, reference)));
    }

    /** The stretch of the axis that these copies cover. */
    Span axis(List<Integer> copies) {
        List<AlignedTrack> shown = copies.stream().map(files::get).toList();
        double start = shown.stream().mapToDouble(file -> file.toAxis(0)).min().orElse(0);
        double end = shown.stream()
                .mapToDouble(file -> file.toAxis(file.seconds()))
                .max()
                .orElse(0);
        return new Span(start, Math.max(end, start + SHORTEST_DIFFERENCE));
    }

    /** Where a copy differs from the others, or starts on a stretch that they lack, in order along the axis. */
    List<Playback.Position> differences(List<Integer> copies) {
        return copies.stream()
                .flatMap(copy -> differenceStarts(files.get(copy)).map(start -> new Playback.Position(copy, start)))
                .sorted(Comparator.comparingDouble(this::onAxis))
                .toList();
    }

    double onAxis(Playback.Position position) {
        return files.get(position.copy()).toAxis(position.seconds());
    }

    @Override
    public Path file(int copy) {
        return files.get(copy).track().path();
    }

    /** Louder copies are turned down to the quietest, so that none clips. */
    @Override
    public double gain(int copy) {
        Double own = loudness.get(copy);
        return own == null ? 1 : Collections.min(loudness.values()) / own;
    }

    @Override
    public double translate(int from, int to, double seconds) {
        return from == to
                ? seconds
                : files.get(to).fromReference(files.get(from).toReference(seconds));
    }

    /** Compares a copy with the reference over the longest stretch that they share, or else over all of both. */
    private void weigh(int copy, WaveformOverview own, WaveformOverview reference) {
        AlignedTrack file = files.get(copy);
        Optional<Span> shared = file.shared().stream().findFirst();
        double level = own.loudness(shared.orElse(new Span(0, own.seconds())));
        double standard =
                reference.loudness(shared.map(span -> new Span(file.toAxis(span.start()), file.toAxis(span.end())))
                        .orElse(new Span(0, reference.seconds())));
        if (level > SILENT && standard > SILENT) {
            loudness.put(copy, level / standard);
        }
    }

    private static Stream<Double> differenceStarts(AlignedTrack file) {
        List<Span> shared = file.shared();
        if (shared.isEmpty()) {
            return Stream.empty();
        }
        Stream<Double> ownStretches = Stream.concat(
                        Stream.of(0.0), shared.stream().map(Span::end))
                .filter(start -> start + SHORTEST_DIFFERENCE < file.seconds())
                .filter(start -> shared.stream().noneMatch(span -> span.contains(start + SHORTEST_DIFFERENCE)));
        return Stream.concat(ownStretches, file.differences().stream().map(Span::start));
    }
}
