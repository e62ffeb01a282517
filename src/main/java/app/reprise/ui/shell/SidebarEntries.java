package app.reprise.ui.shell;

import app.reprise.model.result.ScanResult;
import app.reprise.ui.albums.AlbumsScreen;
import app.reprise.ui.common.Background;
import app.reprise.ui.common.Command;
import app.reprise.ui.duplicates.DuplicatesScreen;
import app.reprise.ui.find.FindScreen;
import app.reprise.ui.health.HealthScreen;
import app.reprise.ui.history.HistoryScreen;
import app.reprise.ui.importing.ImportScreen;
import app.reprise.ui.related.RelatedScreen;
import app.reprise.ui.review.ReviewModel;
import app.reprise.ui.sametags.SameTagsScreen;
import app.reprise.ui.skipped.SkippedScreen;
import app.reprise.ui.widget.ScreenServices;
import java.util.List;
import java.util.function.Function;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.kordamp.ikonli.feather.Feather;

/** Every screen, in the order of the sidebar. */
final class SidebarEntries {
    private SidebarEntries() {}

    static List<Destination> of(Session session, ScreenServices services) {
        ReviewModel review = session.review();
        Background background = session.background();
        return List.of(
                new Destination(
                        Command.DUPLICATES,
                        Feather.COPY,
                        count(review, ScanResult::groups),
                        true,
                        () -> DuplicatesScreen.screen(
                                session.duplicates(),
                                session.folders(),
                                session.cleanup()::reviewLinks,
                                session.newComparison(),
                                services)),
                new Destination(
                        Command.ALBUMS,
                        Feather.DISC,
                        session.albums().count(),
                        true,
                        () -> new AlbumsScreen(session.albums(), services)),
                new Destination(
                        Command.RELATED,
                        Feather.LINK_2,
                        review.review().map(loaded -> loaded.relationSets().size()),
                        true,
                        () -> RelatedScreen.screen(review, background, session.newComparison(), services)),
                new Destination(
                        Command.SAME_TAGS,
                        Feather.TAG,
                        count(review, ScanResult::sameTags),
                        true,
                        () -> SameTagsScreen.screen(review, background, session.newComparison(), services)),
                new Destination(
                        Command.SKIPPED,
                        Feather.ALERT_TRIANGLE,
                        count(review, ScanResult::skipped),
                        true,
                        () -> SkippedScreen.of(review, session.scans(), services)),
                new Destination(
                        Command.HISTORY,
                        Feather.CLOCK,
                        session.cleanup().history().map(List::size),
                        false,
                        () -> HistoryScreen.of(session.cleanup(), services)),
                new Destination(
                        Command.HEALTH,
                        Feather.HEART,
                        session.health().count(),
                        true,
                        () -> HealthScreen.screen(
                                session.health(),
                                session.scans().running(),
                                session.cleanup()::reviewRepair,
                                session.newComparison(),
                                services)),
                new Destination(
                        Command.IMPORT,
                        Feather.DOWNLOAD,
                        new SimpleObjectProperty<>(0),
                        false,
                        () -> new ImportScreen(
                                session.imports(), session.cleanup(), session.newComparison(), services)),
                new Destination(
                        Command.FIND_IN_LIBRARY,
                        Feather.SEARCH,
                        new SimpleObjectProperty<>(0),
                        true,
                        () -> FindScreen.of(session.find(), services)));
    }

    private static ObservableValue<Integer> count(ReviewModel review, Function<ScanResult, List<?>> items) {
        return review.review()
                .map(loaded -> loaded.isWhole() ? items.apply(loaded.scanned()).size() : 0);
    }
}
