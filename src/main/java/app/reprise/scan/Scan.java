package app.reprise.scan;

import app.reprise.collection.Surroundings;
import app.reprise.model.CleanupSummary;
import app.reprise.model.ScanRequest;
import app.reprise.model.result.ScanResult;
import app.reprise.quality.keep.KeepRuleChain;
import app.reprise.scan.read.ScanContext;
import app.reprise.scan.walk.WalkResult;
import app.reprise.store.Stores;
import app.reprise.store.sqlite.DatabaseLock;
import java.util.List;
import java.util.Optional;

/** One scan: its walk, its {@link Pipeline}, and the turns that it takes with clean-ups. */
final class Scan {
    private final Stores stores;
    private final ScanListener listener;
    private final ScanContext context;

    Scan(Stores stores, ScanRequest request, ScanListener listener) {
        this.stores = stores;
        this.listener = listener;
        context = ScanContext.of(request, stores, listener::progressed);
    }

    ScanResult run() {
        KeepRuleChain.parse(context.request().keepRules());
        DatabaseLock scanning = DatabaseLock.forScan(stores.database());
        try (scanning) {
            Optional<ScanResult> result = attempt(DatabaseLock.acquire(stores.database()));
            while (result.isEmpty()) {
                result = attempt(awaitCleanUp());
            }
            return result.get();
        }
    }

    /** Empty if a clean-up or an undo has changed the folders since the walk. */
    private Optional<ScanResult> attempt(DatabaseLock lock) {
        try (lock) {
            ScanContext fresh = context.withNothingSkipped();
            WalkResult walk = fresh.walk();
            Surroundings around = WalkSurroundings.of(walk, fresh);
            Optional<ScanInputs> inputs = ScanInputs.of(walk, around, fresh);
            List<CleanupSummary> history = stores.journal().history();
            Optional<ScanResult> unchanged = inputs.flatMap(known -> known.lastResult(fresh));
            if (unchanged.isPresent()) {
                return Optional.of(tellDuplicates(save(unchanged.get(), walk, inputs), lock));
            }

            Pipeline pipeline = new Pipeline(fresh, walk, around, listener, (files, links) -> files);
            Pipeline.Pass pass = pipeline.findDuplicates();
            if (context.request().quick() || pass.files().isDecoded()) {
                return Optional.of(tellDuplicates(save(pipeline.decide(pass), walk, inputs), lock));
            }
            tellDuplicates(save(pipeline.decide(pass), walk, Optional.empty()), lock);

            ScanResult whole = pipeline.decide(pipeline.readTheRest(
                    pass.files(), pass.groups(), () -> awaitCleanUp().close()));
            DatabaseLock again = awaitCleanUp();
            try (again) {
                return stores.journal().history().equals(history)
                        ? Optional.of(save(whole, walk, inputs))
                        : Optional.empty();
            }
        }
    }

    /** From here on, clean-ups may run. */
    private ScanResult tellDuplicates(ScanResult result, DatabaseLock lock) {
        lock.close();
        listener.duplicatesComplete(result);
        return result;
    }

    private DatabaseLock awaitCleanUp() {
        return DatabaseLock.await(stores.database());
    }

    /** Returns it with the user's decisions. */
    private ScanResult save(ScanResult result, WalkResult walk, Optional<ScanInputs> inputs) {
        stores.results()
                .save(
                        result,
                        walk.protectedFolders(),
                        inputs.filter(known -> known.explain(result, stores)).map(ScanInputs::digest).stream()
                                .toList());
        return stores.decisions().load().applyTo(result);
    }
}
