package app.reprise.model.track;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a file says about itself. A field that the file lacks is the empty string. */
public record Tags(
        String title,
        String artist,
        String album,
        String albumArtist,
        String trackNumber,
        String year,
        String genre,
        boolean hasCover) {
    public static final Tags NONE = new Tags("", "", "", "", "", "", "", false);

    private static final Pattern PLACEHOLDER = Pattern.compile(
            "(?i)((audio ?)?track|titel|piste|pista) ?\\d+|(unknown|no) (artist|album|title)( \\(.*)?|unknown|\\s*");

    /** How many fields are filled, the cover included. */
    public int filledFields() {
        long texts = texts().filter(text -> !text.isBlank()).count();
        return (int) texts + (hasCover ? 1 : 0);
    }

    public Stream<String> texts() {
        return Stream.of(title, artist, album, albumArtist, trackNumber, year, genre);
    }

    public Tags map(UnaryOperator<String> change) {
        return new Tags(
                change.apply(title),
                change.apply(artist),
                change.apply(album),
                change.apply(albumArtist),
                change.apply(trackNumber),
                change.apply(year),
                change.apply(genre),
                hasCover);
    }

    /** Alike whichever library read them: "03/12" is track "3", and a zero, which stands for none, is dropped. */
    public Tags tidied() {
        String track = trackNumber.replaceAll("^0+|\\s*/\\s*\\d*$", "");
        return new Tags(title, artist, album, albumArtist, track, year.matches("0+") ? "" : year, genre, hasCover);
    }

    /** These tags, with each empty field taken from the others. */
    public Tags orElse(Tags other) {
        return new Tags(
                title.isEmpty() ? other.title : title,
                artist.isEmpty() ? other.artist : artist,
                album.isEmpty() ? other.album : album,
                albumArtist.isEmpty() ? other.albumArtist : albumArtist,
                trackNumber.isEmpty() ? other.trackNumber : trackNumber,
                year.isEmpty() ? other.year : year,
                genre.isEmpty() ? other.genre : genre,
                hasCover || other.hasCover);
    }

    /** The tags without which nobody knows what a recording is. */
    public enum Name {
        TITLE,
        ARTIST,
        ALBUM
    }

    /** Those that it has and the other lacks. What a ripper puts where it knows none is none. */
    public List<Name> namesLackingIn(Tags other) {
        return Stream.of(Name.values())
                .filter(name -> has(name) && !other.has(name))
                .toList();
    }

    private boolean has(Name name) {
        String text =
                switch (name) {
                    case TITLE -> title;
                    case ARTIST -> artist;
                    case ALBUM -> album;
                };
        return !PLACEHOLDER.matcher(text).matches();
    }
}
