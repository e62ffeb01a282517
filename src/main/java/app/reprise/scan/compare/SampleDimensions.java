package app.reprise.scan.compare;

import app.reprise.model.track.AudioProperties;

/** What two sounds with the same samples have in common before any sample is looked at. */
public record SampleDimensions(int sampleRate, int channels, long frames) {
    public static SampleDimensions of(AudioProperties audio) {
        return new SampleDimensions(
                audio.sampleRate(), audio.channels(), Math.round(audio.seconds() * audio.sampleRate()));
    }
}
