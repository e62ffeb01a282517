package app.reprise.ui.shell;

import app.reprise.audio.AudioExtensions;
import app.reprise.report.ReportFormat;
import app.reprise.ui.cleanup.CleanupBar;
import app.reprise.ui.cleanup.CleanupSheets;
import app.reprise.ui.common.Command;
import app.reprise.ui.common.Desktop;
import app.reprise.ui.common.Text;
import app.reprise.ui.duplicates.StayingSheet;
import app.reprise.ui.duplicates.TwoFoldersSheet;
import app.reprise.ui.export.Exporter;
import app.reprise.ui.folders.Folder;
import app.reprise.ui.folders.FoldersView;
import app.reprise.ui.help.AboutSheet;
import app.reprise.ui.help.KeysSheet;
import app.reprise.ui.scanning.ScanStatus;
import app.reprise.ui.settings.SettingsSheet;
import app.reprise.ui.widget.Boxes;
import app.reprise.ui.widget.ScreenServices;
import app.reprise.ui.widget.Sheets;
import app.reprise.ui.widget.Ui;
import java.util.List;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;

/** All that is inside the window. */
final class MainView {
    private final Session session;
    private final ScreenServices services;
    private final CommandDispatcher commands;
    private final FoldersView folders;
    private final List<Destination> destinations;
    private final ObjectProperty<Destination> current;
    private final Workspace workspace;
    private final StackPane root = new StackPane();

    MainView(Session session, Desktop desktop, Runnable quit) {
        this.session = session;
        services = new ScreenServices(session.covers(), new Sheets(), desktop, session.notices());
        commands = new CommandDispatcher(services.sheets());
        folders = new FoldersView(session.folders(), desktop);
        destinations = SidebarEntries.of(session, services);
        current = new SimpleObjectProperty<>(destinations.get(0));
        Runnable showLog = () -> desktop.showInFolder(session.logFile());
        CleanupSheets cleanup = new CleanupSheets(session.cleanup(), services);
        addCommands(quit, showLog);
        workspace = new Workspace(session, commands, current, folders::chooseToAdd);
        ObservableValue<Boolean> hasResult = session.status().showsResult();
        // The scan's strip is below the results, so that they stay put when it goes.
        VBox main = new VBox(
                Boxes.tall(new StackPane(workspace, new NoticeBar(session.notices(), showLog))),
                Ui.shownWhen(
                        hasResult.flatMap(result -> session.scans().running().map(running -> running && result)),
                        ScanStatus.strip(session.scans())),
                Ui.shownWhen(
                        hasResult.flatMap(result -> current.map(shown -> result && shown.command() != Command.IMPORT)),
                        new CleanupBar(
                                session.cleanup(),
                                session.review(),
                                session.scans()::scan,
                                () -> commands.run(Command.STAYING))));
        HBox body =
                Boxes.tall(new HBox(new Sidebar(session, folders, destinations, current, commands), Boxes.wide(main)));
        root.getChildren().addAll(new VBox(Menus.of(commands), body), dropTarget(), services.sheets());
        commands.listenTo(root);
        session.cleanup().step().subscribe(cleanup::show);
    }

    Parent root() {
        return root;
    }

    /** To be called once the window is on screen. */
    void shown() {
        if (session.status().phase().getValue() == Status.Phase.LOADING) {
            workspace.prepare();
        }
        session.status().phase().subscribe(phase -> {
            if (phase != Status.Phase.LOADING) {
                PaintWaiter.afterNext(() -> PaintWaiter.afterNext(session::seen));
            }
        });
    }

    private Node dropTarget() {
        ObservableValue<Command> screen = current.map(Destination::command);
        return new DropTarget(
                root,
                () -> !services.sheets().isOpen().get(),
                screen.map(shown -> Text.get(
                        shown == Command.FIND_IN_LIBRARY
                                ? "drop.find"
                                : shown == Command.IMPORT ? "drop.import" : "drop.scan")),
                paths -> {
                    if (screen.getValue() == Command.IMPORT) {
                        session.imports().open(paths);
                    } else if (screen.getValue() == Command.FIND_IN_LIBRARY
                            && paths.size() == 1
                            && AudioExtensions.hasAudioName(paths.get(0))) {
                        session.find().find(paths.get(0));
                    } else {
                        session.folders().add(paths);
                    }
                });
    }

    private void addCommands(Runnable quit, Runnable showLog) {
        destinations.forEach(destination -> commands.add(destination.command(), () -> current.set(destination)));
        Exporter exporter =
                new Exporter(session.review(), session.background(), services.desktop(), services.notices());
        SettingsSheet settings = new SettingsSheet(
                session.preferences(),
                services,
                () -> session.review().get().scanned(),
                session.background(),
                session.scans()::scan,
                session::forgetDecisions);
        commands.add(Command.ADD_FOLDER, folders::chooseToAdd);
        commands.add(
                Command.CHOOSE_LIBRARY,
                () -> services.desktop()
                        .chooseFolder(Text.of(Folder.Role.LIBRARY))
                        .ifPresent(session.folders()::setLibrary));
        Runnable showList = () -> commands.run(Command.DUPLICATES);
        commands.add(
                Command.TWO_FOLDERS,
                () -> new TwoFoldersSheet(session.duplicates(), session.folders(), services, showList).show());
        commands.add(
                Command.STAYING,
                new StayingSheet(
                        session.duplicates(),
                        session.background(),
                        services.sheets(),
                        session.cleanup()::reviewLinks,
                        showList)::show);
        commands.add(Command.PROTECT_FOLDER, () -> folders.choose(Folder.Role.PROTECTED));
        commands.add(Command.EXCLUDE_FOLDER, () -> folders.choose(Folder.Role.EXCLUDED));
        commands.add(Command.SCAN, session.scans()::scan);
        commands.add(Command.EXPORT_HTML, () -> exporter.export(ReportFormat.HTML));
        commands.add(Command.EXPORT_CSV, () -> exporter.export(ReportFormat.CSV));
        commands.add(Command.EXPORT_JSON, () -> exporter.export(ReportFormat.JSON));
        commands.add(Command.SETTINGS, settings::show);
        commands.add(Command.QUIT, quit);
        commands.add(Command.LARGER_TEXT, () -> session.preferences().stepTextSize(1));
        commands.add(Command.SMALLER_TEXT, () -> session.preferences().stepTextSize(-1));
        commands.add(Command.ACCEPT_SUGGESTIONS, session.review()::acceptSuggestions);
        commands.add(Command.CLEAN_UP, session.cleanup()::review);
        commands.add(Command.UPGRADE, session.cleanup()::reviewUpgrades);
        commands.add(Command.UNDO, session.cleanup()::askToUndoLatest);
        commands.add(Command.KEYS, () -> KeysSheet.show(services.sheets()));
        commands.add(Command.SHOW_LOG, showLog);
        commands.add(Command.ABOUT, () -> AboutSheet.show(services.sheets()));
    }
}
