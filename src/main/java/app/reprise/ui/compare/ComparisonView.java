package app.reprise.ui.compare;

import app.reprise.model.track.Track;
import app.reprise.ui.common.Command;
import app.reprise.ui.common.Desktop;
import app.reprise.ui.widget.Heading;
import app.reprise.ui.widget.PathMenu;
import java.util.EnumMap;
import java.util.Map;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** The details of a set of files: a heading, their facts side by side, and their sound. */
final class ComparisonView extends VBox {
    private static final double LEAST_CARD_WIDTH = 185;
    private static final double MARGINS = 140;
    private static final int MOST_CARDS = 5;
    private static final double SKIP_SECONDS = 10;
    private static final double CONTROLS_HEIGHT = 98;
    /** Two files get the height of three, so that the panel holds still from one item to the next. */
    private static final int LEAST_LANES = 3;

    private final ComparisonModel model;
    private final FileActions choices;
    private final Desktop desktop;
    private final CopyTable table;
    private final SoundPanel sound;
    private final EvidenceList evidence;

    ComparisonView(ComparisonModel model, FileActions choices, Desktop desktop, Heading heading) {
        this.model = model;
        this.choices = choices;
        this.desktop = desktop;
        table = new CopyTable(model, choices, desktop);
        sound = new SoundPanel(model);
        evidence = new EvidenceList(model, choices);
        ScrollPane facts = table.scrolling();
        VBox.setVgrow(facts, Priority.NEVER);
        VBox.setVgrow(sound, Priority.ALWAYS);
        getChildren().addAll(heading, evidence, facts, sound);
        setMinHeight(0);
        widthProperty().subscribe(width -> {
            int fitting = (int) ((width.doubleValue() - MARGINS) / LEAST_CARD_WIDTH);
            model.setCapacity(Math.max(2, Math.min(MOST_CARDS, fitting)));
        });
        model.revision().subscribe(revision -> update());
        model.spectrogram().subscribe(shown -> update());
    }

    private void update() {
        table.update();
        evidence.update();
        sound.update();
        double laneHeight = model.spectrogram().get() ? 76 : 42;
        sound.setMinHeight(CONTROLS_HEIGHT + Math.max(LEAST_LANES, model.shown().size()) * laneHeight);
        sound.setPrefHeight(sound.getMinHeight());
    }

    Map<Command, Runnable> commands() {
        Map<Command, Runnable> commands = new EnumMap<>(
                PathMenu.commands(desktop, () -> model.currentTrack().map(Track::path)));
        commands.put(Command.NEXT_COPY, () -> model.step(1));
        commands.put(Command.PREVIOUS_COPY, () -> model.step(-1));
        commands.put(Command.PLAY, model::togglePlay);
        commands.put(Command.SKIP_FORWARD, () -> model.skip(SKIP_SECONDS));
        commands.put(Command.SKIP_BACK, () -> model.skip(-SKIP_SECONDS));
        commands.put(Command.VOLUME_UP, () -> model.output().stepVolume(1));
        commands.put(Command.VOLUME_DOWN, () -> model.output().stepVolume(-1));
        commands.put(Command.NEXT_DIFFERENCE, model::nextDifference);
        commands.put(Command.PLAY_RESIDUAL, model::toggleResidual);
        commands.put(
                Command.SPECTROGRAM,
                () -> model.spectrogram().set(!model.spectrogram().get()));
        commands.put(Command.TOGGLE_MARK, () -> model.currentTrack().ifPresent(choices::toggleMark));
        if (choices.offersKeep()) {
            commands.put(Command.KEEP, () -> model.currentTrack().ifPresent(choices::keep));
        }
        return commands;
    }
}
