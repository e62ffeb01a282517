package app.reprise.audio.edit;

/** A change to a file: at that position, so many bytes make way for others. */
record Splice(long position, long removed, byte[] inserted) {

    static Splice insert(long position, byte[] bytes) {
        return new Splice(position, 0, bytes);
    }

    static Splice overwrite(long position, byte[] bytes) {
        return new Splice(position, bytes.length, bytes);
    }

    Splice movedBy(long offset) {
        return new Splice(position + offset, removed, inserted);
    }
}
