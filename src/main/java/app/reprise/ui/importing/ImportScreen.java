package app.reprise.ui.importing;

import app.reprise.importing.ImportChoice;
import app.reprise.support.path.PathText;
import app.reprise.ui.cleanup.CleanupModel;
import app.reprise.ui.cleanup.Readiness;
import app.reprise.ui.common.Command;
import app.reprise.ui.common.Figures;
import app.reprise.ui.common.Text;
import app.reprise.ui.compare.ComparisonModel;
import app.reprise.ui.review.FileTotal;
import app.reprise.ui.widget.Badge;
import app.reprise.ui.widget.Boxes;
import app.reprise.ui.widget.Browser;
import app.reprise.ui.widget.Screen;
import app.reprise.ui.widget.ScreenServices;
import app.reprise.ui.widget.Summary;
import app.reprise.ui.widget.SummaryList;
import app.reprise.ui.widget.Ui;
import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** Import: drop a folder, see how its files stand to the library, change any choice, and read the plan. */
public final class ImportScreen implements Screen {
    private final ImportModel model;
    private final CleanupModel cleanup;
    private final ComparisonModel comparison;
    private final ScreenServices services;
    private final FolderDetails details;
    private final Browser<SourceFolder> browser;
    private final StackPane view;

    public ImportScreen(ImportModel model, CleanupModel cleanup, ComparisonModel comparison, ScreenServices services) {
        this.model = model;
        this.cleanup = cleanup;
        this.comparison = comparison;
        this.services = services;
        details = new FolderDetails(model, comparison, services);
        SummaryList<SourceFolder> list = new SummaryList<>(Text.of(Command.IMPORT), services.covers(), this::summary);
        browser = Boxes.tall(new Browser<>(
                model.listing(),
                list,
                details,
                Ui.placeholder(Feather.HARD_DRIVE, Text.get("import.empty"), Text.get("wipe.empty.text"))));
        model.revision().subscribe(revision -> list.update());
        view = new StackPane(
                during(ImportModel.Stage.WAITING, ImportInvitation.of(model, services.desktop(), this::chooseSource)),
                during(ImportModel.Stage.SORTING, ImportInvitation.progress(model)),
                during(
                        ImportModel.Stage.SORTED,
                        new VBox(tabs(), LayoutLine.of(model, services.sheets()), browser, bar())));
        model.stage().subscribe((before, now) -> {
            comparison.pause();
            if (now == ImportModel.Stage.SORTED
                    && view.isVisible()
                    && !services.sheets().isOpen().get()) {
                Platform.runLater(list::requestFocus);
            }
        });
    }

    static String nameOf(List<Path> sources) {
        return sources.stream().map(PathText::nameOf).collect(Collectors.joining(", "));
    }

    @Override
    public Node view() {
        return view;
    }

    @Override
    public Map<Command, Runnable> commands() {
        Map<Command, Runnable> commands = details.commands();
        commands.putAll(browser.commands());
        commands.put(Command.ADD_FOLDER, this::chooseSource);
        commands.put(Command.SCAN, model::refresh);
        commands.put(Command.CLEAN_UP, this::reviewPlan);
        commands.put(Command.NEXT_TAB, this::nextTab);
        commands.put(Command.WIPE, this::askAboutWiping);
        return commands;
    }

    @Override
    public void leave() {
        comparison.pause();
    }

    private Node during(ImportModel.Stage stage, Node page) {
        return Ui.shownWhen(model.stage().map(now -> now == stage), page);
    }

    private void chooseSource() {
        services.desktop().chooseFolder(Text.get("import.title")).ifPresent(folder -> model.open(List.of(folder)));
    }

    private void reviewPlan() {
        if (model.stage().getValue() == ImportModel.Stage.SORTED) {
            cleanup.reviewImport(model.planner());
        }
    }

    private void askAboutWiping() {
        if (model.stage().getValue() == ImportModel.Stage.SORTED) {
            WipeSheet.show(model, services, this::reviewPlan);
        }
    }

    private void nextTab() {
        List<ImportTab> filled = Stream.of(ImportTab.values())
                .filter(tab -> model.count(tab) > 0)
                .toList();
        if (!filled.isEmpty()) {
            model.tab().set(filled.get((filled.indexOf(model.tab().get()) + 1) % filled.size()));
        }
    }

    private Summary summary(SourceFolder folder) {
        long coming = folder.items().stream()
                .filter(item -> model.current(item).choice() != ImportChoice.LEAVE)
                .count();
        return folder.summary().withBadge(coming == 0 ? "" : Text.get("import.coming", coming), Badge.Tone.ACCENT);
    }

    private Node tabs() {
        HBox tabs = Ui.styled(Boxes.row(6), "tabs");
        for (ImportTab tab : ImportTab.values()) {
            Button button = Ui.named(
                    "tab-" + tab,
                    Ui.hinted(
                            Command.NEXT_TAB.hint(),
                            Ui.button("", () -> model.tab().set(tab), Styles.SMALL)));
            model.revision().subscribe(revision -> {
                button.setText(Text.of(tab) + "  " + Text.get("sidebar.count", model.count(tab)));
                button.setDisable(model.count(tab) == 0);
            });
            model.tab().subscribe(shown -> Ui.setState(button, "chosen", shown == tab));
            tabs.getChildren().add(button);
        }
        Label route = Boxes.wide(Ui.withFullText(Ui.label(
                model.revision()
                        .map(revision -> nameOf(model.sources()) + " → "
                                + model.library().map(PathText::nameOf).orElse("")),
                "strong")));
        route.setAlignment(Pos.CENTER_RIGHT);
        tabs.getChildren()
                .addAll(
                        route,
                        Ui.named("close-source", Ui.iconButton(Text.get("import.close"), Feather.X, model::close)));
        tabs.setMinHeight(Region.USE_PREF_SIZE);
        return tabs;
    }

    private Node bar() {
        ObservableValue<FileTotal> chosen = model.revision().map(revision -> model.chosen());
        Label status = Boxes.wide(Ui.wrapped(Ui.label(model.revision().map(revision -> status()), "strong")));
        Button run = Ui.named(
                "import",
                Ui.hinted(
                        Command.CLEAN_UP.keyText(),
                        Ui.button(Text.get("import.review"), Feather.DOWNLOAD, this::reviewPlan, Styles.ACCENT)));
        run.disableProperty()
                .bind(chosen.flatMap(
                        total -> cleanup.readiness().map(state -> total.files() == 0 || state == Readiness.BUSY)));
        HBox bar = Ui.styled(
                Boxes.row(
                        8,
                        status,
                        Ui.hinted(Command.WIPE.hint(), Ui.button(Text.of(Command.WIPE), this::askAboutWiping)),
                        run),
                "cleanup-bar");
        bar.setMinHeight(Region.USE_PREF_SIZE);
        return bar;
    }

    private String status() {
        FileTotal chosen = model.chosen();
        if (chosen.files() > 0) {
            return Text.get("import.chosen", Text.files(chosen.files()), Figures.size(chosen.bytes()));
        }
        return !model.unheld().isEmpty()
                ? Text.get("wipe.no.text", model.unheld().size())
                : model.items().findAny().isEmpty() ? "" : Text.get("wipe.yes", nameOf(model.sources()));
    }
}
