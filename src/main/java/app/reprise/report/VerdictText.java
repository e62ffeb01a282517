package app.reprise.report;

import app.reprise.model.verdict.MatchKind;
import app.reprise.model.verdict.Passage;
import app.reprise.model.verdict.StandIn;
import app.reprise.model.verdict.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * A verdict on two files in plain English.
 *
 * @param a what to call the first file
 */
public record VerdictText(Verdict verdict, String a, String b) {
    private static final int MOST_MOMENTS = 12;
    private static final double NOTABLE_SECONDS = 0.3;
    private static final double NOTABLE_GAIN_DB = 0.5;

    /** Starts with the kind as the JSON report names it. */
    public String headline() {

        return verdict.kind().label() + ": "
                + switch (verdict.kind()) {
                    case IDENTICAL -> "the same bytes";
                    case SAME_AUDIO -> "the same decoded samples";
                    case SAME_RECORDING -> "the same sound from start to end";
                    case CONTAINS -> verdict.bContainsA() ? a + " lies inside " + b : b + " lies inside " + a;
                    case OVERLAPS -> "they share passages, and neither can stand in for the other";
                    case VERSION ->
                        switch (verdict.versionKind()) {
                            case MOMENTS -> "they line up but differ in places";
                            case MIX -> "another mix of the recording";
                            case MASTERING -> "another master of the recording";
                            case CHANNELS -> "other channels of the recording";
                        };
                    case SPEED ->
                        format(
                                "%s plays %.2f %% %s than %s (ratio %.4f)",
                                b,
                                100 * Math.abs(verdict.speed() - 1),
                                verdict.speed() > 1 ? "faster" : "slower",
                                a,
                                verdict.speed());
                    case UNRELATED -> "no shared audio was found";
                };
    }

    public List<String> evidence() {
        List<String> lines = new ArrayList<>();
        verdict.soundDifferences().forEach(difference -> lines.add("Sound: " + difference.words(a, b)));
        if (verdict.kind() == MatchKind.SAME_RECORDING) {
            lines.add(standIn());
        }
        for (Passage passage : verdict.passages()) {
            lines.add(format("Shared: %s from %s", time(passage.seconds()), place(passage.aStart(), passage.bStart())));
        }
        verdict.differences().stream()
                .limit(MOST_MOMENTS)
                .forEach(moment -> lines.add(
                        format("Differs: %.1f s at %s", moment.seconds(), place(moment.aStart(), moment.bStart()))));
        if (verdict.differences().size() > MOST_MOMENTS) {
            lines.add("Differs: at " + Words.count(verdict.differences().size() - MOST_MOMENTS, "more moment"));
        }
        addExtraSound(a, verdict.aOnlySeconds(), lines);
        addExtraSound(b, verdict.bOnlySeconds(), lines);
        if (verdict.kind() == MatchKind.SAME_RECORDING || verdict.kind().isRelated()) {
            lines.add(format("Fingerprints: %.1f %% of bits agree", 100 * verdict.similarity()));
        }
        if (verdict.kind() == MatchKind.SAME_RECORDING) {
            lines.add(format(
                    "Waveforms: %s; subtracting one from the other leaves %.0f dB",
                    verdict.differences().isEmpty() ? "no moment differs" : "they differ only where one is damaged",
                    verdict.residualDb()));
        }
        if (Math.abs(verdict.gainDb()) >= NOTABLE_GAIN_DB) {
            lines.add(format(
                    "Level: %s is %.1f dB %s",
                    b, Math.abs(verdict.gainDb()), verdict.gainDb() > 0 ? "louder" : "quieter"));
        }
        return lines;
    }

    private String standIn() {
        return StandIn.evidence(verdict)
                .map(evidence -> b + " can go for " + a + " (" + evidence.label() + ")")
                .or(() -> StandIn.evidence(verdict.swapped())
                        .map(evidence -> a + " can go for " + b + " (" + evidence.label() + ")"))
                .map(words -> "Evidence: " + words)
                .orElse("Evidence: none that either can go");
    }

    private static void addExtraSound(String name, double seconds, List<String> lines) {
        if (seconds >= NOTABLE_SECONDS) {
            lines.add(format("Ends: %s has %.1f s more sound", name, seconds));
        }
    }

    private String place(double aStart, double bStart) {
        return time(aStart) + " in " + a + ", " + time(bStart) + " in " + b;
    }

    private static String time(double seconds) {
        long tenths = Math.round(Math.max(0, seconds) * 10);
        return Words.duration(Math.floor(tenths / 10.0)) + "." + tenths % 10;
    }

    @SuppressWarnings("AnnotateFormatMethod")
    private static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }
}
