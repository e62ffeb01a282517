package app.reprise.ui.health;

import app.reprise.model.health.HealthReport;
import app.reprise.support.path.PathText;
import app.reprise.support.work.Progress;
import app.reprise.ui.common.Text;
import app.reprise.ui.widget.Ui;
import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.layout.VBox;

/** The controls above the list of files with problems. */
final class HealthTools {

    private record AlbumChoice(Optional<Path> folder, String label) {
        static AlbumChoice all() {
            return new AlbumChoice(Optional.empty(), Text.get("health.albums"));
        }

        static AlbumChoice of(HealthReport.Album album) {
            return new AlbumChoice(
                    Optional.of(album.folder()), Text.join(PathText.nameOf(album.folder()), summary(album)));
        }

        @Override
        public String toString() {
            return label;
        }
    }

    private HealthTools() {}

    /** Each album with a summary; choosing one lists only its files. */
    static Node albums(HealthModel model) {
        ComboBox<AlbumChoice> choice = Ui.described(Text.get("health.albums"), new ComboBox<>());
        choice.setMaxWidth(Double.MAX_VALUE);
        model.overview().subscribe(overview -> {
            choice.getItems()
                    .setAll(Stream.concat(
                                    Stream.of(AlbumChoice.all()),
                                    overview.albums().stream().map(AlbumChoice::of))
                            .toList());
            choice.getSelectionModel().selectFirst();
        });
        choice.valueProperty()
                .subscribe(chosen -> model.showAlbum(Optional.ofNullable(chosen).flatMap(AlbumChoice::folder)));
        return Ui.styled(choice, Styles.SMALL);
    }

    /** How much has been checked, with the button that checks the rest. */
    static Node status(HealthModel model, ObservableValue<Boolean> scanning, Pos alignment) {
        ObservableValue<Boolean> checking = model.progress().map(Optional::isPresent);
        ObservableValue<String> text = model.progress()
                .flatMap(progress -> model.overview()
                        .map(overview -> progress.map(now -> Text.join(
                                        Text.of(Progress.Phase.CHECKING),
                                        Text.get("progress.count", now.done(), now.total())))
                                .orElse(Text.get(
                                        "health.checked",
                                        overview.checked(),
                                        overview.checked() + overview.unchecked()))));
        Button check = Ui.button(Text.get("health.check"), model::checkTheRest, Styles.SMALL, Styles.ACCENT);
        check.disableProperty().bind(scanning);
        VBox status = new VBox(
                6,
                Ui.wrapped(Ui.label(text, "muted", "fine")),
                Ui.shownWhen(
                        checking.flatMap(busy -> model.overview().map(overview -> !busy && overview.unchecked() > 0)),
                        check),
                Ui.shownWhen(checking, Ui.button(Text.get("button.cancel"), model::stop, Styles.SMALL)));
        status.setAlignment(alignment);
        return status;
    }

    static String summary(HealthReport.Album album) {
        return Text.join(album.problems().entrySet().stream()
                .map(kind -> Text.get("health.kindCount", Text.of(kind.getKey()), kind.getValue(), album.files()))
                .toArray(String[]::new));
    }
}
