package app.reprise.ui.widget;

import app.reprise.ui.common.Background;
import javafx.scene.layout.StackPane;
import javafx.scene.paint.Color;
import javafx.scene.paint.ImagePattern;
import javafx.scene.shape.Rectangle;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** A track's cover, or an icon until it is read and where there is none. */
final class CoverTile extends StackPane {
    private final Covers covers;
    private final FontIcon icon = Ui.icon(Feather.MUSIC);
    private final Rectangle picture;
    /** The hash of the file whose cover it is. */
    private String shown = "";

    private Background.Job loading = Background.Job.NONE;

    CoverTile(Covers covers, double size) {
        this.covers = covers;
        picture = new Rectangle(size, size, Color.TRANSPARENT);
        picture.setArcWidth(12);
        picture.setArcHeight(12);
        getChildren().addAll(icon, picture);
        getStyleClass().add("cover");
        setMinSize(size, size);
        setMaxSize(size, size);
    }

    void show(Summary summary) {
        icon.setIconCode(summary.icon());
        String wanted =
                summary.cover().map(track -> track.content().hash().hex()).orElse("");
        if (wanted.equals(shown)) {
            return;
        }
        shown = wanted;
        loading.cancel();
        picture.setFill(Color.TRANSPARENT);
        loading = summary.cover()
                .map(track -> covers.load(track, image -> picture.setFill(new ImagePattern(image))))
                .orElse(Background.Job.NONE);
    }
}
