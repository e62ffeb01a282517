package app.reprise.ui.related;

import app.reprise.model.verdict.MatchKind;
import app.reprise.model.verdict.Verdict;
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
import app.reprise.ui.widget.Badge;
import app.reprise.ui.widget.Screen;
import app.reprise.ui.widget.ScreenServices;
import app.reprise.ui.widget.Summary;
import app.reprise.ui.widget.Ui;
import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** How pairs of files that share audio, but cannot stand in for each other, are shown. */
public final class RelatedScreen implements ComparingScreen.Subject<RelatedRow> {
    private final ReviewModel review;
    private final Listing<RelatedRow> listing;
    private final FileActions choices;
    private final Set<Path> open = new HashSet<>();

    private RelatedScreen(ReviewModel review, Background background, ScreenServices services) {
        this.review = review;
        listing = new Listing<>(
                background,
                row -> Query.textOf(row.tracks())
                        + Query.fold(row.relations().stream()
                                .map(pair -> Text.of(pair.verdict().kind()))
                                .distinct()
                                .collect(Collectors.joining(" "))),
                row -> List.of(row.identity()));
        choices = new RelatedActions(review, listing, services);
        review.review().subscribe(loaded -> list());
    }

    public static Screen screen(
            ReviewModel review, Background background, ComparisonModel comparison, ScreenServices services) {
        RelatedScreen subject = new RelatedScreen(review, background, services);
        return new ComparingScreen<>(
                Command.RELATED, subject, subject.listing, review.revision(), comparison, services);
    }

    @Override
    public FileActions choices() {
        return choices;
    }

    @Override
    public Summary summary(RelatedRow row) {
        boolean marked = row.tracks().stream().anyMatch(track -> review.get().markState(track) == MarkState.MARKED);
        Summary summary = row.pair()
                .map(pair -> Summary.of(
                                row.set().isOnePair() ? Feather.MUSIC : Feather.CORNER_DOWN_RIGHT,
                                Names.title(pair.a()),
                                Text.get("related.with", Names.title(pair.b())))
                        .withCoverOf(row.set().isOnePair() ? row.tracks() : List.of())
                        .withBadge(pair.verdict().kind()))
                .orElseGet(() -> Summary.of(
                                isOpen(row) ? Feather.CHEVRON_DOWN : Feather.CHEVRON_RIGHT,
                                Names.title(row.set().recording()),
                                Names.byline(row.set().recording()))
                        .withBadge(Text.get("related.many", row.relations().size()), Badge.Tone.ACCENT));
        return summary.withFigure(marked ? Text.get("related.marked") : "");
    }

    @Override
    public String explanation(RelatedRow row) {
        return row.pair().map(Explanations::of).orElseGet(() -> Text.get("related.many.text"));
    }

    @Override
    public List<AlignedTrack> files(RelatedRow row) {
        return row.pair()
                .map(AlignedTrack::of)
                .orElseGet(() -> Stream.concat(
                                Stream.of(new AlignedTrack(
                                        row.set().recording(),
                                        Verdict.exact(
                                                MatchKind.CONTAINS,
                                                row.set().recording().audio().seconds()))),
                                row.relations().stream().map(pair -> new AlignedTrack(pair.b(), pair.verdict())))
                        .toList());
    }

    @Override
    public Node[] actions() {
        Button toggle = Ui.button(Text.of(Command.OPEN_ENTRY), this::toggleOpen, Styles.SMALL);
        return new Node[] {
            Ui.shownWhen(
                    listing.selected()
                            .map(row ->
                                    row.filter(one -> !one.set().isOnePair()).isPresent()),
                    Ui.hinted(Command.OPEN_ENTRY.hint(), toggle))
        };
    }

    @Override
    public Map<Command, Runnable> commands() {
        return Map.of(Command.OPEN_ENTRY, this::toggleOpen);
    }

    private boolean isOpen(RelatedRow row) {
        return open.contains(row.set().recording().path());
    }

    private void toggleOpen() {
        listing.selected().getValue().filter(row -> !row.set().isOnePair()).ifPresent(row -> {
            Path recording = row.set().recording().path();
            if (open.remove(recording)) {
                listing.select(listing.shown().getValue().indexOf(new RelatedRow(row.set(), Optional.empty())));
            } else {
                open.add(recording);
            }
            list();
        });
    }

    private void list() {
        listing.setItems(RelatedRow.of(review.get().relationSets(), open));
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
}
