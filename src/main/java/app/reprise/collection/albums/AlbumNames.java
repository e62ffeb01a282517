package app.reprise.collection.albums;

import app.reprise.support.path.FileNames;
import app.reprise.support.path.PathText;
import app.reprise.support.text.TitleFolding;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** What the names of folders, files and albums say. */
public final class AlbumNames {
    static final int NO_NUMBER = -1;

    /** As taggers name a disc after its kind in MusicBrainz. */
    private static final String MEDIUM = "(?:\\d{1,2}\\W? ?)?(?:(?:enhanced|hybrid|data|shm|blu-spec)[ -])?"
            + "(?:vinyl|shellac|cassette|digital media|(?:sa|hd|hq)?cd(?:-r)?|dvd-\\w+|blu-ray|minidisc|medium)[ _-]*\\d{1,2}";

    private static final Pattern DISC_FOLDER = Pattern.compile("(?iu)[(\\[]?" + TitleFolding.DISC + ".*|" + MEDIUM);

    /** "07", "1-07", "B2" or "Track 7" at the start, or a number between dashes as in "Band - 07 - Song". */
    private static final Pattern NUMBER = Pattern.compile(
            "(?iu)(?:^[(\\[]?(?:(?:audio ?)?track|titel|piste|pista|chapter|part|kapitel)?[ _]?|[ _]-[ _])(?:(\\d{1,2})[-.](?=\\d\\d)|([a-h]))?(\\d{1,3})(?![\\p{L}\\d])");

    private static final Pattern EDITION = Pattern.compile(
            "(?iu)\\b(deluxe|expanded|extended|remaster|anniversary|bonus|special|limited|collector|legacy|reissue|japan|edition)");
    private static final Pattern NO_TITLE =
            Pattern.compile("(unknown|untitled|no)(album|title|disc)?\\d*( \\d+)*|unbekanntesalbum.*|nonalbum.*|none");

    private AlbumNames() {}

    /** The folder itself, or the one above it if it is one disc of an album. */
    public static Path albumFolder(Path folder) {
        Path above = folder.getParent();
        return above != null && DISC_FOLDER.matcher(PathText.nameOf(folder)).matches() ? above : folder;
    }

    /** Folded and without a disc's number; empty where a ripper only put a placeholder. */
    public static String titleKey(String album) {
        String key = TitleFolding.foldAlbum(album);
        return NO_TITLE.matcher(key).matches() ? "" : key.isEmpty() ? album.strip() : key;
    }

    /** The track number in a file's name, with its disc or side as the hundreds. */
    static int number(Path file) {
        String stem = FileNames.stem(file);
        Matcher number = NUMBER.matcher(stem);
        // Without a dash it can only be at the start, which is far quicker to try.
        if (!(stem.contains("-") ? number.find() : number.lookingAt())) {
            return NO_NUMBER;
        }
        int disc = number.group(1) != null
                ? Integer.parseInt(number.group(1))
                : number.group(2) != null ? Character.digit(number.group(2).charAt(0), Character.MAX_RADIX) - 9 : 0;
        return 100 * disc + Integer.parseInt(number.group(3));
    }

    /** The words by which a name tells one edition from another. */
    public static Set<String> editionWords(String name) {
        return EDITION.matcher(name)
                .results()
                .map(word -> word.group(1).toLowerCase(Locale.ROOT))
                .collect(Collectors.toSet());
    }
}
