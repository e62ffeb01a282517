package app.reprise.ui.find;

import app.reprise.scan.SearchHit;
import app.reprise.support.PathText;
import app.reprise.ui.common.Background;
import app.reprise.ui.common.Notices;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** Answers "do I have this already?" for one file at a time. */
public final class FindModel {
    /** Looks for a file's audio in the library, and adds nothing to it. */
    public interface Finder {
        List<SearchHit> find(Path file) throws IOException;
    }

    enum Stage {
        IDLE,
        SEARCHING,
        FOUND,
        ABSENT,
        FAILED
    }

    /** @param problem why the search failed, or the empty string */
    record State(Stage stage, String fileName, List<SearchHit> hits, String problem) {}

    private final Finder finder;
    private final Background background;
    private final ObjectProperty<State> state = new SimpleObjectProperty<>(new State(Stage.IDLE, "", List.of(), ""));
    private Background.Job job = Background.Job.NONE;

    public FindModel(Finder finder, Background background) {
        this.finder = finder;
        this.background = background;
    }

    ObservableValue<State> state() {
        return state;
    }

    public void find(Path file) {
        String name = PathText.nameOf(file);
        job.cancel();
        state.set(new State(Stage.SEARCHING, name, List.of(), ""));
        job = background
                .failingTo(failure -> state.set(new State(Stage.FAILED, name, List.of(), Notices.explain(failure))))
                .call(
                        () -> finder.find(file),
                        found -> state.set(new State(found.isEmpty() ? Stage.ABSENT : Stage.FOUND, name, found, "")));
    }
}
