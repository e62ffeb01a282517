package app.reprise.support.path;

import java.nio.file.Path;
import java.util.regex.Pattern;

/** What file managers, browsers and podcast players add to the name of a second copy. */
public final class CopyNames {
    private static final Pattern MARK = Pattern.compile(
            "^(copy|kopie) (\\(\\d+\\) )?(of|von) |[ _(-](copy|copie|copia|kopie|kopia|копия|コピー|副本)( ?\\d+)?\\)?(\\.\\w+)?$|\\((\\d{1,2}|\\p{XDigit}{8}(-\\p{XDigit}{4}){4}\\p{XDigit}{8})\\)(\\.\\w+)?$",
            Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);

    private CopyNames() {}

    public static boolean hasMark(Path path) {
        return MARK.matcher(PathText.nameOf(path)).find();
    }

    public static String withoutMark(String name) {
        return MARK.matcher(name).replaceAll("");
    }
}
