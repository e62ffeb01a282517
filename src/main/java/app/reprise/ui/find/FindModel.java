package app.reprise.ui.find;

import app.reprise.scan.SearchHit;
import app.reprise.scan.SearchResult;
import app.reprise.support.path.PathText;
import app.reprise.ui.common.Background;
import app.reprise.ui.common.EngineText;
import app.reprise.ui.common.Notices;
import app.reprise.ui.common.Text;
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
        SearchResult find(Path file) throws IOException;
    }

    enum Stage {
        IDLE,
        SEARCHING,
        FOUND,
        ABSENT,
        FAILED
    }

    /** @param problem why the search failed or may have missed a track, or the empty string */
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
                        found -> state.set(new State(
                                found.hits().isEmpty() ? Stage.ABSENT : Stage.FOUND,
                                name,
                                found.hits(),
                                doubts(found))));
    }

    private static String doubts(SearchResult found) {
        return Text.join(
                found.capped() ? Text.get("find.capped") : "",
                found.unchecked().isEmpty()
                        ? ""
                        : Text.get(
                                "find.unchecked",
                                Text.files(found.unchecked().size()),
                                PathText.of(found.unchecked().get(0).path()),
                                EngineText.of(found.unchecked().get(0).cause())));
    }
}
