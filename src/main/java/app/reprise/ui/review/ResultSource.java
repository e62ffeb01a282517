package app.reprise.ui.review;

import app.reprise.model.Group;
import app.reprise.model.ScanResult;
import app.reprise.model.StoredMark;
import app.reprise.model.Track;
import app.reprise.scan.Library;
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

    static ResultSource of(Library library) {
        return new ResultSource() {
            @Override
            public Optional<ScanResult> last() {
                return library.lastResult();
            }

            @Override
            public Optional<ScanResult> firstPage() {
                return library.firstPage();
            }

            @Override
            public ScanResult withDecisions(ScanResult interim) {
                return library.withDecisions(interim);
            }

            @Override
            public void chooseKeeper(Group group, Track keep) {
                library.chooseKeeper(group, keep);
            }

            @Override
            public void saveMarks(List<StoredMark> marks) {
                library.saveMarks(marks);
            }

            @Override
            public void markNotDuplicates(List<Track> tracks) {
                library.markNotDuplicates(tracks);
            }

            @Override
            public void markNotDuplicates(Track one, List<Track> others) {
                library.markNotDuplicates(one, others);
            }

            @Override
            public void forgetDecisions() {
                library.forgetDecisions();
            }
        };
    }
}
