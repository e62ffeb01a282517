package app.reprise.importing;

import app.reprise.collection.albums.Album;
import app.reprise.collection.albums.AlbumFile;
import app.reprise.collection.albums.AlbumNames;
import app.reprise.model.track.Tags;
import app.reprise.support.path.FileNames;
import app.reprise.support.path.PathText;
import app.reprise.support.text.TitleFolding;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads a pattern off one file's path, by finding its tags in it however they were spelt there. */
final class PatternReader {
    private static final Pattern BRACKETS =
            Pattern.compile(" *(\\([^(){}]*\\)|\\[[^\\[\\]{}]*]|\\{(?![a-z:1]+})[^{}]*})");
    private static final Pattern WORD = Pattern.compile("[\\p{L}\\d]");
    private static final Pattern DISC_NUMBER = Pattern.compile("\\d+(?=\\D*$)");
    private static final Pattern ARTICLE = Pattern.compile("(?i)^(the|a|an) (.+)");

    private PatternReader() {}

    /** @param base the folder from which the pattern counts */
    static String read(AlbumFile file, Path base) {
        Tags tags = file.tags();
        Path album = AlbumNames.albumFolder(FileNames.folderOf(file.path()));
        String owner = tags.albumArtist().isEmpty() ? tags.artist() : tags.albumArtist();
        Map<String, String> values = Map.of(
                "albumartist",
                owner,
                "artist",
                tags.artist(),
                "album",
                TitleFolding.withoutDisc(tags.album()),
                "title",
                tags.title(),
                "genre",
                tags.genre(),
                "year",
                TrackFields.yearOf(tags),
                "format",
                TrackFields.formatOf(file.path()));
        List<String> names = new ArrayList<>();
        for (Path folder = FileNames.folderOf(file.path());
                folder.getNameCount() > base.getNameCount();
                folder = FileNames.folderOf(folder)) {
            String name = PathText.nameOf(folder);
            if (folder.getNameCount() > album.getNameCount()) {
                names.add(0, DISC_NUMBER.matcher(name).replaceFirst(PathPattern.DISC));
            } else if (name.length() == 1
                    && TrackFields.initialOf(owner).equalsIgnoreCase(name)
                    && !folder.equals(album)) {
                names.add(0, "{initial}");
            } else {
                List<String> fields = folder.equals(album)
                        ? List.of("album", "albumartist", "artist", "year", "genre", "format")
                        : List.of("albumartist", "artist", "album", "year", "genre", "format");
                String read = withFields(name, fields, values);
                names.add(0, BRACKETS.matcher(read).replaceAll(bracket -> read.equals(name) ? "$0" : ""));
            }
        }
        String name = BRACKETS.matcher(withNumbers(
                        withFields(
                                FileNames.stem(file.path()),
                                List.of("title", "artist", "albumartist", "album"),
                                values),
                        Album.numberOf(file)))
                .replaceAll("");
        names.add(hasWords(name) || !PathPattern.isValid(name) ? PathPattern.NAME : name);
        return String.join("/", names);
    }

    /** Whether there is text besides its fields and its discs' folder. */
    static boolean hasWords(String pattern) {
        return PathPattern.namesOf(pattern).stream()
                .filter(name -> !name.matches("\\p{L}+[ ._-]*\\{disc}"))
                .anyMatch(name -> WORD.matcher(PathPattern.FIELD.matcher(name).replaceAll(""))
                        .find());
    }

    private static String withNumbers(String name, int number) {
        Matcher found = Pattern.compile(
                        "(?<![\\d:])(?:(\\d{1,2}[-.]|\\d(?=\\d\\d(?!\\d)))(?=\\d\\d))?(0?" + number + ")(?!\\d)")
                .matcher(name);
        if (number < 0 || !found.find()) {
            return name;
        }
        String disc = found.group(1) == null ? "" : found.group(1).replaceFirst("\\d+", PathPattern.DISC);
        return name.substring(0, found.start())
                + disc
                + (found.group(2).length() == 1 ? "{track:1}" : "{track}")
                + name.substring(found.end());
    }

    /** The longest value first, as a title may hold its artist. Of equal ones, the last place goes to the first field. */
    private static String withFields(String name, List<String> fields, Map<String, String> values) {
        List<String> parts = new ArrayList<>(List.of(Normalizer.normalize(name, Normalizer.Form.NFC)));
        for (String field : fields.stream()
                .sorted(Comparator.comparingInt(
                        one -> -values.getOrDefault(one, "").length()))
                .toList()) {
            String value = values.getOrDefault(field, "");
            List<String> spellings = field.endsWith("artist")
                    ? List.of(ARTICLE.matcher(value).replaceFirst("$2, $1"), value)
                    : List.of(value);
            // Text and fields alternate.
            for (int at = parts.size() - 1; at >= 0; at -= 2) {
                String text = parts.get(at);
                Optional<List<String>> around = spellings.stream()
                        .flatMap(spelling -> around(text, spelling).stream())
                        .findFirst();
                if (around.isPresent()) {
                    parts.set(at, around.get().get(1));
                    parts.addAll(at, List.of(around.get().get(0), "{" + field + "}"));
                    break;
                }
            }
        }
        return String.join("", parts);
    }

    /** The text before and after the value's last place in it, whatever became of its accents, case and signs. */
    private static Optional<List<String>> around(String text, String value) {
        String wanted = TitleFolding.fold(value).replace(" ", "");
        StringBuilder folded = new StringBuilder();
        List<Integer> places = new ArrayList<>();
        for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
            folded.append(TitleFolding.fold(Character.toString(text.codePointAt(at))));
            places.addAll(Collections.nCopies(folded.length() - places.size(), at));
        }
        for (int at = wanted.isEmpty() ? -1 : folded.lastIndexOf(wanted);
                at >= 0;
                at = folded.lastIndexOf(wanted, at - 1)) {
            int start = places.get(at);
            int end = text.offsetByCodePoints(places.get(at + wanted.length() - 1), 1);
            if (!isLetterAt(text, start - 1) && !isLetterAt(text, end)) {
                int lead = signsFrom(value, 0, 1);
                int tail = signsFrom(value, value.length() - 1, -1);
                for (int sign = lead - 1;
                        sign >= 0 && start > 0 && standsFor(text.charAt(start - 1), value.charAt(sign));
                        sign--) {
                    start--;
                }
                for (int sign = value.length() - tail;
                        sign < value.length() && end < text.length() && standsFor(text.charAt(end), value.charAt(sign));
                        sign++) {
                    end++;
                }
                return Optional.of(List.of(text.substring(0, start), text.substring(end)));
            }
        }
        return Optional.empty();
    }

    private static boolean standsFor(char inName, char inTag) {
        return inName == inTag || inName == '_';
    }

    private static int signsFrom(String text, int from, int step) {
        return (int)
                IntStream.iterate(from, at -> at >= 0 && at < text.length() && !isLetterAt(text, at), at -> at + step)
                        .count();
    }

    private static boolean isLetterAt(String text, int at) {
        return at >= 0 && at < text.length() && Character.isLetterOrDigit(text.charAt(at));
    }
}
