package app.reprise.ui.duplicates;

import app.reprise.model.result.Group;
import app.reprise.ui.common.Command;
import app.reprise.ui.common.Figures;
import app.reprise.ui.common.Text;
import app.reprise.ui.compare.AlignedTrack;
import app.reprise.ui.compare.ComparingScreen;
import app.reprise.ui.compare.ComparisonModel;
import app.reprise.ui.compare.FileActions;
import app.reprise.ui.folders.FoldersModel;
import app.reprise.ui.review.FileTotal;
import app.reprise.ui.review.GroupEntry;
import app.reprise.ui.widget.Screen;
import app.reprise.ui.widget.ScreenServices;
import app.reprise.ui.widget.Summary;
import app.reprise.ui.widget.Ui;
import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import javafx.beans.binding.Bindings;
import javafx.scene.Node;
import javafx.scene.control.Button;
import org.kordamp.ikonli.feather.Feather;

/** How groups of duplicates are shown and decided. */
public final class DuplicatesScreen implements ComparingScreen.Subject<GroupEntry> {
    private final DuplicatesModel model;
    private final FoldersModel folders;
    private final ScreenServices services;
    private final GroupActions choices;

    private final Consumer<List<Group>> link;

    private DuplicatesScreen(
            DuplicatesModel model, FoldersModel folders, Consumer<List<Group>> link, ScreenServices services) {
        this.link = link;
        this.model = model;
        this.folders = folders;
        this.services = services;
        choices = new GroupActions(model, services);
    }

    /** @param link shows the plan that replaces a group's identical copies with links */
    public static Screen screen(
            DuplicatesModel model,
            FoldersModel folders,
            Consumer<List<Group>> link,
            ComparisonModel comparison,
            ScreenServices services) {
        DuplicatesScreen subject = new DuplicatesScreen(model, folders, link, services);
        return new ComparingScreen<>(
                Command.DUPLICATES, subject, model.listing(), model.review().revision(), comparison, services);
    }

    @Override
    public Summary summary(GroupEntry entry) {
        FileTotal marked = model.review().get().markedIn(entry);
        return Summary.of(entry.copies())
                .withBadge(entry.group().kind())
                .withFigure(marked.files() == 0 ? Text.get("duplicates.allKept") : Figures.size(marked.bytes()));
    }

    @Override
    public String explanation(GroupEntry entry) {
        return Text.get(
                "duplicates.explanation",
                entry.copies().size(),
                Text.detail(entry.group().kind()));
    }

    @Override
    public List<AlignedTrack> files(GroupEntry entry) {
        return AlignedTrack.of(entry.scanned());
    }

    @Override
    public FileActions choices() {
        return choices;
    }

    @Override
    public Node nothing() {
        return Ui.placeholder(Feather.CHECK, Text.get("duplicates.none"), Text.get("duplicates.none.text"));
    }

    @Override
    public Node tools() {
        return new FilterBar(
                model,
                folders,
                services.desktop(),
                () -> new TwoFoldersSheet(model, folders, services, () -> {}).show());
    }

    @Override
    public Node[] actions() {
        Button keepAll = Ui.button("", this::toggleKeepAll, Styles.SMALL);
        keepAll.textProperty()
                .bind(Bindings.createStringBinding(
                        () -> Text.get(model.keepsAll() ? "duplicates.markCopies" : "duplicates.keepAll"),
                        model.listing().selected(),
                        model.review().revision()));
        Button apart = Ui.button(Text.get("duplicates.not"), choices::notDuplicates, Styles.SMALL);
        return new Node[] {Ui.hinted(Command.KEEP_ALL.hint(), keepAll), Ui.hinted(Command.NOT_DUPLICATES.hint(), apart)
        };
    }

    @Override
    public Map<Command, Runnable> commands() {
        return Map.of(
                Command.KEEP_ALL,
                this::toggleKeepAll,
                Command.NOT_DUPLICATES,
                choices::notDuplicates,
                Command.MARK_SHOWN,
                () -> model.setShownMarked(true),
                Command.UNMARK_SHOWN,
                () -> model.setShownMarked(false));
    }

    private void toggleKeepAll() {
        if (!model.toggleKeepAll()) {
            model.selected().ifPresent(entry -> NeededCopiesSheet.show(entry, model.review(), link, services.sheets()));
        }
    }
}
