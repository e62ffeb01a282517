package app.reprise.ui.widget;

import app.reprise.ui.common.Command;
import app.reprise.ui.common.Text;
import app.reprise.ui.review.MarkState;
import javafx.geometry.Pos;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Says what will become of a file, and lets the user mark or unmark it where that is allowed. */
public final class MarkStateView extends HBox {
    private final FontIcon icon = Ui.icon(Feather.CHECK_CIRCLE);
    private final Label fixed = Ui.label("", "standing");
    private final CheckBox mark = Ui.styled(new CheckBox(Text.of(MarkState.MARKED)), "mark-box");

    /** The box is ticked by {@link #show} alone, as the click may be refused. */
    public MarkStateView(Runnable toggle) {
        setAlignment(Pos.CENTER_LEFT);
        fixed.setGraphic(icon);
        mark.setOnAction(event -> {
            mark.setSelected(!mark.isSelected());
            toggle.run();
        });
        Ui.hinted(Command.TOGGLE_MARK.hint(), mark);
        getChildren().addAll(Boxes.rigid(fixed), Boxes.rigid(mark));
    }

    public void show(MarkState markState, String fileName) {
        boolean markable =
                markState == MarkState.MARKED || markState == MarkState.UNMARKED || markState == MarkState.SPARED;
        Ui.show(mark, markable);
        Ui.show(fixed, !markable);
        mark.setSelected(markState == MarkState.MARKED);
        mark.setText(Text.of(markState == MarkState.SPARED ? markState : MarkState.MARKED));
        mark.setAccessibleText(Text.get("copy.remove.named", fileName));
        fixed.setText(Text.of(markState));
        icon.setIconCode(markState == MarkState.KEPT ? Feather.CHECK_CIRCLE : Feather.LOCK);
    }
}
