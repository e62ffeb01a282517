package app.reprise.collection.albums;

import app.reprise.model.track.Tags;
import app.reprise.support.path.CopyNames;
import app.reprise.support.path.FileNames;
import app.reprise.support.path.PathText;
import app.reprise.support.text.TitleFolding;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;

/** The files of one album in one place. Two albums are equal only if they are the same object. */
public final class Album {
    /** One place on the album. Several files can fill it, such as "02.mp3" and "02 (1).mp3". */
    private record Slot(Path discFolder, String key) {}

    private final Path folder;
    private final String titleKey;
    private final List<AlbumFile> files;

    /** The slot of each file, as a number: a large library has an album in every folder. */
    private final int[] slotNumbers;

    private final int size;

    /** @param titleKey empty for an album without tags */
    Album(Path folder, String titleKey, List<AlbumFile> files) {
        this.folder = folder;
        this.titleKey = titleKey;
        this.files = files;
        Map<Slot, Integer> numbers = new HashMap<>();
        slotNumbers = files.stream()
                .mapToInt(file -> numbers.computeIfAbsent(slotOf(file), slot -> numbers.size()))
                .toArray();
        size = numbers.size();
    }

    private static Slot slotOf(AlbumFile file) {
        int inName = AlbumNames.number(file.path());
        int inTag = taggedNumber(file);
        // A name may only look numbered, as "99 Problems" does, and a tag leaves the disc out.
        int number = inTag == AlbumNames.NO_NUMBER || inName % 100 == inTag ? inName : inTag;
        return new Slot(
                FileNames.folderOf(file.path()),
                number != AlbumNames.NO_NUMBER
                        ? String.valueOf(number)
                        : TitleFolding.fold(CopyNames.withoutMark(FileNames.stem(file.path()))));
    }

    /** On its disc. */
    public static int numberOf(AlbumFile file) {
        return taggedNumber(file) != AlbumNames.NO_NUMBER ? taggedNumber(file) : AlbumNames.number(file.path()) % 100;
    }

    private static int taggedNumber(AlbumFile file) {
        String number = file.tags().trackNumber();
        boolean plain = !number.isEmpty() && number.length() <= 4;
        for (int i = 0; plain && i < number.length(); i++) {
            plain = number.charAt(i) >= '0' && number.charAt(i) <= '9';
        }
        return plain ? Integer.parseInt(number) : AlbumNames.NO_NUMBER;
    }

    /** For an album in disc folders, the one above them. */
    public Path folder() {
        return folder;
    }

    /** Its tag, or else its folder's name. */
    public String name() {
        return titleKey.isEmpty() ? PathText.nameOf(folder) : firstTag(Tags::album);
    }

    public int size() {
        return size;
    }

    public List<AlbumFile> files() {
        return files;
    }

    String titleKey() {
        return titleKey;
    }

    /** The wanted files of each place on the album that has any. */
    Collection<List<AlbumFile>> slots(Predicate<AlbumFile> wanted) {
        Map<Integer, List<AlbumFile>> slots = new HashMap<>();
        for (int i = 0; i < slotNumbers.length; i++) {
            if (wanted.test(files.get(i))) {
                slots.computeIfAbsent(slotNumbers[i], number -> new ArrayList<>())
                        .add(files.get(i));
            }
        }
        return slots.values();
    }

    /** Whether nothing in their names and years says that they are different editions. */
    boolean mayBeSameEditionAs(Album other) {
        String year = year();
        return editionWords().equals(other.editionWords())
                && (size() == other.size() || year.isEmpty() || other.year().isEmpty() || year.equals(other.year()));
    }

    private String year() {
        String date = firstTag(Tags::year);
        return date.substring(0, Math.min(4, date.length()));
    }

    private Set<String> editionWords() {
        return AlbumNames.editionWords(PathText.nameOf(folder) + " " + name());
    }

    private String firstTag(Function<Tags, String> field) {
        return files.stream()
                .map(AlbumFile::tags)
                .map(field)
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse("");
    }
}
