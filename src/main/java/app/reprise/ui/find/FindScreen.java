package app.reprise.ui.find;

import app.reprise.model.track.Track;
import app.reprise.scan.SearchHit;
import app.reprise.ui.common.Command;
import app.reprise.ui.common.Explanations;
import app.reprise.ui.common.Names;
import app.reprise.ui.common.Text;
import app.reprise.ui.widget.Page;
import app.reprise.ui.widget.PathMenu;
import app.reprise.ui.widget.Screen;
import app.reprise.ui.widget.ScreenServices;
import app.reprise.ui.widget.Summary;
import app.reprise.ui.widget.SummaryList;
import app.reprise.ui.widget.Ui;
import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Map;
import javafx.scene.Node;
import javafx.scene.layout.StackPane;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;

/** Find in Library: the tracks that hold the audio of a file that is dropped or chosen. */
public record FindScreen(Node view, Map<Command, Runnable> commands) implements Screen {
    public static Screen of(FindModel model, ScreenServices services) {
        SummaryList<SearchHit> list =
                new SummaryList<>(Text.of(Command.FIND_IN_LIBRARY), services.covers(), FindScreen::summary);
        StackPane nothing = new StackPane();
        model.state().subscribe(state -> {
            list.show(state.hits());
            String explanation = state.problem().isEmpty() ? Text.detail(state.stage()) : state.problem();
            nothing.getChildren().setAll(Ui.placeholder(icon(state.stage()), headline(state), explanation));
        });
        Runnable choose = () ->
                services.desktop().chooseFile(Text.of(Command.FIND_IN_LIBRARY)).ifPresent(model::find);
        Page page = new Page(
                Text.of(Command.FIND_IN_LIBRARY),
                model.state()
                        .map(state -> state.hits().isEmpty()
                                ? Text.get("find.explanation")
                                : Text.join(headline(state), state.problem())),
                list,
                nothing,
                Ui.button(Text.get("find.choose"), Feather.FILE, choose, Styles.ACCENT));
        return new FindScreen(
                page,
                PathMenu.attach(list, services.desktop(), hit -> hit.track().path()));
    }

    private static String headline(FindModel.State state) {
        return Text.of(state.stage(), state.fileName(), state.hits().size());
    }

    private static Ikon icon(FindModel.Stage stage) {
        return switch (stage) {
            case SEARCHING -> Feather.ACTIVITY;
            case FAILED -> Feather.ALERT_TRIANGLE;
            default -> Feather.SEARCH;
        };
    }

    private static Summary summary(SearchHit hit) {
        Track track = hit.track();
        // For a duplicate the badge says it all, which leaves the room to its path.
        String verdict = hit.verdict().kind().isDuplicate()
                ? ""
                : Explanations.of(hit.verdict(), Text.get("find.track"), Text.get("find.file"));
        return Summary.of(
                        Feather.MUSIC,
                        Text.join(Names.title(track), Names.oneLine(track.tags().artist())),
                        Text.join(verdict, Names.place(track.path())))
                .withCoverOf(List.of(track))
                .withBadge(hit.verdict().kind())
                .withFigure(Names.encoding(track));
    }
}
