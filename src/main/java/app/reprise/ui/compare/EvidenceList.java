package app.reprise.ui.compare;

import app.reprise.model.track.Track;
import app.reprise.ui.review.MarkState;
import app.reprise.ui.widget.Boxes;
import app.reprise.ui.widget.Ui;
import java.util.Optional;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;

/** A line for each copy on screen: what makes it the lesser one, or why it stays. */
final class EvidenceList extends VBox {
    private final ComparisonModel model;
    private final FileActions actions;

    EvidenceList(ComparisonModel model, FileActions actions) {
        super(3);
        this.model = model;
        this.actions = actions;
        Ui.named("evidence", Ui.styled(this, "evidence")).setMinHeight(USE_PREF_SIZE);
    }

    void update() {
        getChildren().clear();
        for (int copy : model.shown()) {
            Track track = model.compared().files().get(copy).track();
            String evidence = actions.evidence(track);
            if (!evidence.isEmpty()) {
                boolean spared = actions.markState(track).equals(Optional.of(MarkState.SPARED));
                Label number = Boxes.rigid(Ui.label(String.valueOf(copy + 1), "number"));
                Label text = Boxes.wide(Ui.paragraph(evidence, "fine", spared ? "strong" : "muted"));
                getChildren().add(Boxes.row(8, number, text));
            }
        }
        Ui.show(this, !getChildren().isEmpty());
    }
}
