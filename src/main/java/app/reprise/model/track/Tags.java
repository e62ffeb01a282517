package app.reprise.model.track;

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

    private static final Pattern PLACEHOLDER = Pattern.compile("(?iu)[\\s<\\[]*("
            + "((audio ?)?track|titel|piste|pista|faixa|traccia|дорожка|трек|トラック|曲目)[ _-]?\\d+|unknown"
            + "|((unknown|no) (artist|album|title|genre|disc)|unbekannte[rs] (interpret|künstler|album|titel|genre)"
            + "|(artiste|album|titre) inconnu|(artista|álbum|album|intérprete) (desconocido|desconhecido|sconosciuto)"
            + "|неизвестный (исполнитель|альбом|диск))( \\(.*)?)?[\\s>\\]]*");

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

    /** Whether it is what a ripper or a player puts where it knows no name. */
    public static boolean isPlaceholder(String name) {
        return PLACEHOLDER.matcher(name).matches();
    }
}
