package app.reprise.ui.albums;

import app.reprise.model.track.Track;
import app.reprise.support.path.PathText;
import app.reprise.ui.common.Names;
import app.reprise.ui.common.Text;
import app.reprise.ui.review.ReviewModel;
import app.reprise.ui.widget.Summary;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** An entry of the Albums screen: one album in several places, with what is marked in each now. */
interface AlbumEntry {
    /**
     * One of the places.
     *
     * @param alone what only it holds, as a sentence
     * @param choice the text of the button that keeps it
     * @param canStayAlone whether anything in the other places can go for it
     */
    record Card(Path place, int tracks, List<Track> files, String alone, String choice, boolean canStayAlone) {}

    /** One place's part of a row. Without a file it is a stretch of an image, which is marked only as a whole, or a track that the place lacks. */
    record Part(String name, String facts, Optional<Track> file) {
        static final Part NOTHING = new Part("", "", Optional.empty());

        static Part of(Track file, String note) {
            return new Part(PathText.nameOf(file.path()), Text.join(Names.encoding(file), note), Optional.of(file));
        }
    }

    List<Path> identity();

    String searchText();

    /** Without its figure. */
    Summary summary();

    String explanation();

    List<Card> cards();

    /** Each has a part for every card. */
    List<List<Part>> rows();

    void keep(int card, ReviewModel review);

    void keepAll(ReviewModel review);

    void toggleMark(Track file, ReviewModel review);
}
