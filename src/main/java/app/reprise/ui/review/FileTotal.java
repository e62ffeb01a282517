package app.reprise.ui.review;

import app.reprise.model.track.Track;

/** A number of files and their size. */
public record FileTotal(int files, long bytes) {
    public static final FileTotal NONE = new FileTotal(0, 0);

    public static FileTotal of(Track track) {
        return new FileTotal(1, track.bytes());
    }

    public FileTotal plus(FileTotal other) {
        return new FileTotal(files + other.files, bytes + other.bytes);
    }

    FileTotal minus(FileTotal other) {
        return new FileTotal(files - other.files, bytes - other.bytes);
    }
}
