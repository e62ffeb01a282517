package app.reprise.store;

import app.reprise.store.cache.ContentStore;
import app.reprise.store.cache.CoverageStore;
import app.reprise.store.cache.FileStore;
import app.reprise.store.cache.HealthStore;
import app.reprise.store.cache.InFlightStore;
import app.reprise.store.cache.MentionStore;
import app.reprise.store.cache.PairStore;
import app.reprise.store.cache.PrintStore;
import app.reprise.store.cache.SpectrumHashStore;
import app.reprise.store.cache.TagSetStore;
import app.reprise.store.result.ResultStore;
import app.reprise.store.sqlite.Database;
import app.reprise.store.user.DecisionStore;
import app.reprise.store.user.Journal;
import app.reprise.store.user.SettingStore;

/** The parts of one database. */
public record Stores(
        Database database,
        FileStore files,
        PrintStore prints,
        ContentStore contents,
        TagSetStore tagSets,
        MentionStore mentions,
        HealthStore health,
        SpectrumHashStore spectrumHashes,
        PairStore pairs,
        CoverageStore coverages,
        DecisionStore decisions,
        ResultStore results,
        InFlightStore inFlight,
        SettingStore settings,
        Journal journal) {
    public static Stores of(Database database) {
        return new Stores(
                database,
                new FileStore(database),
                new PrintStore(database),
                new ContentStore(database),
                new TagSetStore(database),
                new MentionStore(database),
                new HealthStore(database),
                new SpectrumHashStore(database),
                new PairStore(database),
                new CoverageStore(database),
                new DecisionStore(database),
                new ResultStore(database),
                new InFlightStore(database),
                new SettingStore(database),
                Journal.of(database));
    }
}
