package app.reprise.ui.compare;

import app.reprise.report.Words;
import app.reprise.ui.common.Command;
import app.reprise.ui.common.Text;
import app.reprise.ui.listen.Player;
import app.reprise.ui.widget.Boxes;
import app.reprise.ui.widget.Ui;
import atlantafx.base.theme.Styles;
import javafx.animation.AnimationTimer;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;

/** The buttons for listening, the position, the volume, and the choice between waveform and spectrogram. */
final class Transport extends HBox {
    private final ComparisonModel model;
    private final Button other;
    private final Button difference;
    private final Button residual;
    private final Label time = Boxes.rigid(Ui.label("", "fine"));

    Transport(ComparisonModel model) {
        super(8);
        this.model = model;
        setAlignment(Pos.CENTER_LEFT);
        other = Ui.button(Text.get("listen.switch"), Feather.REPEAT, () -> model.step(1), Styles.SMALL);
        difference =
                Ui.button(Text.get("listen.difference"), Feather.SKIP_FORWARD, model::nextDifference, Styles.SMALL);
        residual = Ui.button(Text.get("listen.residual"), Feather.MINUS_CIRCLE, model::toggleResidual, Styles.SMALL);
        model.residual().subscribe(on -> Ui.setState(residual, "chosen", on));
        getChildren()
                .addAll(
                        playButton(),
                        Ui.hinted(Command.OTHER_COPY.hint(), other),
                        Ui.hinted(Command.NEXT_DIFFERENCE.hint(), difference),
                        Ui.named("residual", Ui.hinted(Command.PLAY_RESIDUAL.hint(), residual)),
                        time,
                        Boxes.spacer(),
                        new VolumeControl(model.output().volume()),
                        pictureChoice());
        model.player().flatMap(Player::position).subscribe(position -> showTime());
        setMinHeight(USE_PREF_SIZE);
    }

    void update() {
        Ui.show(difference, !model.compared().differences(model.shown()).isEmpty());
        // There is no room for the names of all three beside the time.
        other.setContentDisplay(difference.isVisible() ? ContentDisplay.GRAPHIC_ONLY : ContentDisplay.LEFT);
        other.setDisable(model.shown().size() < 2);
        residual.setDisable(!model.hasResidual());
        showTime();
    }

    private void showTime() {
        model.currentTrack()
                .ifPresent(track -> time.setText(Text.get(
                        "listen.time",
                        Words.duration(model.position().seconds()),
                        Words.duration(track.audio().seconds()))));
    }

    private Button playButton() {
        Button play = Ui.button("", model::togglePlay, Styles.ACCENT, "play");
        AnimationTimer follow = new AnimationTimer() {
            @Override
            public void handle(long now) {
                model.player().getValue().tick();
            }
        };
        model.player().flatMap(Player::playing).subscribe(playing -> {
            play.setGraphic(Ui.icon(playing ? Feather.PAUSE : Feather.PLAY));
            if (playing) {
                follow.start();
            } else {
                follow.stop();
            }
        });
        return Ui.described(Command.PLAY.hint(), play);
    }

    private HBox pictureChoice() {
        return Boxes.row(
                0,
                choice("listen.waveform", false, Styles.LEFT_PILL),
                choice("listen.spectrogram", true, Styles.RIGHT_PILL));
    }

    private Button choice(String key, boolean spectrogram, String side) {
        Button button = Ui.button(Text.get(key), () -> model.spectrogram().set(spectrogram), Styles.SMALL, side);
        model.spectrogram().subscribe(shown -> Ui.setState(button, "chosen", shown == spectrogram));
        return Ui.hinted(Command.SPECTROGRAM.hint(), button);
    }
}
