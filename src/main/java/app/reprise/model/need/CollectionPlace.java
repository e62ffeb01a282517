package app.reprise.model.need;

/**
 * How firmly a file is a part of the collection, which decides between copies that sound as good.
 *
 * @param sidePlaces how many of the folders above it are backups, downloads or temporary; far more outside the person's library
 * @param albumRank 0 outside an album, and higher for the album that should rather stay
 * @param needs how many other things need this very file
 */
public record CollectionPlace(int sidePlaces, int albumRank, int needs, int playCount) {
    public static final CollectionPlace NONE = new CollectionPlace(0, 0, 0, 0);
}
