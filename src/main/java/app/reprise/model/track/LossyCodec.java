package app.reprise.model.track;

/** A codec whose frames can be recognised in decoded audio. */
public enum LossyCodec {
    MP3(576),
    AAC(1024),
    /** Its short blocks move the long ones that follow. */
    VORBIS(64);

    private final int gridSamples;

    LossyCodec(int gridSamples) {
        this.gridSamples = gridSamples;
    }

    public String label() {
        return this == VORBIS ? "Vorbis" : name();
    }

    /** All of a file's frames start a multiple of this apart. */
    public int gridSamples() {
        return gridSamples;
    }
}
