package app.reprise.ui.related;

import app.reprise.model.Relation;
import app.reprise.model.Track;
import app.reprise.ui.common.Background;
import app.reprise.ui.common.Command;
import app.reprise.ui.common.Explanations;
import app.reprise.ui.common.Listing;
import app.reprise.ui.common.Names;
import app.reprise.ui.common.Query;
import app.reprise.ui.common.Text;
import app.reprise.ui.compare.AlignedTrack;
import app.reprise.ui.compare.ComparingScreen;
import app.reprise.ui.compare.ComparisonModel;
import app.reprise.ui.compare.FileActions;
import app.reprise.ui.review.MarkState;
import app.reprise.ui.review.ReviewModel;
import app.reprise.ui.widget.Screen;
import app.reprise.ui.widget.ScreenServices;
import app.reprise.ui.widget.Summary;
import app.reprise.ui.widget.Ui;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** How pairs of files that share audio, but cannot stand in for each other, are shown. */
public record RelatedScreen(ReviewModel review, FileActions choices) implements ComparingScreen.Subject<Relation> {
    public static Screen screen(
            ReviewModel review, Background background, ComparisonModel comparison, ScreenServices services) {
        Listing<Relation> listing = new Listing<>(
                background,
                pair -> Query.textOf(tracks(pair))
                        + Query.fold(Text.of(pair.verdict().kind())),
                pair -> List.of(List.of(pair.a().path(), pair.b().path())));
        review.review().subscribe(loaded -> listing.setItems(loaded.scanned().related()));
        RelatedScreen subject = new RelatedScreen(review, new RelatedActions(review, listing, services));
        return new ComparingScreen<>(Command.RELATED, subject, listing, review.revision(), comparison, services);
    }

    @Override
    public Summary summary(Relation pair) {
        boolean marked = tracks(pair).stream().anyMatch(track -> review.get().markState(track) == MarkState.MARKED);
        return Summary.of(Feather.MUSIC, Names.title(pair.a()), Text.get("related.with", Names.title(pair.b())))
                .withCoverOf(tracks(pair))
                .withBadge(pair.verdict().kind())
                .withFigure(marked ? Text.get("related.marked") : "");
    }

    @Override
    public String explanation(Relation pair) {
        return Explanations.of(pair);
    }

    @Override
    public List<AlignedTrack> files(Relation pair) {
        return AlignedTrack.of(pair);
    }

    @Override
    public Node nothing() {
        VBox page = Ui.placeholder(Feather.LINK_2, Text.get("related.none"), Text.get("related.none.text"));
        page.getChildren().add(partialNote("muted"));
        return page;
    }

    @Override
    public Node tools() {
        return new VBox(
                Ui.paragraph(Text.get("related.hint"), "muted", "fine", "list-hint"),
                partialNote("strong", "fine", "list-hint"));
    }

    private Node partialNote(String... styles) {
        return Ui.shownWhen(
                review.review().map(loaded -> loaded.scanned().quick()),
                Ui.paragraph(Text.get("related.partial"), styles));
    }

    private static List<Track> tracks(Relation pair) {
        return List.of(pair.a(), pair.b());
    }
}
