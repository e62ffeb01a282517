package app.reprise.ui.related;

import app.reprise.model.result.Relation;
import app.reprise.model.track.Track;
import app.reprise.support.path.PathText;
import app.reprise.ui.common.Listing;
import app.reprise.ui.common.Text;
import app.reprise.ui.compare.FileActions;
import app.reprise.ui.review.MarkState;
import app.reprise.ui.review.ReviewModel;
import app.reprise.ui.widget.ScreenServices;
import java.util.Optional;

/** A related file is marked only by hand, and after a warning that the other cannot stand in for it. */
record RelatedActions(ReviewModel review, Listing<RelatedRow> listing, ScreenServices services) implements FileActions {
    @Override
    public Optional<MarkState> markState(Track track) {
        return Optional.of(review.get().markState(track));
    }

    @Override
    public String note(Track track) {
        return review.get().isGrouped(track) ? Text.get("related.hasCopies") : "";
    }

    @Override
    public void toggleMark(Track track) {
        if (review.get().markState(track) == MarkState.MARKED) {
            review.setMarked(track, false);
        } else {
            listing.selected().getValue().stream()
                    .flatMap(row -> row.relations().stream())
                    .filter(pair -> pair.a().equals(track) || pair.b().equals(track))
                    .findFirst()
                    .ifPresent(pair -> askToMark(track, pair));
        }
    }

    private void askToMark(Track track, Relation relation) {
        Track other = track.equals(relation.a()) ? relation.b() : relation.a();
        String warning = Text.get("related.warning.text", PathText.nameOf(track.path()), PathText.nameOf(other.path()));
        review.get()
                .refusal(track, other)
                .ifPresentOrElse(
                        refusal -> services.notices().inform(Text.of(refusal)),
                        () -> services.sheets()
                                .confirm(
                                        Text.get("related.warning"),
                                        warning,
                                        Text.get("related.warning.yes"),
                                        () -> review.markByHand(track, other)));
    }
}
