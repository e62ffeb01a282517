package app.reprise.ui.albums;

import app.reprise.model.result.ImageMatch;
import app.reprise.model.track.Dropout;
import app.reprise.model.track.Track;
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
record ImageForms(ImageMatch match) implements AlbumEntry {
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
        return AlbumSummary.of(match.files(), match.image().path(), 2);
    }

    @Override
    public String explanation() {
        return Text.get(match.isOfTwoImages() ? "image.two" : "image.explanation");
    }

    @Override
    public List<Card> cards() {
        return List.of(
                new Card(
                        match.image().path(),
                        match.size(),
                        List.of(match.image()),
                        aloneInImage(),
                        Text.get("image.keep"),
                        !match.tracksThatCanGo().isEmpty()),
                otherForm());
    }

    private Card otherForm() {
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
    public List<List<Part>> rows() {
        Map<Double, List<Part>> byStart = new TreeMap<>();

        match.onlyInImage()
                .forEach(place -> byStart.put(
                        place.start(),
                        List.of(
                                stretch(place.start(), place.start() + place.seconds(), Text.get("image.onlyHere")),
                                Part.NOTHING)));
        match.parts()
                .forEach(part -> byStart.put(
                        part.start(),
                        List.of(stretch(part.start(), part.end(), ""), Part.of(part.track(), Text.of(part.fit())))));
        return List.copyOf(byStart.values());
    }

    private static Part stretch(double start, double end, String note) {
        return new Part(Words.duration(start) + " – " + Words.duration(end), note, Optional.empty());
    }

    @Override
    public void keep(int card, ReviewModel review) {
        review.keepOfImage(match, file -> file.equals(match.image()) == (card == 0));
    }

    @Override
    public void keepAll(ReviewModel review) {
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
