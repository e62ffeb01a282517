package app.reprise.ui.widget;

import app.reprise.ui.common.Command;
import app.reprise.ui.common.Text;
import app.reprise.ui.review.Standing;
import javafx.geometry.Pos;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Says what will become of a file, and lets the user mark or unmark it where that is allowed. */
public final class StandingView extends HBox {
    private final FontIcon icon = Ui.icon(Feather.CHECK_CIRCLE);
    private final Label fixed = Ui.label("", "standing");
    private final CheckBox mark = Ui.styled(new CheckBox(Text.of(Standing.MARKED)), "mark-box");

    /** The box is ticked by {@link #show} alone, as the click may be refused. */
    public StandingView(Runnable toggle) {
        setAlignment(Pos.CENTER_LEFT);
        fixed.setGraphic(icon);
        mark.setOnAction(event -> {
            mark.setSelected(!mark.isSelected());
            toggle.run();
        });
        Ui.hinted(Command.TOGGLE_MARK.hint(), mark);
        getChildren().addAll(Layout.rigid(fixed), Layout.rigid(mark));
    }

    public void show(Standing standing, String fileName) {
        boolean markable = standing == Standing.MARKED || standing == Standing.UNMARKED;
        Ui.show(mark, markable);
        Ui.show(fixed, !markable);
        mark.setSelected(standing == Standing.MARKED);
        mark.setAccessibleText(Text.get("copy.remove.named", fileName));
        fixed.setText(Text.of(standing));
        icon.setIconCode(standing == Standing.KEPT ? Feather.CHECK_CIRCLE : Feather.LOCK);
    }
}
