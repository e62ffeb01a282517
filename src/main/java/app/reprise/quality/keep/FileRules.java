package app.reprise.quality.keep;

import app.reprise.model.KeepReason;
import app.reprise.support.PathText;
import app.reprise.support.RealPath;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;

/** The keep rules that judge a file's tags, name and place. */
final class FileRules {
    static final KeepRule CHOSEN = new KeepRule(KeepReason.CHOSEN, KeepCandidate::preference);
    static final KeepRule PROTECTED =
            KeepRule.preferring(KeepReason.PROTECTED, copy -> copy.track().isProtected());
    static final KeepRule TAGS =
            new KeepRule(KeepReason.TAGS, copy -> copy.track().tags().filledFields());
    static final KeepRule ALBUM = new KeepRule(KeepReason.ALBUM, KeepCandidate::albumTracks);
    static final KeepRule NAME = KeepRule.preferring(
            KeepReason.NAME, copy -> !looksLikeACopy(copy.track().path()));
    static final KeepRule SMALLEST =
            new KeepRule(KeepReason.SMALLEST, copy -> -copy.track().bytes());
    static final KeepRule OLDEST = new KeepRule(KeepReason.OLDEST, copy -> -modifiedMillis(copy));
    static final KeepRule NEWEST = new KeepRule(KeepReason.NEWEST, FileRules::modifiedMillis);

    /** What file managers and browsers add to the name of a second copy. */
    private static final Pattern COPY_MARK = Pattern.compile(
            "^(copy|kopie) (\\(\\d+\\) )?(of|von) |[ _(-](copy|copie|copia|kopie|kopia|копия|コピー|副本)( ?\\d+)?\\)?(\\.\\w+)?$|\\(\\d{1,2}\\)(\\.\\w+)?$",
            Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);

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
        return COPY_MARK.matcher(PathText.nameOf(file)).find()
                || (folder != null && COPY_MARK.matcher(PathText.nameOf(folder)).find());
    }

    private static double modifiedMillis(KeepCandidate copy) {
        return (double) TimeUnit.NANOSECONDS.toMillis(copy.track().stamp().modifiedNanos());
    }
}
