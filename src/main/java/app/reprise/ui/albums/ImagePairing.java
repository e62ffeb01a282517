package app.reprise.ui.albums;

import app.reprise.model.result.ImageMatch;
import app.reprise.model.track.Dropout;
import app.reprise.model.track.Track;
import app.reprise.model.verdict.Side;
import app.reprise.report.Words;
import app.reprise.ui.common.Query;
import app.reprise.ui.common.Text;
import app.reprise.ui.review.MarkState;
import app.reprise.ui.review.ReviewModel;
import app.reprise.ui.widget.Summary;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** An album image beside its tracks, or beside a second image. */
record ImagePairing(ImageMatch match) implements Pairing {
    @Override
    public List<Path> identity() {
        return List.of(match.image().path(), match.other());
    }

    @Override
    public String searchText() {
        return Query.textOf(match.files());
    }

    @Override
    public Summary summary() {
        return AlbumSummary.of(
                match.files(),
                match.image().path(),
                match.other(),
                match.sharedTracks(),
                Math.max(match.size(), match.sharedTracks()));
    }

    @Override
    public String explanation() {
        return Text.get(match.isOfTwoImages() ? "image.two" : "image.explanation");
    }

    @Override
    public Card card(Side side) {
        if (side == Side.A) {
            return new Card(
                    match.image().path(),
                    match.size(),
                    List.of(match.image()),
                    aloneInImage(),
                    Text.get("image.keep"),
                    !match.tracksThatCanGo().isEmpty());
        }
        int alone = match.isOfTwoImages()
                ? 1 - match.tracksThatCanGo().size()
                : match.otherSize() - match.tracksThatCanGo().size();
        return new Card(
                match.other(),
                match.otherSize(),
                match.tracks(),
                alone == 0
                        ? Text.get("image.held")
                        : match.isOfTwoImages() ? Text.get("image.differs") : Text.get("albums.onlyHere", alone),
                Text.get(match.isOfTwoImages() ? "image.keep" : "image.keepTracks"),
                match.imageCanGo());
    }

    private String aloneInImage() {
        List<Dropout> alone = match.onlyInImage();
        return alone.isEmpty()
                ? Text.get(match.imageCanGo() ? "image.held" : "image.differs")
                : Text.get(
                        "image.alone",
                        Words.duration(Math.ceil(
                                alone.stream().mapToDouble(Dropout::seconds).sum())),
                        Words.duration(alone.get(0).start()));
    }

    @Override
    public List<List<Half>> rows() {
        Map<Double, List<Half>> byStart = new TreeMap<>();
        Half nothing = new Half("", "", Optional.empty());
        match.onlyInImage()
                .forEach(place -> byStart.put(
                        place.start(),
                        List.of(
                                stretch(place.start(), place.start() + place.seconds(), Text.get("image.onlyHere")),
                                nothing)));
        match.parts()
                .forEach(part -> byStart.put(
                        part.start(),
                        List.of(stretch(part.start(), part.end(), ""), Half.of(part.track(), Text.of(part.fit())))));
        return List.copyOf(byStart.values());
    }

    private static Half stretch(double start, double end, String note) {
        return new Half(Words.duration(start) + " – " + Words.duration(end), note, Optional.empty());
    }

    @Override
    public void keep(Side side, ReviewModel review) {
        review.keepOfImage(match, file -> file.equals(match.image()) == (side == Side.A));
    }

    @Override
    public void keepBoth(ReviewModel review) {
        review.keepOfImage(match, file -> true);
    }

    @Override
    public void toggleMark(Track track, ReviewModel review) {
        if (review.get().markState(track) == MarkState.MARKED) {
            review.setMarked(track, false);
        } else {
            Set<Track> going = match.tracks().stream()
                    .filter(file -> file.equals(track) || review.get().markState(file) == MarkState.MARKED)
                    .collect(Collectors.toSet());
            review.keepOfImage(match, file -> !going.contains(file));
        }
    }
}
