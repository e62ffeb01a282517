package app.reprise.ui.cleanup;

import app.reprise.cleanup.plan.Action;
import app.reprise.cleanup.plan.Plan;
import app.reprise.cleanup.plan.RefusedRemoval;
import app.reprise.ui.common.Desktop;
import app.reprise.ui.common.Figures;
import app.reprise.ui.common.Names;
import app.reprise.ui.common.Text;
import app.reprise.ui.widget.Boxes;
import app.reprise.ui.widget.ScreenServices;
import app.reprise.ui.widget.SummaryList;
import app.reprise.ui.widget.Ui;
import atlantafx.base.theme.Styles;
import java.util.Optional;
import java.util.stream.Collectors;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.OverrunStyle;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The choice of the action, and every step of the plan that follows from it. */
final class PlanView extends VBox {
    private final PlanModel model;
    private final Desktop desktop;

    PlanView(PlanModel model, ScreenServices services) {
        super(10);
        this.model = model;
        desktop = services.desktop();
        HBox actions = new HBox(
                8,
                option(ActionType.TRASH, Feather.TRASH_2, () -> model.action().set(new Action.Trash())),
                option(ActionType.MOVE, Feather.FOLDER, this::chooseFolder),
                option(ActionType.HARDLINK, Feather.LINK, () -> model.action().set(new Action.HardLink())));
        Button reflink =
                option(ActionType.REFLINK, Feather.LAYERS, () -> model.action().set(new Action.Reflink()));
        model.canShareBlocks().subscribe(can -> Ui.show(reflink, can));
        actions.getChildren().add(reflink);
        actions.setMinHeight(USE_PREF_SIZE);
        CheckBox rescue = Ui.named("rescue", Ui.wrapped(new CheckBox(Text.get("plan.rescue"))));
        rescue.selectedProperty().bindBidirectional(model.rescueTags());
        CheckBox leftovers = Ui.named("leftovers", Ui.wrapped(new CheckBox()));
        leftovers.selectedProperty().bindBidirectional(model.removeLeftovers());
        Ui.show(leftovers, false);
        model.plan()
                .subscribe(made -> made.ifPresent(plan -> {
                    leftovers.setText(
                            Text.get("plan.leftovers", plan.leftovers().size()));
                    Ui.show(leftovers, !plan.leftovers().isEmpty());
                }));
        SummaryList<PlanRow> lines = PlanRowList.of(services);
        model.lines().subscribe(lines::show);
        lines.setPlaceholder(Ui.label(Text.get("plan.making"), "muted"));
        getChildren()
                .addAll(
                        Ui.wrapped(Ui.label(model.plan().map(PlanView::total), "strong")),
                        Ui.named("overview", Ui.wrapped(Ui.label(model.plan().map(PlanView::overview), "muted"))),
                        actions,
                        rescue,
                        leftovers,
                        noTrash(),
                        lines);
        Boxes.tall(this);
    }

    private Node noTrash() {
        ObservableValue<Long> count = model.plan()
                .map(made -> made.map(plan -> plan.refused().stream()
                                .filter(RefusedRemoval::lacksTrash)
                                .count())
                        .orElse(0L));
        Label text = Boxes.wide(Ui.wrapped(Ui.label(count.map(files -> Text.get("plan.noTrash", Text.files(files))))));
        HBox callout = Boxes.row(10, text, Ui.button(Text.get("plan.moveInstead"), this::chooseFolder, Styles.SMALL));
        return Ui.shownWhen(count.map(files -> files > 0), Ui.styled(callout, "callout"));
    }

    private void chooseFolder() {
        desktop.chooseFolder(Text.of(ActionType.MOVE))
                .ifPresent(folder -> model.action().set(new Action.Move(folder)));
    }

    private Button option(ActionType way, Ikon icon, Runnable choose) {
        Label name = Ui.label(Text.of(way), "strong");
        Label detail = Ui.label("", "muted", "fine");
        detail.setTextOverrun(OverrunStyle.CENTER_ELLIPSIS);
        FontIcon tick = Ui.icon(Feather.CHECK_CIRCLE);
        Button button = Boxes.wide(Ui.named(way.name(), Ui.button("", choose, "option")));
        button.setGraphic(Boxes.row(10, Ui.icon(icon), Boxes.lines(name, detail), tick));
        model.action().subscribe(action -> {
            boolean chosen = ActionType.of(action) == way;
            detail.setText(action.destination()
                    .filter(folder -> chosen)
                    .map(Names::place)
                    .orElse(Text.detail(way)));
            tick.setVisible(chosen);
            Ui.setState(button, "chosen", chosen);
            button.setAccessibleText(
                    Text.join(name.getText(), detail.getText(), chosen ? Text.get("plan.chosen") : ""));
        });
        return button;
    }

    private static String overview(Optional<Plan> made) {
        return made.map(Plan::overview)
                .map(overview -> {
                    String spared = overview.spared().entrySet().stream()
                            .map(cause ->
                                    Text.detail(cause.getKey(), cause.getValue().size()))
                            .collect(Collectors.joining(", "));
                    return Text.join(
                            overview.albumsGoing().isEmpty()
                                    ? ""
                                    : Text.get(
                                            "plan.albums",
                                            overview.albumsGoing().size()),
                            spared.isEmpty() ? Text.get("plan.nothingSpared") : Text.get("plan.sparedFor", spared));
                })
                .orElse(" ");
    }

    private static String total(Optional<Plan> made) {
        return made.map(plan -> Text.join(
                        Text.part(
                                ActionType.of(plan.action()),
                                "planned",
                                Text.files(plan.steps().size())),
                        Figures.size(plan.bytesFreed()),
                        plan.refused().isEmpty()
                                ? ""
                                : Text.get(
                                        "plan.spared", Text.files(plan.refused().size()))))
                .orElse(" ");
    }
}
