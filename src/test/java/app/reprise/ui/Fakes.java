package app.reprise.ui;

import app.reprise.model.Group;
import app.reprise.model.ScanResult;
import app.reprise.model.Track;
import app.reprise.ui.common.Background;
import app.reprise.ui.common.Stored;
import app.reprise.ui.review.Results;
import app.reprise.ui.review.ReviewModel;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Surroundings for view-models, with no files, no threads and no screen. */
public final class Fakes {
    /** Runs all work at once on the calling thread. */
    public static final Background AT_ONCE = new Background(Runnable::run, Runnable::run, failure -> {
        throw new AssertionError(failure);
    });

    private Fakes() {}

    public static Stored stored() {
        Map<String, String> values = new HashMap<>();
        return new Stored(key -> Optional.ofNullable(values.get(key)), values::put);
    }

    public static ReviewModel review(ScanResult result, Stored stored) {
        ReviewModel model = new ReviewModel(new Unchanging(result), stored, AT_ONCE);
        model.reload();
        return model;
    }

    /** Always gives the same result. What the library makes of decisions is tested through the window. */
    public record Unchanging(ScanResult result) implements Results {
        @Override
        public Optional<ScanResult> last() {
            return Optional.of(result);
        }

        @Override
        public Optional<ScanResult> firstPage() {
            return Optional.of(result.largestGroups(1));
        }

        @Override
        public void chooseKeeper(Group group, Track keep) {}

        @Override
        public void markNotDuplicates(List<Track> tracks) {}

        @Override
        public void markNotDuplicates(Track one, List<Track> others) {}

        @Override
        public void forgetDecisions() {}
    }
}
