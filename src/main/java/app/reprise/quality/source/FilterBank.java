package app.reprise.quality.source;

/** The transform with which an encoder turns samples into the coefficients that it quantises. */
interface FilterBank {
    /** The samples from one frame to the next. */
    int period();

    /** Takes the samples to transform next: {@link Excerpt#SAMPLES} of one channel. */
    void load(float[] samples);

    /** Of the frame that starts there, under {@link #period}. White noise has its own power in each. The array is reused. */
    float[] coefficients(int start);
}
