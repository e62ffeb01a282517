package app.reprise.fingerprint;

/** The stages from pushed mono samples at 11,025 Hz to items. */
final class SampleChain {
    private SampleChain() {}

    static SampleSink into(ItemStream items, Algorithm algorithm, PowerSpectrum.Transform fft) {
        return into(items, algorithm, fft, power -> {});
    }

    /** Each frame's spectrum also goes to {@code alsoTo}. */
    static SampleSink into(ItemStream items, Algorithm algorithm, PowerSpectrum.Transform fft, SpectrumSink alsoTo) {
        int size = algorithm.frameSize();
        ChromaExtractor chroma = new ChromaExtractor(size, items);
        return new Framer(size, algorithm.hop(), new PowerSpectrum(size, fft, power -> {
            chroma.accept(power);
            alsoTo.accept(power);
        }));
    }
}
