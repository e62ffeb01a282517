package app.reprise.ui.compare;

import app.reprise.model.track.Track;
import app.reprise.support.path.PathText;
import app.reprise.ui.common.Names;
import app.reprise.ui.common.Text;
import app.reprise.ui.listen.Playback;
import app.reprise.ui.widget.Boxes;
import app.reprise.ui.widget.Ui;
import java.util.Optional;
import javafx.scene.AccessibleRole;
import javafx.scene.canvas.Canvas;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;

/** One copy's waveform or spectrogram. A click on it seeks there. */
final class Lane extends HBox {
    static final double LABEL_WIDTH = 100;

    /** Shows the whole range of 48 kHz audio, and of higher rates where a file has one. */
    private static final int LEAST_TOP_HZ = 24_000;

    private final ComparisonModel model;
    private final Label number = Boxes.rigid(Ui.label("", "number"));
    private final Label format = Ui.label("", "fine");
    private final Label cutOff = Ui.label("", "fine", "muted");
    private final Label status = Ui.label("", "fine", "muted");
    private final Canvas canvas = new Canvas();
    private final Region playhead = Ui.styled(new Region(), "playhead");
    private final Pane picture = Boxes.wide(Ui.styled(new Pane(canvas, status, playhead), "picture"));
    private int copy;

    Lane(ComparisonModel model) {
        this.model = model;
        HBox label = Boxes.row(7, number, Boxes.lines(format, cutOff));
        label.setMinWidth(LABEL_WIDTH);
        label.setPrefWidth(LABEL_WIDTH);
        label.setOnMousePressed(event -> model.select(copy));
        getChildren().addAll(label, picture);
        Boxes.tall(Ui.styled(this, "lane")).setPrefHeight(0);
        canvas.setManaged(false);
        playhead.setManaged(false);
        status.setLayoutX(10);
        status.layoutYProperty().bind(picture.heightProperty().divide(2).subtract(10));
        picture.setAccessibleRole(AccessibleRole.IMAGE_VIEW);
        picture.layoutBoundsProperty().subscribe(bounds -> draw());
        picture.setOnMousePressed(event -> model.seek(copy, painter().secondsAt(event.getX())));
    }

    void show(int shownCopy) {
        copy = shownCopy;
        draw();
    }

    void movePlayhead() {
        if (model.shown().contains(copy)) {
            Playback.Position position = model.position();
            double seconds = model.compared().translate(position.copy(), copy, position.seconds());
            playhead.setVisible(seconds >= 0 && seconds <= file().seconds());
            playhead.resizeRelocate(painter().x(seconds), 0, 2, picture.getHeight());
        }
    }

    private void draw() {
        if (!model.shown().contains(copy)) {
            return;
        }
        Track track = file().track();
        Optional<WaveformOverview> overview = model.compared().overview(copy);
        number.setText(String.valueOf(copy + 1));
        format.setText(Names.format(track));
        cutOff.setText(Fact.TREBLE.of(track));
        Ui.show(cutOff, model.spectrogram().get());
        status.setText(overview.isPresent() ? "" : model.problem(copy).orElse(Text.get("listen.reading")));
        picture.setAccessibleText(Text.get("listen.lane", PathText.nameOf(track.path())));
        Ui.setState(this, "current", copy == model.current());
        canvas.setWidth(picture.getWidth());
        canvas.setHeight(picture.getHeight());
        canvas.getGraphicsContext2D().clearRect(0, 0, canvas.getWidth(), canvas.getHeight());
        if (canvas.getWidth() > 0) {
            overview.ifPresent(this::paint);
            movePlayhead();
        }
    }

    private void paint(WaveformOverview overview) {
        LanePainter painter = painter();
        if (model.spectrogram().get()) {
            int topHz = model.shown().stream()
                    .map(shown ->
                            model.compared().files().get(shown).track().audio().sampleRate() / 2)
                    .reduce(LEAST_TOP_HZ, Math::max);
            painter.spectrogram(Spectrogram.of(overview), overview, topHz);
            Optional.ofNullable(file().track().content().inspection())
                    .ifPresent(inspection -> painter.cutOff(inspection.bandwidthHz(), topHz));
        } else {
            painter.waveform(overview, 1 / Math.max(0.05, overview.peak()));
        }
        painter.marks();
    }

    private AlignedTrack file() {
        return model.compared().files().get(copy);
    }

    private LanePainter painter() {
        return new LanePainter(
                canvas.getGraphicsContext2D(),
                picture.getWidth(),
                picture.getHeight(),
                model.compared().axis(model.shown()),
                file());
    }
}
