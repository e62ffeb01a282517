package app.reprise.ui.cleanup;

import app.reprise.cleanup.plan.Action;
import app.reprise.cleanup.plan.RefusedRemoval;
import app.reprise.ui.common.Desktop;
import app.reprise.ui.common.Names;
import app.reprise.ui.common.Text;
import app.reprise.ui.widget.Boxes;
import app.reprise.ui.widget.ScreenServices;
import app.reprise.ui.widget.SummaryList;
import app.reprise.ui.widget.Ui;
import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.property.BooleanProperty;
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

    /** @param ignoring takes the library that the user says needs nothing outside its media folder */
    PlanView(PlanModel model, ScreenServices services, Consumer<Path> ignoring) {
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
        CheckBox rescue = flag("rescue", Text.get("plan.rescue"), model.rescueTags());
        CheckBox leftovers = flag("leftovers", "", model.removeLeftovers());
        CheckBox upgrades = flag("upgrades", Text.get("plan.upgrade", model.offeredUpgrades()), model.upgrades());
        Ui.shownWhen(model.action().map(action -> model.offeredUpgrades() > 0 && !action.keepsPaths()), upgrades);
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
        ObservableValue<Optional<PlanSummary>> summary = model.summary();
        getChildren()
                .add(Ui.named(
                        "overview",
                        new VBox(
                                4,
                                line(
                                        model.job() == PlanModel.Job.CLEANUP ? Feather.TRASH_2 : Feather.DOWNLOAD,
                                        summary,
                                        PlanSummary::goes,
                                        "strong"),
                                line(Feather.SHIELD, summary, PlanSummary::stays),
                                line(Feather.EDIT_3, summary, PlanSummary::changes))));
        getChildren()
                .addAll(
                        switch (model.job()) {
                            case CLEANUP -> List.of(actions, upgrades, rescue, leftovers);
                            case IMPORT ->
                                List.of(
                                        flag("moves", Text.get("plan.moves"), model.moves()),
                                        Ui.shownWhen(
                                                model.moves().not(),
                                                flag("links", Text.get("plan.links"), model.links())));
                            case REPAIR -> List.<Node>of();
                        });
        CheckBox overrules = flag("overrules", Text.get("plan.overrule"), model.overrules());
        Ui.show(overrules, false);
        model.plan().subscribe(made -> made.ifPresent(plan -> Ui.show(overrules, model.offersToOverrule(plan))));
        getChildren().addAll(overrules, noTrash(), undecidedLibrary(ignoring), lines);
        Boxes.tall(this);
    }

    private static CheckBox flag(String id, String text, BooleanProperty value) {
        CheckBox box = Ui.named(id, Ui.wrapped(new CheckBox(text)));
        box.selectedProperty().bindBidirectional(value);
        return box;
    }

    private static Label line(
            Ikon icon,
            ObservableValue<Optional<PlanSummary>> summary,
            Function<PlanSummary, String> part,
            String... styles) {
        Label line =
                Ui.styled(Ui.wrapped(Ui.label(summary.map(made -> made.map(part).orElse("…")), styles)), "plan-line");
        line.setGraphic(Ui.icon(icon));
        return line;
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

    /** One at a time, as each answer makes a new plan. */
    private Node undecidedLibrary(Consumer<Path> ignoring) {
        ObservableValue<Optional<Path>> library = model.plan()
                .map(made ->
                        made.flatMap(plan -> plan.undecidedLibraries().stream().findFirst()));
        Label text = Boxes.wide(Ui.wrapped(Ui.label(library.map(asked ->
                asked.map(file -> Text.get("plan.encrypted", Names.place(file))).orElse("")))));
        Button answer = Ui.named(
                "ignore-library",
                Ui.button(
                        Text.get("plan.ignoreLibrary"), () -> library.getValue().ifPresent(ignoring), Styles.SMALL));
        answer.setMinWidth(USE_PREF_SIZE);
        return Ui.shownWhen(library.map(Optional::isPresent), Ui.styled(Boxes.row(10, text, answer), "callout"));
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
}
