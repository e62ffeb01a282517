package app.reprise.ui.duplicates;

import app.reprise.model.result.Group;
import app.reprise.model.result.GroupMember;
import app.reprise.model.track.Track;
import app.reprise.model.verdict.MatchKind;
import app.reprise.ui.cleanup.ActionType;
import app.reprise.ui.common.EngineText;
import app.reprise.ui.common.Names;
import app.reprise.ui.common.Notices;
import app.reprise.ui.common.Text;
import app.reprise.ui.review.GroupEntry;
import app.reprise.ui.review.MarkState;
import app.reprise.ui.review.ReviewModel;
import app.reprise.ui.widget.Scrolling;
import app.reprise.ui.widget.Sheets;
import app.reprise.ui.widget.Ui;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javafx.scene.control.Button;
import javafx.scene.layout.VBox;

/** Says why no copy of a group can be marked, and what can be done all the same. */
final class NeededCopiesSheet {
    private NeededCopiesSheet() {}

    static void show(GroupEntry entry, ReviewModel review, Consumer<List<Group>> link, Sheets sheets) {
        Group group = entry.group();
        VBox body = new VBox(8);
        for (GroupMember member : group.members().subList(1, group.members().size())) {
            String reasons = group.spared(member).stream().map(EngineText::of).collect(Collectors.joining("; "));
            body.getChildren()
                    .add(new VBox(
                            1,
                            Ui.paragraph(Names.place(member.track().path()), "strong"),
                            Ui.paragraph(Notices.sentence(reasons), "muted")));
        }
        List<Button> buttons = new ArrayList<>();
        List<Track> markable = entry.copies().stream()
                .filter(copy -> review.get().markState(copy) == MarkState.SPARED)
                .toList();
        if (!markable.isEmpty()) {
            buttons.add(Ui.button(Text.get("filter.overrule"), () -> {
                sheets.close();
                markable.forEach(copy -> review.setMarked(copy, true));
            }));
        }
        if (markable.stream().anyMatch(copy -> group.member(copy.path()).kind() == MatchKind.IDENTICAL)) {
            body.getChildren().add(Ui.paragraph(Text.get("needed.links")));
            buttons.add(Ui.button(Text.of(ActionType.HARDLINK), () -> link.accept(List.of(group))));
        }
        buttons.add(sheets.doneButton());
        sheets.show(Text.get("needed.title"), 720, new Scrolling(body), buttons.toArray(Button[]::new));
    }
}
