package app.reprise.ui.duplicates;

import app.reprise.model.need.SpareCause;
import app.reprise.model.result.CopyRole;
import app.reprise.model.result.Group;
import app.reprise.model.verdict.MatchKind;
import app.reprise.ui.cleanup.ActionType;
import app.reprise.ui.common.Background;
import app.reprise.ui.common.Figures;
import app.reprise.ui.common.Text;
import app.reprise.ui.review.FileTotal;
import app.reprise.ui.review.GroupEntry;
import app.reprise.ui.widget.Boxes;
import app.reprise.ui.widget.Scrolling;
import app.reprise.ui.widget.Sheets;
import app.reprise.ui.widget.Ui;
import atlantafx.base.theme.Styles;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.VBox;

/**
 * The copies that stay, gathered by their weightiest cause. Each cause can be looked at, or overruled as a whole.
 *
 * @param link shows the plan that replaces identical copies with links
 * @param showList brings the list of duplicates to the front
 */
public record StayingSheet(
        DuplicatesModel model, Background background, Sheets sheets, Consumer<List<Group>> link, Runnable showList) {
    public void show() {
        VBox rows = new VBox(6);
        sheets.show(
                Text.get("staying.title"),
                860,
                new Scrolling(new VBox(10, Ui.paragraph(Text.get("staying.text"), "muted"), rows)),
                sheets.doneButton());
        fill(rows);
    }

    static Map<SpareCause, FileTotal> byCause(List<GroupEntry> groups) {
        Map<SpareCause, FileTotal> totals = new EnumMap<>(SpareCause.class);
        for (GroupEntry entry : groups) {
            Group group = entry.group();
            group.members()
                    .forEach(member -> group.spared(member).stream()
                            .findFirst()
                            .ifPresent(reason ->
                                    totals.merge(reason.cause(), FileTotal.of(member.track()), FileTotal::plus)));
        }
        return totals;
    }

    /** The groups in which a copy that something needs is identical to the kept one. */
    private static List<Group> linkable(List<GroupEntry> groups) {
        return groups.stream()
                .map(GroupEntry::group)
                .filter(group -> group.members().stream()
                        .anyMatch(member -> member.kind() == MatchKind.IDENTICAL
                                && group.roleOf(member) == CopyRole.SPARED
                                && group.spared(member).stream().noneMatch(need -> need.cause() == SpareCause.LINKED)))
                .toList();
    }

    private Node linkOffer(List<Group> groups) {
        return Ui.styled(
                Boxes.row(
                        10,
                        Boxes.wide(Ui.paragraph(Text.get("staying.identical") + " " + Text.get("needed.links"))),
                        Ui.named(
                                "link",
                                Ui.button(Text.of(ActionType.HARDLINK), () -> link.accept(groups), Styles.SMALL))),
                "callout");
    }

    private void fill(VBox rows) {
        List<GroupEntry> groups = model.review().get().groups();
        background.call(() -> Map.entry(byCause(groups), linkable(groups)), found -> {
            Map<SpareCause, FileTotal> totals = found.getKey();
            rows.getChildren()
                    .setAll(totals.entrySet().stream()
                            .sorted(Comparator.comparingLong(
                                    cause -> -cause.getValue().bytes()))
                            .map(cause -> row(cause.getKey(), cause.getValue(), rows))
                            .toList());
            if (!found.getValue().isEmpty()) {
                rows.getChildren().add(0, linkOffer(found.getValue()));
            }
            if (totals.isEmpty()) {
                rows.getChildren().add(Ui.paragraph(Text.get("staying.none"), "strong"));
            }
        });
    }

    private Node row(SpareCause cause, FileTotal total, VBox rows) {
        Button show = Ui.button(
                Text.get("staying.show"),
                () -> {
                    sheets.close();
                    model.showStayingFor(cause);
                    showList.run();
                },
                Styles.SMALL);
        Button overrule = Ui.named(
                "overrule-" + cause.label(),
                Ui.button(
                        Text.get("staying.overrule"),
                        () -> {
                            model.review().overrule(model.review().get().groups(), cause);
                            fill(rows);
                        },
                        Styles.SMALL));
        overrule.setVisible(cause.canBeOverruled());
        return Ui.styled(
                Boxes.row(
                        8,
                        Boxes.lines(
                                Ui.paragraph(
                                        Text.join(
                                                Text.of(cause), Text.files(total.files()), Figures.size(total.bytes())),
                                        "strong"),
                                Ui.paragraph(Text.part(cause, "why"), "muted", "fine")),
                        show,
                        overrule),
                "rule",
                "roomy");
    }
}
