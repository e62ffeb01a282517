package app.reprise.quality.keep;

import app.reprise.model.Track;

/**
 * A copy with all that the keep rules ask about it.
 *
 * @param preference how surely the user chose it, or 0
 * @param soundSeconds how much more sound it has than some common copy; less if negative
 * @param isConversion whether it is lossless, but holds just what a lossy copy decodes to, or another copy turned down
 * @param albumTracks how many tracks of its album lie in its folder
 */
public record KeepCandidate(Track track, int preference, double soundSeconds, boolean isConversion, int albumTracks) {}
