package app.reprise.match.verify;

import app.reprise.model.verdict.Moment;
import app.reprise.model.verdict.Passage;
import java.util.List;

/**
 * What comparing two aligned recordings showed. Times are in seconds.
 *
 * @param common from where both have begun to where the first of them ends
 * @param differences the moments within it that differ
 * @param slips whether there are slight ones, which are probably a rough codec's and are left out
 * @param damage those where one recording is known to be damaged, which are not among the differences
 * @param excused the holes that either decoder reported
 * @param alikeSeconds how long the two have nearly the same waveform
 */
record WaveformEvidence(
        Passage common,
        List<Moment> differences,
        boolean slips,
        List<Moment> damage,
        ExcusedDropouts excused,
        Extra extraA,
        Extra extraB,
        double alikeSeconds,
        double gainDb,
        double residualDb) {
    /** The sound that one recording has before and after the common stretch. */
    record Extra(double before, double after) {
        boolean isWithin(double seconds) {
            return before <= seconds && after <= seconds;
        }

        double total() {
            return before + after;
        }
    }
}
