package app.reprise.fingerprint;

/** Lets tests of other packages fold spectra as the fingerprint does. */
public final class Chromas {
    private Chromas() {}

    public static SpectrumSink into(ChromaSink sink) {
        return new ChromaExtractor(Algorithm.TEST2.frameSize(), sink);
    }
}
