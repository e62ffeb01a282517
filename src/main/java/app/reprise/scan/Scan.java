package app.reprise.scan;

import app.reprise.match.Texture;
import app.reprise.model.Decisions;
import app.reprise.model.Progress;
import app.reprise.model.ScanRequest;
import app.reprise.model.ScanResult;
import app.reprise.quality.KeepRules;
import app.reprise.store.ContentStore;
import java.time.Instant;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** One scan, phase after phase. */
final class Scan {
    private final Stores stores;
    private final ScanRequest request;
    private final Workers workers;
    private final Consumer<Progress> listener;
    private final SkipList skipped = new SkipList();

    Scan(Stores stores, ScanRequest request, Workers workers, Consumer<Progress> listener) {
        this.stores = stores;
        this.request = request;
        this.workers = workers;
        this.listener = listener;
    }

    ScanResult run() {
        KeepRules rules = KeepRules.parse(request.keepRules());
        Walker walker = new Walker(
                Exclusions.parse(request.excludes()), workers, skipped, new Meter(Progress.Phase.WALKING, 0, listener));
        Inventory inventory = walker.walk(request.roots(), request.protectedFolders());
        Intake intake = read(inventory.files());
        List<ContentStore.Summary> summaries = stores.contents().summaries();
        Matching.run(stores, summaries, workers, listener);

        Meter meter = new Meter(Progress.Phase.CONFIRMING, 0, listener);
        Shelf shelf = new Shelf(intake.outcomes(), stores.contents().all());
        shelf.mergeHardLinks(workers);
        Decisions decisions = stores.decisions().load();
        Ranking ranking = new Ranking(rules, decisions, shelf);
        Hearing hearing = new Hearing(new Judge(stores), shelf, workers, skipped, meter);
        Audition audition = new Audition(stores, shelf, ranking, workers, meter);
        Sorting sorting =
                new Sorting(shelf, audition, hearing, ranking, stores.pairs().links());
        sorting.run(summaries.stream()
                .filter(summary -> summary.texture() == Texture.PLAIN)
                .map(ContentStore.Summary::id)
                .collect(Collectors.toSet()));

        Findings findings = new Findings(shelf, ranking, sorting.families());
        ScanResult result = new ScanResult(
                inventory.roots(),
                Instant.ofEpochMilli(System.currentTimeMillis()),
                request.quick(),
                findings.groups(),
                findings.relations(sorting.related(), hearing),
                findings.sameTags(),
                skipped.sorted(),
                inventory.playlists(),
                findings.folderSizes(inventory.files()),
                intake.counts(inventory.files().size()));
        stores.results().save(result, inventory.protectedFolders());
        return decisions.applyTo(result);
    }

    private Intake read(List<FoundFile> files) {
        stores.contents().dropUnlikeFingerprints();
        Intake intake = new Intake(stores, workers, skipped);
        intake.recall(files, request.retry());
        if (request.quick()) {
            QuickSelection selection = new QuickSelection(stores, workers);
            intake.sample(files, listener);
            intake.read(selection.candidates(intake.outcomes(), listener), listener);
            selection.settle(intake.outcomes());
        } else {
            intake.read(files, listener);
        }
        stores.contents().dropReplaced();
        return intake;
    }
}
