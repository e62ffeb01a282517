package app.reprise.ui.skipped;

import app.reprise.model.SkippedFile;
import app.reprise.model.result.ScanResult;
import app.reprise.ui.common.Command;
import app.reprise.ui.common.Names;
import app.reprise.ui.common.Notices;
import app.reprise.ui.common.Text;
import app.reprise.ui.review.ReviewModel;
import app.reprise.ui.scanning.ScanModel;
import app.reprise.ui.widget.Page;
import app.reprise.ui.widget.PathMenu;
import app.reprise.ui.widget.Screen;
import app.reprise.ui.widget.ScreenServices;
import app.reprise.ui.widget.Summary;
import app.reprise.ui.widget.SummaryList;
import app.reprise.ui.widget.Ui;
import java.util.List;
import java.util.Map;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import org.kordamp.ikonli.feather.Feather;

/** The files that could not be read, each with its cause, and a way to try them again. */
public record SkippedScreen(Node view, Map<Command, Runnable> commands) implements Screen {
    public static Screen of(ReviewModel review, ScanModel scans, ScreenServices services) {
        SummaryList<SkippedFile> list =
                new SummaryList<>(Text.of(Command.SKIPPED), services.covers(), SkippedScreen::summary);
        ObservableValue<List<SkippedFile>> skipped =
                review.review().map(loaded -> loaded.scanned().skipped());
        skipped.subscribe(Ui.styled(list, "paths")::show);
        Button retry = Ui.named("retry", Ui.button(Text.get("skipped.retry"), Feather.REFRESH_CW, scans::retry));
        retry.disableProperty().bind(scans.running());
        Page page = new Page(
                Text.of(Command.SKIPPED),
                review.review().map(loaded -> explanation(loaded.scanned().counts())),
                list,
                Ui.placeholder(Feather.CHECK, Text.get("skipped.none"), Text.get("skipped.none.text")),
                Ui.shownWhen(skipped.map(files -> !files.isEmpty()), retry));
        return new SkippedScreen(page, PathMenu.attach(list, services.desktop(), SkippedFile::path));
    }

    private static String explanation(ScanResult.Counts counts) {
        return Text.get("skipped.explanation")
                + (counts.unopened().isEmpty() ? "" : " " + Text.get("skipped.unopened", counts.unopenedList()));
    }

    private static Summary summary(SkippedFile file) {
        return Summary.of(Feather.ALERT_TRIANGLE, Names.place(file.path()), Notices.cause(file.cause()));
    }
}
