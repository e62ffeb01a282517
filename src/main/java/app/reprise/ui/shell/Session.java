package app.reprise.ui.shell;

import app.reprise.cleanup.Cleaner;
import app.reprise.importing.Importer;
import app.reprise.scan.Engine;
import app.reprise.ui.albums.AlbumsModel;
import app.reprise.ui.cleanup.CleanupModel;
import app.reprise.ui.cleanup.Step;
import app.reprise.ui.common.Background;
import app.reprise.ui.common.DeferredTasks;
import app.reprise.ui.common.Notices;
import app.reprise.ui.common.StoredSettings;
import app.reprise.ui.common.Text;
import app.reprise.ui.compare.ComparisonModel;
import app.reprise.ui.compare.OverviewCache;
import app.reprise.ui.duplicates.DuplicatesModel;
import app.reprise.ui.find.FindModel;
import app.reprise.ui.folders.FoldersModel;
import app.reprise.ui.health.HealthModel;
import app.reprise.ui.importing.ImportModel;
import app.reprise.ui.launch.LogFile;
import app.reprise.ui.listen.AudioLine;
import app.reprise.ui.listen.SoundOutput;
import app.reprise.ui.review.ResultSource;
import app.reprise.ui.review.ReviewModel;
import app.reprise.ui.scanning.ScanModel;
import app.reprise.ui.settings.Appearance;
import app.reprise.ui.settings.Preferences;
import app.reprise.ui.widget.CjkFont;
import app.reprise.ui.widget.Covers;
import java.nio.file.Path;
import java.util.concurrent.Executor;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;

/** All view-models of one window, connected to one library. */
public final class Session implements AutoCloseable {

    private final Threads threads = new Threads();
    private final Notices notices = new Notices();
    private final Engine engine;
    private final SoundOutput sound;
    private final Background background;

    private final Preferences preferences;
    private final FoldersModel folders;
    private final ReviewModel review;
    private final ScanModel scans;
    private final DuplicatesModel duplicates;
    private final AlbumsModel albums;
    private final FindModel find;
    private final HealthModel health;

    private final CleanupModel cleanup;
    private final ImportModel imports;
    private final OverviewCache overviews;
    private final Status status;
    private final BooleanProperty systemIsDark = new SimpleBooleanProperty();
    private final ObservableValue<Boolean> dark;

    /** Covers, waveforms and the rest of a large result wait here, as they would slow the first results down. */
    private final DeferredTasks afterFirstPaint = new DeferredTasks();

    /** @param ui runs tasks on the thread that all later calls come from */
    public Session(Engine engine, AudioLine.Opener output, Executor ui) {
        this(engine, engine::scan, output, ui);
    }

    Session(Engine engine, ScanModel.Scanner scanner, AudioLine.Opener output, Executor ui) {
        this.engine = engine;
        background = new Background(threads.other, ui, notices::fail);

        StoredSettings stored = new StoredSettings(engine::setting, engine::putSetting);
        preferences = new Preferences(stored, inOrder());
        sound = new SoundOutput(background.on(threads.sound), output, preferences.volume());
        preferences.language().get().ifPresent(Text::use);
        systemIsDark.set(preferences.appearance().get() == Appearance.SYSTEM && SystemColours.areDark());
        preferences.appearance().subscribe((before, now) -> checkSystemColours());
        dark = preferences
                .appearance()
                .flatMap(chosen ->
                        systemIsDark.map(system -> chosen == Appearance.SYSTEM ? system : chosen == Appearance.DARK));
        folders = new FoldersModel(stored, inOrder(), background);
        review = new ReviewModel(ResultSource.of(engine), inOrder());
        scans = new ScanModel(scanner, folders, preferences, background.on(threads.scan), review::follow);
        duplicates = new DuplicatesModel(review, background);
        albums = new AlbumsModel(review, background);
        find = new FindModel(engine::find, background);
        health = new HealthModel(
                engine::lastHealth,
                engine::check,
                review,
                folders,
                background.on(afterFirstPaint.before(threads.other)),
                background.on(threads.scan));
        // A scan would otherwise wait for the check.
        scans.running().subscribe(running -> {
            if (running) {
                health.stop();
            }
        });
        status = new Status(folders, scans, review);
        Cleaner cleaner = new Cleaner(engine);
        // On the thread of scans, so that none sees half a step.
        background.on(threads.scan).run(cleaner::recover);
        imports = new ImportModel(new Importer(engine, cleaner), folders, background, background.on(threads.scan));
        cleanup = new CleanupModel(
                cleaner, review, status.readiness(), background.on(threads.cleanup), inOrder(), notices);
        overviews = new OverviewCache(background.on(afterFirstPaint.before(threads.waveforms)));
    }

    /** Loads what was there when the window was last closed. */
    public void start() {
        review.review().subscribe((before, loaded) -> {
            if (!loaded.isInterim()) {
                inOrder().call(engine::protectedFolders, guarded -> folders.adopt(loaded.scanned(), guarded));
            }
        });
        cleanup.step().subscribe((before, step) -> {
            // Not while the result is on screen, where Undo must not have to wait for a scan.
            boolean isSeen =
                    step instanceof Step.Idle && (before instanceof Step.Cleaned || before instanceof Step.Undone);
            if (isSeen) {
                imports.refresh();
            }
            boolean hasNewFiles = before instanceof Step.Cleaned cleaned
                    && cleaned.outcome().arrived().size() > 0;
            if ((isSeen && hasNewFiles) || (step instanceof Step.Undone undone && undone.scannedSince())) {
                scans.scan();
            }
        });
        background.on(afterFirstPaint.before(threads.covers)).run(CjkFont::preload);
        review.open(afterFirstPaint.before(background.ui()));
    }

    /** To be called once what {@link #start} loaded has been drawn. */
    void seen() {
        afterFirstPaint.open();
    }

    @Override
    public void close() {
        sound.stop();
        threads.finish();
        engine.close();
    }

    public Notices notices() {
        return notices;
    }

    public Background background() {
        return background;
    }

    private Background inOrder() {
        return background.on(threads.store);
    }

    ObservableValue<Boolean> dark() {
        return dark;
    }

    void checkSystemColours() {
        if (preferences.appearance().get() == Appearance.SYSTEM) {
            background.call(SystemColours::areDark, systemIsDark::set);
        }
    }

    Status status() {
        return status;
    }

    Path logFile() {
        return LogFile.beside(engine.databaseFile());
    }

    Preferences preferences() {
        return preferences;
    }

    FoldersModel folders() {
        return folders;
    }

    ReviewModel review() {
        return review;
    }

    ScanModel scans() {
        return scans;
    }

    DuplicatesModel duplicates() {
        return duplicates;
    }

    AlbumsModel albums() {
        return albums;
    }

    HealthModel health() {
        return health;
    }

    FindModel find() {
        return find;
    }

    CleanupModel cleanup() {
        return cleanup;
    }

    ImportModel imports() {
        return imports;
    }

    Covers covers() {
        return new Covers(background.on(afterFirstPaint.before(threads.covers)));
    }

    ComparisonModel newComparison() {
        return new ComparisonModel(overviews, sound);
    }

    /** Groups that a decision had split come back only with a scan. */
    void forgetDecisions() {
        review.forgetDecisions();
        inOrder().call(() -> true, forgotten -> scans.scan());
    }
}
