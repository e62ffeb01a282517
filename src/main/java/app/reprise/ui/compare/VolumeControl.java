package app.reprise.ui.compare;

import app.reprise.ui.common.Text;
import app.reprise.ui.listen.SoundOutput;
import app.reprise.ui.widget.Ui;
import atlantafx.base.controls.ProgressSliderSkin;
import atlantafx.base.theme.Styles;
import javafx.beans.property.IntegerProperty;
import javafx.geometry.Pos;
import javafx.scene.control.Slider;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** A slider for the volume, with a speaker that shows when it is off. */
final class VolumeControl extends HBox {
    VolumeControl(IntegerProperty percent) {
        super(2);
        setAlignment(Pos.CENTER_LEFT);
        FontIcon speaker = Ui.icon(Feather.VOLUME_2);
        percent.subscribe(now -> speaker.setIconCode(now.intValue() == 0 ? Feather.VOLUME_X : Feather.VOLUME_2));
        Slider slider = Ui.styled(new Slider(0, SoundOutput.FULL_VOLUME, 0), Styles.SMALL, "volume");
        slider.setSkin(new ProgressSliderSkin(slider));
        slider.setBlockIncrement(SoundOutput.VOLUME_STEP);
        slider.valueProperty().bindBidirectional(percent);
        getChildren().addAll(speaker, Ui.described(Text.get("listen.volume"), slider));
    }
}
