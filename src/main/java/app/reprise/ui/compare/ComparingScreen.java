package app.reprise.ui.compare;

import app.reprise.ui.common.Command;
import app.reprise.ui.common.Listing;
import app.reprise.ui.common.Text;
import app.reprise.ui.widget.Browser;
import app.reprise.ui.widget.Heading;
import app.reprise.ui.widget.Screen;
import app.reprise.ui.widget.ScreenServices;
import app.reprise.ui.widget.Summary;
import app.reprise.ui.widget.SummaryList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;

/** A screen with a list of sets of files, and the comparison of the selected set. */
public final class ComparingScreen<T> implements Screen {
    /** How the items of one such screen are shown. */
    public interface Subject<T> {
        Summary summary(T item);

        String explanation(T item);

        List<AlignedTrack> files(T item);

        FileActions choices();

        /** What is shown when there are no items. */
        Node nothing();

        /** What stands below the search field. */
        Node tools();

        /** The buttons in the heading. */
        default Node[] actions() {
            return new Node[0];
        }

        default Map<Command, Runnable> commands() {
            return Map.of();
        }
    }

    private final Subject<T> subject;
    private final ComparisonModel comparison;
    private final ComparisonView details;
    private final Browser<T> browser;
    private final Listing<T> listing;

    /** @param revision changes whenever the subject's choices or summaries may have */
    public ComparingScreen(
            Command name,
            Subject<T> subject,
            Listing<T> listing,
            ObservableValue<Number> revision,
            ComparisonModel comparison,
            ScreenServices services) {
        this.subject = subject;
        this.comparison = comparison;
        this.listing = listing;
        Heading heading = new Heading(services.covers(), subject.actions());
        details = new ComparisonView(comparison, subject.choices(), services.desktop(), heading);
        SummaryList<T> list = new SummaryList<>(Text.of(name), services.covers(), subject::summary);
        browser = new Browser<>(listing, list, details, subject.nothing(), subject.tools());
        Runnable showSelected = () -> {
            Optional<T> selected = listing.selected().getValue();
            selected.ifPresent(item -> heading.show(subject.summary(item), subject.explanation(item)));
            comparison.show(selected.map(subject::files).orElse(List.of()));
        };
        listing.selected().subscribe(selected -> showSelected.run());
        revision.subscribe(changed -> {
            list.update();
            showSelected.run();
        });
    }

    @Override
    public Node view() {
        return browser;
    }

    @Override
    public Map<Command, Runnable> commands() {
        Map<Command, Runnable> commands = details.commands();
        commands.putAll(browser.commands());
        commands.putAll(subject.commands());
        return commands;
    }

    @Override
    public void leave() {
        comparison.pause();
        listing.sortAgain();
    }
}
