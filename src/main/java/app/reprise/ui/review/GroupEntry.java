package app.reprise.ui.review;

import app.reprise.model.result.Group;
import app.reprise.model.result.GroupMember;
import app.reprise.model.result.Mark;
import app.reprise.model.track.Track;
import app.reprise.model.verdict.KeepReason;
import app.reprise.ui.common.Query;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A group under review. Its copies keep their order when another one becomes the file to keep. */
public final class GroupEntry {
    private final Group scanned;
    private final List<Track> copies;
    private volatile Group group;
    private volatile @Nullable String searchText;

    GroupEntry(Group group) {
        this.group = group;
        scanned = group;
        copies = group.tracks();
    }

    public Group group() {
        return group;
    }

    /** The group as the scan gave it. */
    public Group scanned() {
        return scanned;
    }

    public List<Track> copies() {
        return copies;
    }

    public boolean keeps(Track track) {
        return group.keep().path().equals(track.path());
    }

    /** Made on first use, which keeps it out of the start-up. */
    public String searchText() {
        String text = searchText;
        if (text == null) {
            text = Query.textOf(copies);
            searchText = text;
        }
        return text;
    }

    public List<Path> paths() {
        return copies.stream().map(Track::path).toList();
    }

    void setMarks(Function<GroupMember, Mark> marks) {
        group = group.withMarks(marks);
    }

    void keep(Track track) {
        group = group.keeping(track.path(), KeepReason.CHOSEN);
    }
}
