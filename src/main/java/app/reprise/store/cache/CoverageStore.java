package app.reprise.store.cache;

import app.reprise.model.track.Dropout;
import app.reprise.store.sqlite.Database;
import java.util.List;
import java.util.Optional;

/** What listening to the gaps of an album image showed. */
public final class CoverageStore {
    /**
     * @param starts for each further file that was tried, where it begins in the image; not a number if it is not there
     */
    public record Coverage(List<Double> starts, List<Dropout> onlyInImage) {}

    private final Database database;

    public CoverageStore(Database database) {
        this.database = database;
    }

    /** @param question names all that the answer depends on besides the image */
    public Optional<Coverage> find(long imageId, String question) {
        return database.read(sql -> sql.first(
                "SELECT starts, only_in_image FROM image_coverage WHERE content_id = ? AND question = ? AND version = ?",
                row -> new Coverage(NumberText.parse(row.getString(1)), NumberText.parsePlaces(row.getString(2))),
                imageId,
                question,
                CachedStage.VERDICTS.version()));
    }

    public void save(long imageId, String question, Coverage coverage) {
        database.write(sql -> sql.update(
                "INSERT OR REPLACE INTO image_coverage VALUES (?, ?, ?, ?, ?)",
                imageId,
                question,
                CachedStage.VERDICTS.version(),
                NumberText.of(coverage.starts),
                NumberText.ofPlaces(coverage.onlyInImage)));
    }
}
