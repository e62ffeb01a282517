package app.reprise.ui.albums;

import app.reprise.model.track.Track;
import app.reprise.model.verdict.Side;
import app.reprise.support.path.PathText;
import app.reprise.ui.common.Figures;
import app.reprise.ui.common.Names;
import app.reprise.ui.common.Text;
import app.reprise.ui.review.ReviewModel;
import app.reprise.ui.widget.Summary;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** An entry of the Albums screen: one album in two places, with what is marked in each now. */
interface Pairing {
    /**
     * One of the two places.
     *
     * @param alone what only it holds, as a sentence
     * @param choice the text of the button that keeps it
     * @param canStayAlone whether anything on the other side can go for it
     */
    record Card(Path place, int tracks, List<Track> files, String alone, String choice, boolean canStayAlone) {}

    /** One side's part of a row. Without a file it is a stretch of an image, which is marked only as a whole. */
    record Half(String name, String facts, Optional<Track> file) {
        static Half of(Track file, String note) {
            return new Half(
                    PathText.nameOf(file.path()),
                    Text.join(Names.encoding(file), Figures.size(file.bytes()), note),
                    Optional.of(file));
        }
    }

    List<Path> identity();

    String searchText();

    /** Without its figure. */
    Summary summary();

    String explanation();

    Card card(Side side);

    /** Each has a half for either side. */
    List<List<Half>> rows();

    void keep(Side side, ReviewModel review);

    void keepBoth(ReviewModel review);

    void toggleMark(Track file, ReviewModel review);
}
