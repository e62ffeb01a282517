package app.reprise.ui.common;

import app.reprise.audio.AudioExtensions;
import app.reprise.model.track.AudioProperties;
import app.reprise.model.track.Track;
import app.reprise.report.Words;
import app.reprise.support.path.PathText;
import app.reprise.support.system.OperatingSystem;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

/** What the window calls tracks, folders, formats and dates. */
public final class Names {
    private Names() {}

    /** The first of the tracks that has a title tag, or else the first. */
    public static Track titled(List<Track> tracks) {
        return tracks.stream()
                .filter(track -> !track.tags().title().isBlank())
                .findFirst()
                .orElse(tracks.get(0));
    }

    public static Path folderOf(Track track) {
        return folderOf(track.path());
    }

    public static Path folderOf(Path path) {
        return Objects.requireNonNullElse(path.getParent(), path);
    }

    /** The title tag, or the file's name where there is none. */
    public static String title(Track track) {
        String title = oneLine(track.tags().title());
        return title.isEmpty() ? PathText.nameOf(track.path()) : title;
    }

    /** The artist, or the name of the file's folder where there is none. */
    public static String byline(Track track) {
        String artist = oneLine(track.tags().artist());
        return artist.isEmpty() ? PathText.nameOf(folderOf(track)) : artist;
    }

    /** A path to be read, with the home folder as a tilde where that is the custom. */
    public static String place(Path path) {
        String text = PathText.of(path);
        String home = System.getProperty("user.home");
        return !OperatingSystem.isWindows() && (text + "/").startsWith(home + "/")
                ? "~" + text.substring(home.length())
                : text;
    }

    /** Each path from the first name on that the others lack, such as that of its drive. Alike ones stay whole. */
    public static List<String> apart(List<Path> paths) {
        List<Path> distinct = paths.stream().distinct().toList();
        int common = 0;
        while (distinct.size() > 1 && agreeAt(distinct, common)) {
            common++;
        }
        int first = common;
        return paths.stream()
                .map(path -> first == 0 ? place(path) : PathText.of(path.subpath(first, path.getNameCount())))
                .toList();
    }

    /** The shortest keeps its last name. */
    private static boolean agreeAt(List<Path> paths, int name) {
        Path first = paths.get(0);
        return paths.stream()
                .allMatch(path -> path.getNameCount() > name + 1
                        && Objects.equals(path.getRoot(), first.getRoot())
                        && path.getName(name).equals(first.getName(name)));
    }

    /** People know a file of plain samples by its extension, as WAV or AIFF. */
    public static String format(Track track) {
        String codec = Words.codec(track.audio());
        String extension = codec.equals("PCM") ? AudioExtensions.extension(track.path()) : "";
        return extension.isEmpty() ? codec : extension.toUpperCase(Locale.ROOT);
    }

    /** The format with its depth or bitrate. */
    public static String encoding(Track track) {
        AudioProperties audio = track.audio();
        return Text.join(
                format(track),
                audio.lossless()
                        ? Text.get("fact.bits", audio.bitsPerSample())
                        : Text.get("fact.bitrate", Math.round(audio.bitrate() / 1000.0)));
    }

    public static String date(Instant when) {
        return DateTimeFormatter.ofLocalizedDateTime(FormatStyle.MEDIUM, FormatStyle.SHORT)
                .withLocale(Text.locale())
                .format(when.atZone(ZoneId.systemDefault()));
    }

    /** Tags may hold line breaks, which would burst a row. */
    public static String oneLine(String text) {
        return text.replace('\n', ' ').replace('\r', ' ').strip();
    }
}
