package app.reprise.ui.compare;

import app.reprise.model.track.Track;
import app.reprise.ui.common.Command;
import app.reprise.ui.common.Desktop;
import app.reprise.ui.widget.Heading;
import app.reprise.ui.widget.PathMenu;
import app.reprise.ui.widget.Ui;
import java.util.EnumMap;
import java.util.Map;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** The details of a set of files: a heading, their facts side by side, and their sound. */
final class ComparisonView extends VBox {
    private static final double LEAST_CARD_WIDTH = 185;
    private static final double MARGINS = 140;
    private static final int MOST_CARDS = 5;

    /** Two files get the height of three, so that the panel holds still from one item to the next. */
    private static final int LEAST_LANES = 3;

    private final ComparisonModel model;
    private final FileActions choices;
    private final Desktop desktop;
    private final CopyTable table;
    private final ScrollPane facts;
    private final CopyList list;
    private final Label aboutCurrent = Ui.named("about-current", Ui.paragraph("", "fine", "muted"));
    private final SoundPanel sound;
    private final EvidenceList evidence;

    ComparisonView(ComparisonModel model, FileActions choices, Desktop desktop, Heading heading) {
        this.model = model;
        this.choices = choices;
        this.desktop = desktop;
        table = new CopyTable(model, choices, desktop);
        sound = new SoundPanel(model);
        evidence = new EvidenceList(model, choices);
        facts = table.scrolling();
        list = new CopyList(model, choices, desktop);
        VBox.setVgrow(facts, Priority.NEVER);
        getChildren().addAll(heading, evidence, facts, list, aboutCurrent, sound);
        setMinHeight(0);
        widthProperty().subscribe(width -> {
            int fitting = (int) ((width.doubleValue() - MARGINS) / LEAST_CARD_WIDTH);
            model.setCapacity(Math.max(2, Math.min(MOST_CARDS, fitting)));
        });
        model.revision().subscribe(revision -> update());
        model.spectrogram().subscribe(shown -> update());
    }

    private void update() {
        boolean crowded = model.isCrowded();
        Ui.show(facts, !crowded);
        Ui.show(list, crowded);
        Ui.show(evidence, false);
        aboutCurrent.setText(
                crowded ? model.currentTrack().map(choices::evidence).orElse("") : "");
        Ui.show(aboutCurrent, !aboutCurrent.getText().isEmpty());
        if (crowded) {
            list.update();
        } else {
            table.update();
            evidence.update();
        }
        VBox.setVgrow(sound, crowded ? Priority.NEVER : Priority.ALWAYS);
        sound.update(crowded ? 2 : LEAST_LANES);
    }

    Map<Command, Runnable> commands() {
        Map<Command, Runnable> commands = new EnumMap<>(
                PathMenu.commands(desktop, () -> model.currentTrack().map(Track::path)));
        commands.put(Command.NEXT_COPY, () -> model.step(1));
        commands.put(Command.PREVIOUS_COPY, () -> model.step(-1));
        commands.putAll(sound.commands());
        commands.put(Command.OTHER_COPY, () -> model.step(1));
        commands.put(Command.TOGGLE_MARK, () -> model.currentTrack().ifPresent(choices::toggleMark));
        if (choices.offersKeep()) {
            commands.put(Command.KEEP, () -> model.currentTrack().ifPresent(choices::keep));
        }
        return commands;
    }
}
