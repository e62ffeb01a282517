package app.reprise.cleanup;

import app.reprise.audio.AudioException;
import app.reprise.cleanup.plan.Action;
import app.reprise.cleanup.plan.Outcome;
import app.reprise.cleanup.plan.Plan;
import app.reprise.cleanup.plan.RefusedRemoval;
import app.reprise.cleanup.plan.Removal;
import app.reprise.model.track.Content;
import app.reprise.model.track.Track;
import app.reprise.scan.read.DecodedFile;
import app.reprise.scan.walk.FileStampReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Runs one tag rescue between two files that need not sound alike. */
public final class RescueInto {

    private RescueInto() {}

    /** Returns {@code rescued}, or {@code unreadable} or {@code refused} with the cause after a tab. */
    public static String file(Path keep, Path donor, Path emptyFolder) throws IOException {
        try (TestCollection collection = new TestCollection(emptyFolder)) {
            Track copy = track(Files.copy(donor, collection.music.resolve(donor.getFileName())));
            Plan plan = collection.plan(new Action.Trash(), new Removal(copy, track(keep), false));
            Outcome outcome = collection.run(plan);
            return outcome.carries().isEmpty()
                    ? "refused\t"
                            + outcome.refused().stream()
                                    .map(RefusedRemoval::cause)
                                    .findFirst()
                                    .orElse("nothing to add")
                    : "rescued";
        } catch (AudioException e) {
            return "unreadable\t" + e.getMessage();
        }
    }

    static Track track(Path file) throws IOException {
        DecodedFile whole = DecodedFile.of(file, null, null);
        return new Track(
                file, FileStampReader.of(file), new Content(0, whole.hash(), whole.audio(), whole.tags(), null), false);
    }
}
