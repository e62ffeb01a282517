package app.reprise.model.verdict;

import java.util.Locale;

/** What shows that a copy's sound can go, the surest first. */
public enum Evidence {
    SAME_BYTES,
    SAME_PACKETS,
    SAME_SAMPLES,
    /** The same MP3 frames at another global gain, as MP3Gain leaves them. */
    SAME_BUT_GAIN,
    /** The copy follows from the kept one by rounding, resampling, trimming or one encoding. */
    MADE_FROM_KEPT,
    /** They differ by the copy's own encoding, beside which that of the kept one is slight. */
    ROUGHER_ENCODING,
    /** None: the user's choice, keep rule or overruling stands in its place. */
    YOUR_CHOICE;

    /** The name used in reports. */
    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
