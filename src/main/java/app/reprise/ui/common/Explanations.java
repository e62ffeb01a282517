package app.reprise.ui.common;

import app.reprise.model.result.Relation;
import app.reprise.model.verdict.MatchKind;
import app.reprise.model.verdict.Passage;
import app.reprise.model.verdict.Verdict;
import app.reprise.report.Words;

/** A verdict as a sentence. */
public final class Explanations {
    private Explanations() {}

    /** With the files called by the numbers that their cards have. */
    public static String of(Relation pair) {
        return of(pair.verdict(), Text.get("related.file", 1), Text.get("related.file", 2));
    }

    /** The files are named as the sentence should call them, such as "file 1". */
    public static String of(Verdict verdict, String a, String b) {
        if (!verdict.kind().isRelated()) {
            return Text.detail(verdict.kind());
        }
        Passage main = verdict.mainPassage();

        return Notices.sentence(
                switch (verdict.kind()) {
                    case CONTAINS ->
                        verdict.bContainsA()
                                ? Text.detail(MatchKind.CONTAINS, b, a, Words.duration(main.bStart()))
                                : Text.detail(MatchKind.CONTAINS, a, b, Words.duration(main.aStart()));
                    case OVERLAPS ->
                        Text.detail(
                                MatchKind.OVERLAPS,
                                Words.duration(verdict.sharedSeconds()),
                                a,
                                Words.duration(main.aStart()));
                    case SPEED ->
                        Text.detail(
                                MatchKind.SPEED,
                                a,
                                b,
                                Math.abs(verdict.speed() - 1) * 100,
                                verdict.speed() > 1 ? 1 : 0);
                    default ->
                        verdict.soundDifferences().isEmpty()
                                ? Text.detail(
                                        MatchKind.VERSION, verdict.differences().size())
                                : EngineText.of(verdict.soundDifferences(), a, b);
                });
    }
}
