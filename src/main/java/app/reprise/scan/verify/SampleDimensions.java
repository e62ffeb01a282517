package app.reprise.scan.verify;

import app.reprise.model.track.AudioProperties;

/** What two sounds with the same samples have in common before any sample is looked at. */
record SampleDimensions(int sampleRate, int channels, long frames) {
    static SampleDimensions of(AudioProperties audio) {
        return new SampleDimensions(
                audio.sampleRate(), audio.channels(), Math.round(audio.seconds() * audio.sampleRate()));
    }
}
