package app.reprise.ui.scanning;

import app.reprise.report.Words;
import app.reprise.support.work.Progress;
import app.reprise.ui.common.Text;
import app.reprise.ui.widget.Boxes;
import app.reprise.ui.widget.Ui;
import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** How far the scan has come, with Cancel: across the window before the first result, and as a strip after it. */
public final class ScanStatus {
    private final Label phase = Ui.label("");
    private final Label figures = Ui.label("", "muted");
    private final ProgressBar bar = new ProgressBar(0);
    private final Button cancel;
    private final ScanModel model;

    private ScanStatus(ScanModel model) {
        this.model = model;
        cancel = Ui.named("cancel-scan", Ui.button(Text.get("button.cancel"), model::cancel));
        bar.setAccessibleText(Text.get("scan.progress"));
        model.progress().subscribe(progress -> progress.ifPresentOrElse(this::show, () -> bar.setProgress(0)));
        model.findingDuplicates()
                .subscribe(finding -> model.progress().getValue().ifPresent(this::show));
    }

    public static Node page(ScanModel model) {
        ScanStatus status = new ScanStatus(model);
        status.bar.setPrefWidth(420);
        VBox page = Ui.placeholder(Feather.ACTIVITY, "", Text.get("scan.reassurance"));
        page.getChildren().set(1, Ui.styled(status.phase, "heading"));
        page.getChildren().addAll(2, List.of(status.bar, status.figures, status.cancel));
        page.setSpacing(14);
        return page;
    }

    public static Node strip(ScanModel model) {
        ScanStatus status = new ScanStatus(model);
        status.bar.setPrefWidth(200);
        return Ui.styled(
                Boxes.row(
                        12,
                        Ui.styled(status.phase, "strong"),
                        Boxes.wide(status.figures),
                        status.bar,
                        Ui.styled(status.cancel, Styles.SMALL)),
                "strip");
    }

    private void show(Progress progress) {
        phase.setText(Text.join(
                model.findingDuplicates().getValue() ? "" : Text.get("scan.duplicatesComplete"),
                Text.of(progress.phase())));
        bar.setProgress(progress.fraction() == 0 ? -1 : progress.fraction());
        String count = progress.total() == 0
                ? Text.get("scan.soFar", progress.done())
                : Text.get("progress.count", progress.done(), progress.total());
        String left = progress.remaining()
                .map(time -> Text.get("scan.left", Words.duration((double) time.toSeconds())))
                .orElse("");
        figures.setText(Text.join(count, left));
    }
}
