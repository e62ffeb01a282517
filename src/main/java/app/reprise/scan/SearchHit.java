package app.reprise.scan;

import app.reprise.model.track.Track;
import app.reprise.model.verdict.Verdict;

/** A track of the library that shares audio with a file asked about. In the verdict, {@code a} is the track. */
public record SearchHit(Track track, Verdict verdict) {}
