package app.reprise.collection.references;

import app.reprise.support.path.PathText;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.regex.Pattern;

/** The files that need no audio file, though they may name one or share its name. */
public final class HarmlessFiles {
    private static final String PICTURES = "jpe?g|png|gif|bmp|webp|tiff?|heic|avif|cr[23]|nef|arw|dng|pdf";
    private static final String RECORDS =
            "log|nfo|sfv|md5|ffp|st5|sha(1|256|512)|accurip|aucdtect|par2|torrent|nzb|url";
    private static final String CACHES = "reapeaks|sfk|pkf?|ovw|mood|trashinfo";

    /** An archive names what it holds itself. */
    private static final String ARCHIVES = "rar|r\\d\\d|7z|tar|tgz|tar\\.\\w+|iso|dmg";

    private static final Pattern NAME =
            Pattern.compile("(?is).*\\.(" + String.join("|", PICTURES, RECORDS, CACHES, ARCHIVES) + ")"
                    + "|(.*[ ._-])?(info|readme|notes|dr\\d*|dr_analysis|ffp|md5|checksums?|aucdtect)\\.txt"
                    + "|(md5|sha\\d+)sums|\\.DS_Store|Thumbs\\.db|desktop\\.ini|\\.directory|\\._.*");

    private static final Pattern COVER =
            Pattern.compile("(?is).*(cover|folder|front|albumart).*\\.(jpe?g|png|gif|bmp|webp)");

    /** How Reprise's own reports, plans and database begin, a character for each byte. */
    private static final Pattern OWN =
            Pattern.compile("(?s)\\{\\s*\"version\": ?\\d+,\\s*\"(finished|checked|carriedOut)\"|\\{\"type\":\""
                    + "(group|duplicates-complete|related|skipped)|\u00EF\u00BB\u00BFsection,group,|<!DOCTYPE html>.*<title>Reprise: |(Duplicates|Albums|Related) \\(\\d+\\)\r?\n==="
                    + "|Frees [^\n]+ in [\\d,]+ files?\\.|Spares [\\d,]+ files? \\(|SQLite format 3.{53}Rprs");

    private HarmlessFiles() {}

    public static boolean includes(Path file) {
        return includes(PathText.nameOf(file));
    }

    static boolean includes(String name) {
        return NAME.matcher(name).matches();
    }

    public static boolean isCover(Path file) {
        return COVER.matcher(PathText.nameOf(file)).matches();
    }

    static boolean isReprisesOwn(ByteBuffer start) {
        return OWN.matcher(StandardCharsets.ISO_8859_1.decode(start)).lookingAt();
    }
}
