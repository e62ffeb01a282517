package app.reprise.importing;

import app.reprise.collection.albums.Album;
import app.reprise.collection.albums.AlbumFile;
import app.reprise.collection.albums.AlbumNames;
import app.reprise.model.track.Tags;
import app.reprise.support.path.FileNames;
import app.reprise.support.text.TitleFolding;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The values that a {@link PathPattern} is filled with. */
final class TrackFields {
    private static final String VARIOUS = "Various Artists";
    private static final Pattern YEAR = Pattern.compile("\\d{4}");
    private static final Pattern GUESTS = Pattern.compile("(?i)\\s+[(\\[]?(feat\\.?|ft\\.|featuring)\\s.*");

    private TrackFields() {}

    /** Those that all its tracks share. Without an album's title, nothing that would name one. */
    static Map<String, String> ofAlbum(List<AlbumFile> album) {
        String title = commonest(
                album,
                tags -> AlbumNames.titleKey(tags.album()).isEmpty() ? "" : TitleFolding.withoutDisc(tags.album()));
        String artist = artistOf(album);
        return Map.of(
                "albumartist",
                artist,
                "artist",
                artist,
                "initial",
                initialOf(artist),
                "genre",
                commonest(album, Tags::genre),
                "album",
                title,
                "year",
                title.isEmpty() ? "" : commonest(album, TrackFields::yearOf),
                "format",
                title.isEmpty() ? "" : formatOf(album.get(0).path()));
    }

    static Map<String, String> ofTrack(AlbumFile file, int disc, Map<String, String> album) {
        Map<String, String> values = new HashMap<>(album);
        int number = album.getOrDefault("album", "").isEmpty() && disc == 0 ? -1 : Album.numberOf(file);
        if (!named(file.tags().artist()).isEmpty()) {
            values.put("artist", file.tags().artist());
        }
        values.put("title", named(file.tags().title()));
        values.put("name", FileNames.stem(file.path()));
        values.put("disc", disc == 0 ? "" : String.valueOf(disc));
        values.put("track", number < 0 ? "" : String.format(Locale.ROOT, "%02d", number));
        values.put("track:1", number < 0 ? "" : String.valueOf(number));
        return values;
    }

    /** Its album artist, or else the artist of most of its tracks. */
    static String artistOf(List<AlbumFile> album) {
        String tagged = commonest(album, Tags::albumArtist);
        Function<Tags, String> lead =
                tags -> GUESTS.matcher(named(tags.artist())).replaceFirst("");
        String usual = commonest(album, lead);
        List<String> all = album.stream()
                .map(file -> TitleFolding.fold(lead.apply(file.tags())))
                .filter(name -> !name.isEmpty())
                .toList();
        return !tagged.isEmpty()
                ? tagged
                : all.isEmpty() || 2 * Collections.frequency(all, TitleFolding.fold(usual)) > all.size()
                        ? usual
                        : VARIOUS;
    }

    static boolean isVarious(String artist) {
        return TitleFolding.fold(artist).matches("various(artists)?|va");
    }

    static String yearOf(Tags tags) {
        Matcher year = YEAR.matcher(tags.year());
        return year.find() ? year.group() : "";
    }

    static String formatOf(Path file) {
        return FileNames.extension(file).replace(".", "").toUpperCase(Locale.ROOT);
    }

    static String initialOf(String artist) {
        return TitleFolding.fold(artist.replaceFirst("(?i)^the ", ""))
                .codePoints()
                .limit(1)
                .mapToObj(first ->
                        Character.isLetter(first) ? Character.toString(first).toUpperCase(Locale.ROOT) : "#")
                .collect(Collectors.joining());
    }

    private static String commonest(List<AlbumFile> files, Function<Tags, String> field) {
        return Votes.winner(files.stream()
                        .map(file -> named(field.apply(file.tags())))
                        .filter(value -> !value.isEmpty()))
                .orElse("");
    }

    private static String named(String value) {
        return Tags.isPlaceholder(value) ? "" : value.strip();
    }
}
