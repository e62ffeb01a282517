package app.reprise.scan;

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
        WalkResult walk;
        Pipeline pipeline;
        Pipeline.Pass pass;
        List<CleanupSummary> history;
        try (lock) {
            ScanContext fresh = context.withNothingSkipped();
            walk = fresh.walk();
            pipeline = new Pipeline(fresh, walk, listener);
            pass = pipeline.findDuplicates();
            stores.results().save(pass.result(), walk.protectedFolders());
            history = stores.journal().history();
        }
        listener.duplicatesComplete(decided(pass));
        if (context.request().quick() || pass.files().isDecoded()) {
            return Optional.of(decided(pass));
        }
        pass = pipeline.readTheRest(
                pass.files(), pass.groups(), () -> awaitCleanUp().close());
        DatabaseLock again = awaitCleanUp();
        try (again) {
            if (!stores.journal().history().equals(history)) {
                return Optional.empty();
            }
            stores.results().save(pass.result(), walk.protectedFolders());
            return Optional.of(decided(pass));
        }
    }

    private DatabaseLock awaitCleanUp() {
        return DatabaseLock.await(stores.database());
    }

    private ScanResult decided(Pipeline.Pass pass) {
        return stores.decisions().load().applyTo(pass.result());
    }
}
