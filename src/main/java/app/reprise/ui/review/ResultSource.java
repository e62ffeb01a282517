package app.reprise.ui.review;

import app.reprise.model.decision.StoredMark;
import app.reprise.model.result.Group;
import app.reprise.model.result.ScanResult;
import app.reprise.model.track.Track;
import app.reprise.scan.Engine;
import java.util.List;
import java.util.Optional;

/** The stored result of the last scan, and the decisions that outlast it. Every call blocks. */
public interface ResultSource {
    Optional<ScanResult> last();

    /** The start of a last result that is slow to load. */
    Optional<ScanResult> firstPage();

    ScanResult withDecisions(ScanResult interim);

    void chooseKeeper(Group group, Track keep);

    void saveMarks(List<StoredMark> marks);

    void markNotDuplicates(List<Track> tracks);

    void markNotDuplicates(Track one, List<Track> others);

    void forgetDecisions();

    static ResultSource of(Engine engine) {
        return new ResultSource() {
            @Override
            public Optional<ScanResult> last() {
                return engine.lastResult();
            }

            @Override
            public Optional<ScanResult> firstPage() {
                return engine.firstPage();
            }

            @Override
            public ScanResult withDecisions(ScanResult interim) {
                return engine.withDecisions(interim);
            }

            @Override
            public void chooseKeeper(Group group, Track keep) {
                engine.chooseKeeper(group, keep);
            }

            @Override
            public void saveMarks(List<StoredMark> marks) {
                engine.saveMarks(marks);
            }

            @Override
            public void markNotDuplicates(List<Track> tracks) {
                engine.markNotDuplicates(tracks);
            }

            @Override
            public void markNotDuplicates(Track one, List<Track> others) {
                engine.markNotDuplicates(one, others);
            }

            @Override
            public void forgetDecisions() {
                engine.forgetDecisions();
            }
        };
    }
}
