package app.reprise.quality.measure;

import app.reprise.audio.AudioException;
import app.reprise.model.track.AudioProperties;
import app.reprise.model.track.Inspection;
import java.util.List;
import java.util.Optional;

/**
 * What a few windows of a sound show of its band and its channels.
 *
 * @param suspicion from its spectrum alone
 * @param shelfHz where it falls off as steeply as only a filter makes it, or 0
 */
public record WindowSpectrum(int bandwidthHz, Inspection.Suspicion suspicion, int shelfHz, int distinctChannels) {

    /** Empty if all of them are silent. */
    public static Optional<WindowSpectrum> of(List<float[]> windows, AudioProperties audio, int usedBits)
            throws AudioException {
        try (SampledSpectra snapshots = new SampledSpectra(audio.sampleRate(), audio.channels())) {
            DistinctChannels channels = new DistinctChannels(audio.channels());
            for (float[] window : windows) {
                if (snapshots.wants(window)) {
                    snapshots.take(window);
                    channels.add(window, snapshots.blockSize());
                }
            }
            Bandwidth bandwidth = Bandwidth.of(snapshots, audio, usedBits);
            return Optional.of(new WindowSpectrum(
                            bandwidth.hertz(), bandwidth.suspicion(), bandwidth.shelfHz(), channels.distinctStrictly()))
                    .filter(found -> !snapshots.all().isEmpty());
        }
    }
}
