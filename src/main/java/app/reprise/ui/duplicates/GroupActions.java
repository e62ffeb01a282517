package app.reprise.ui.duplicates;

import app.reprise.model.track.Track;
import app.reprise.support.path.PathText;
import app.reprise.ui.common.Text;
import app.reprise.ui.compare.FileActions;
import app.reprise.ui.review.GroupEntry;
import app.reprise.ui.review.MarkState;
import app.reprise.ui.review.Review;
import app.reprise.ui.widget.ScreenServices;
import app.reprise.ui.widget.Ui;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.control.MenuItem;

/** The decisions on the selected group. */
record GroupActions(DuplicatesModel model, ScreenServices services) implements FileActions {
    @Override
    public Optional<MarkState> markState(Track track) {
        return Optional.of(model.review().get().markState(track));
    }

    @Override
    public String note(Track track) {
        return model.selected().map(entry -> Text.of(entry.group().reason())).orElse("");
    }

    @Override
    public String evidence(Track track) {
        return model.selected().map(entry -> CopyEvidence.of(entry, track)).orElse("");
    }

    @Override
    public boolean offersKeep() {
        return true;
    }

    @Override
    public void keep(Track track) {
        model.selected().ifPresent(entry -> model.review().keep(entry, track));
    }

    @Override
    public void toggleMark(Track track) {
        switch (model.review().get().markState(track)) {
            case KEPT -> services.notices().inform(Text.get("duplicates.keptCannotGo"));
            case PROTECTED -> services.notices().inform(Text.of(Review.Refusal.PROTECTED));
            case VIDEO -> services.notices().inform(Text.get("duplicates.videoStays"));
            case MARKED, UNMARKED, SPARED -> model.review().toggleMark(track);
        }
    }

    @Override
    public List<MenuItem> moreItems(Track track) {
        String question = Text.get("duplicates.notThis.text", PathText.nameOf(track.path()));
        return List.of(Ui.menuItem(
                Text.get("duplicates.notThis"),
                () -> confirm(question, entry -> model.review().markNotDuplicate(entry, track))));
    }

    void notDuplicates() {
        confirm(Text.get("duplicates.not.text"), model.review()::markNotDuplicates);
    }

    private void confirm(String question, Consumer<GroupEntry> decide) {
        model.selected()
                .ifPresent(entry -> services.sheets()
                        .confirm(
                                Text.get("duplicates.not.title"),
                                question,
                                Text.get("duplicates.not"),
                                () -> decide.accept(entry)));
    }
}
