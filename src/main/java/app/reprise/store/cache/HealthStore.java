package app.reprise.store.cache;

import app.reprise.model.health.Health;
import app.reprise.model.health.Problem;
import app.reprise.model.track.LossyCodec;
import app.reprise.store.sqlite.Database;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** The {@link Health} of the contents that today's version has checked. */
public final class HealthStore {

    private static final String NO_CODEC = "-";

    private final Database database;

    public HealthStore(Database database) {
        this.database = database;
    }

    public boolean has(long contentId) {
        return database.lookUp(sql -> sql.first(
                        "SELECT 1 FROM health WHERE content_id = ? AND version = ?",
                        row -> true,
                        contentId,
                        CachedStage.HEALTH.version()))
                .isPresent();
    }

    /** By the id of the content. */
    public Map<Long, Health> all() {
        Map<Long, Health> all = new HashMap<>();
        return database.read(sql -> {
            sql.forEach(
                    "SELECT content_id, bandwidth, problems FROM health WHERE version = ?",
                    row -> all.put(
                            row.getLong(1),
                            new Health(
                                    row.getString(3)
                                            .lines()
                                            .map(HealthStore::parse)
                                            .toList(),
                                    row.getInt(2))),
                    CachedStage.HEALTH.version());
            return all;
        });
    }

    public void save(long contentId, Health health) {
        String problems = health.problems().stream().map(HealthStore::line).collect(Collectors.joining("\n"));
        database.write(sql -> sql.update(
                "INSERT OR REPLACE INTO health VALUES (?, ?, ?, ?)",
                contentId,
                CachedStage.HEALTH.version(),
                health.bandwidthHz(),
                problems));
    }

    private static String line(Problem problem) {
        return String.join(
                "|",
                problem.reason().name(),
                Objects.toString(problem.codec(), NO_CODEC),
                NumberText.of(problem.figures()),
                NumberText.ofPlaces(problem.places()));
    }

    private static Problem parse(String line) {
        String[] parts = line.split("\\|", -1);

        return new Problem(
                Problem.Reason.valueOf(parts[0]),
                parts[1].equals(NO_CODEC) ? null : LossyCodec.valueOf(parts[1]),
                NumberText.parse(parts[2]),
                NumberText.parsePlaces(parts[3]));
    }
}
