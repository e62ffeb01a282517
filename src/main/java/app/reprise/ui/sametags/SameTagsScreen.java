package app.reprise.ui.sametags;

import app.reprise.model.result.Relation;
import app.reprise.model.track.Track;
import app.reprise.model.verdict.MatchKind;
import app.reprise.ui.common.Background;
import app.reprise.ui.common.Command;
import app.reprise.ui.common.Explanations;
import app.reprise.ui.common.Listing;
import app.reprise.ui.common.Query;
import app.reprise.ui.common.Text;
import app.reprise.ui.compare.AlignedTrack;
import app.reprise.ui.compare.ComparingScreen;
import app.reprise.ui.compare.ComparisonModel;
import app.reprise.ui.compare.FileActions;
import app.reprise.ui.review.ReviewModel;
import app.reprise.ui.widget.Screen;
import app.reprise.ui.widget.ScreenServices;
import app.reprise.ui.widget.Summary;
import app.reprise.ui.widget.Ui;
import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import org.kordamp.ikonli.feather.Feather;

/** How files with one artist and title, but different audio, are shown. They can be heard, but never marked. */
public final class SameTagsScreen implements ComparingScreen.Subject<List<Track>> {
    private final ReviewModel review;

    private SameTagsScreen(ReviewModel review) {
        this.review = review;
    }

    public static Screen screen(
            ReviewModel review, Background background, ComparisonModel comparison, ScreenServices services) {
        Listing<List<Track>> listing = new Listing<>(
                background, Query::textOf, tracks -> List.of(tracks.get(0).path()));
        review.review().subscribe(loaded -> listing.setItems(loaded.scanned().sameTags()));
        return new ComparingScreen<>(
                Command.SAME_TAGS, new SameTagsScreen(review), listing, review.revision(), comparison, services);
    }

    @Override
    public Summary summary(List<Track> tracks) {
        MatchKind kind = relation(tracks).map(pair -> pair.verdict().kind()).orElse(MatchKind.UNRELATED);
        return Summary.of(tracks).withBadge(kind).withFigure(Text.files(tracks.size()));
    }

    @Override
    public String explanation(List<Track> tracks) {
        return relation(tracks)
                .map(pair -> names(pair, tracks) ? Explanations.of(pair) : Text.get("sameTags.related"))
                .orElse(Text.detail(MatchKind.UNRELATED));
    }

    @Override
    public List<AlignedTrack> files(List<Track> tracks) {
        return relation(tracks)
                .filter(pair -> names(pair, tracks))
                .map(AlignedTrack::of)
                .orElseGet(() -> AlignedTrack.unrelated(tracks));
    }

    @Override
    public FileActions choices() {
        return new FileActions() {};
    }

    @Override
    public Node nothing() {
        return Ui.placeholder(Feather.TAG, Text.get("sameTags.none"), Text.get("sameTags.none.text"));
    }

    @Override
    public Node tools() {
        return Ui.paragraph(Text.get("sameTags.hint"), "muted", "fine", "list-hint");
    }

    private Optional<Relation> relation(List<Track> tracks) {
        return tracks.size() == 2 ? review.get().relation(tracks.get(0), tracks.get(1)) : Optional.empty();
    }

    /** A relation names a group by its best copy, and its times hold for that one alone. */
    private static boolean names(Relation pair, List<Track> tracks) {
        return tracks.contains(pair.a()) && tracks.contains(pair.b());
    }
}
