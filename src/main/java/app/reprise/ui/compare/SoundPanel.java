package app.reprise.ui.compare;

import app.reprise.ui.common.Command;
import app.reprise.ui.common.Text;
import app.reprise.ui.listen.Player;
import app.reprise.ui.widget.Boxes;
import app.reprise.ui.widget.Ui;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Insets;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The copies' sound on one time axis, with the controls for listening. */
public final class SoundPanel extends VBox {
    private static final double SKIP_SECONDS = 10;
    private static final double CONTROLS_HEIGHT = 98;

    private final ComparisonModel model;
    private final Transport transport;
    private final VBox laneBox = Boxes.tall(new VBox(4));
    private final List<Lane> lanes = new ArrayList<>();
    private final Ruler ruler = new Ruler();
    private final Label legend = Ui.label("", "muted", "fine");

    SoundPanel(ComparisonModel model) {
        super(4);
        this.model = model;
        transport = new Transport(model);
        ObservableValue<String> problem = model.player().flatMap(Player::problem);
        Label trouble = Ui.label(problem, "problem", "fine");
        trouble.setGraphic(Ui.icon(Feather.VOLUME_X));
        VBox.setMargin(transport, new Insets(0, 0, 4, 0));
        VBox.setMargin(ruler, new Insets(-2, 0, 0, Lane.LABEL_WIDTH));
        getChildren()
                .addAll(
                        transport,
                        laneBox,
                        ruler,
                        Ui.shownWhen(problem.map(String::isEmpty), legend),
                        Ui.shownWhen(problem.map(text -> !text.isEmpty()), trouble));
        getStyleClass().add("sound-panel");
        model.player().flatMap(Player::position).subscribe(position -> lanes.forEach(Lane::movePlayhead));
        model.player().flatMap(Player::boost).subscribe((before, now) -> showLegend());
    }

    /** For two files at most, and by itself. */
    public static SoundPanel following(ComparisonModel model) {
        SoundPanel panel = new SoundPanel(model);
        model.revision().subscribe(revision -> panel.update(2));
        model.spectrogram().subscribe(shown -> panel.update(2));
        return panel;
    }

    public Map<Command, Runnable> commands() {
        return Map.of(
                Command.PLAY,
                model::togglePlay,
                Command.SKIP_FORWARD,
                () -> model.skip(SKIP_SECONDS),
                Command.SKIP_BACK,
                () -> model.skip(-SKIP_SECONDS),
                Command.VOLUME_UP,
                () -> model.output().stepVolume(1),
                Command.VOLUME_DOWN,
                () -> model.output().stepVolume(-1),
                Command.NEXT_DIFFERENCE,
                model::nextDifference,
                Command.PLAY_RESIDUAL,
                model::toggleResidual,
                Command.SPECTROGRAM,
                () -> model.spectrogram().set(!model.spectrogram().get()));
    }

    void update(int leastLanes) {
        setMinHeight(CONTROLS_HEIGHT
                + Math.max(leastLanes, model.shown().size())
                        * (model.spectrogram().get() ? 76 : 42));
        setPrefHeight(getMinHeight());
        List<Integer> shown = model.shown();
        while (lanes.size() < shown.size()) {
            lanes.add(new Lane(model));
            laneBox.getChildren().add(lanes.get(lanes.size() - 1));
        }
        for (int row = 0; row < lanes.size(); row++) {
            Ui.show(lanes.get(row), row < shown.size());
            lanes.get(row).show(row < shown.size() ? shown.get(row) : -1);
        }
        ruler.show(model.compared().axis(shown));
        transport.update();
        showLegend();
    }

    private void showLegend() {
        if (model.residual().getValue()) {
            legend.setText(Text.get(
                    "listen.legend.residual",
                    model.player().getValue().boost().getValue().orElse(0)));
            return;
        }
        boolean aligned = model.compared().files().stream()
                .anyMatch(file -> !file.shared().isEmpty());
        String waveforms = aligned ? "listen.legend.aligned" : "listen.legend.unrelated";
        legend.setText(
                model.spectrogram().get()
                        ? Text.get("listen.legend.spectrogram")
                        : model.shown().size() < 2 ? "" : Text.get(waveforms));
    }
}
