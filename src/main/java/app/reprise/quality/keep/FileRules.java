package app.reprise.quality.keep;

import app.reprise.model.verdict.KeepReason;
import app.reprise.support.path.CopyNames;
import app.reprise.support.path.PathText;
import app.reprise.support.path.RealPath;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.TimeUnit;

/** The keep rules that judge a file's tags, name and place. */
final class FileRules {
    static final KeepRule CHOSEN = new KeepRule(KeepReason.CHOSEN, KeepCandidate::preference);
    static final KeepRule PROTECTED =
            KeepRule.preferring(KeepReason.PROTECTED, copy -> copy.track().isProtected());
    static final KeepRule TAGS =
            new KeepRule(KeepReason.TAGS, copy -> copy.track().tags().filledFields());
    static final KeepRule PLACE =
            new KeepRule(KeepReason.PLACE, copy -> -copy.place().sidePlaces());
    static final KeepRule ALBUM =
            new KeepRule(KeepReason.ALBUM, copy -> copy.place().albumRank());
    static final KeepRule NEEDED =
            new KeepRule(KeepReason.NEEDED, copy -> copy.place().needs());
    static final KeepRule PLAYED =
            new KeepRule(KeepReason.PLAYED, copy -> copy.place().playCount());
    static final KeepRule NAME = KeepRule.preferring(
            KeepReason.NAME, copy -> !looksLikeACopy(copy.track().path()));

    static final KeepRule SMALLEST =
            new KeepRule(KeepReason.SMALLEST, copy -> -copy.track().bytes());
    static final KeepRule OLDEST = new KeepRule(KeepReason.OLDEST, copy -> -modifiedMillis(copy));
    static final KeepRule NEWEST = new KeepRule(KeepReason.NEWEST, FileRules::modifiedMillis);

    private FileRules() {}

    /** By the file's extension or its codec. */
    static KeepRule format(String name) {
        String format = name.toLowerCase(Locale.ROOT).replaceFirst("^\\.", "");
        return KeepRule.preferring(
                KeepReason.FORMAT,
                copy -> copy.track().audio().codec().equals(format)
                        || PathText.nameOf(copy.track().path())
                                .toLowerCase(Locale.ROOT)
                                .endsWith("." + format));
    }

    static KeepRule folder(Path folder) {
        Path real = RealPath.of(folder);
        return KeepRule.preferring(
                KeepReason.FOLDER, copy -> copy.track().path().startsWith(real));
    }

    private static boolean looksLikeACopy(Path file) {
        Path folder = file.getParent();
        return CopyNames.hasMark(file) || (folder != null && CopyNames.hasMark(folder));
    }

    private static double modifiedMillis(KeepCandidate copy) {
        return (double) TimeUnit.NANOSECONDS.toMillis(copy.track().stamp().modifiedNanos());
    }
}
