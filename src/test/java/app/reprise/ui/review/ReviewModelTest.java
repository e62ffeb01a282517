package app.reprise.ui.review;

import static app.reprise.testing.Models.group;
import static app.reprise.testing.Models.related;
import static app.reprise.testing.Models.track;
import static org.assertj.core.api.Assertions.assertThat;

import app.reprise.cleanup.plan.Removal;
import app.reprise.model.need.SpareCause;
import app.reprise.model.need.Spared;
import app.reprise.model.result.Group;
import app.reprise.model.result.GroupMember;
import app.reprise.model.result.ScanResult;
import app.reprise.model.track.Track;
import app.reprise.model.verdict.KeepReason;
import app.reprise.model.verdict.MatchKind;
import app.reprise.model.verdict.Proof;
import app.reprise.model.verdict.Verdict;
import app.reprise.testing.Models;
import app.reprise.ui.Fakes;
import app.reprise.ui.common.Background;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

class ReviewModelTest {
    private final Track flac = track("a.flac", 30_000, "");
    private final Track mp3 = track("a.mp3", 5_000, "");
    private final Track guarded = track("protected/a.mp3", 4_000, "");
    private final Track edit = track("Édit & mix.mp3", 700, "");
    private final Track clip = track("clip.mp3", 60, "");
    private final ScanResult result = Models.result(
            List.of(group(flac, mp3, guarded)), List.of(related(flac, edit), related(edit, clip)), List.of());
    private final Fakes.Unchanging stored = new Fakes.Unchanging(result);
    private final ReviewModel model = Fakes.review(stored);
    private final GroupEntry entry = model.get().groups().get(0);

    @Test
    void copiesAreMarkedButNeverTheBestTheProtectedOrTheRelated() {
        assertThat(model.get().removals()).containsExactly(new Removal(mp3, flac, false));
        assertThat(model.get().marked()).isEqualTo(new FileTotal(1, 5_000));
    }

    @Test
    void keepingAnotherCopyMarksTheFormerOneAndKeepsTheOrderOnScreen() {
        model.keep(entry, mp3);

        assertThat(model.get().removals()).containsExactly(new Removal(flac, mp3, false, Set.of(SpareCause.SOUND)));
        assertThat(model.get().current().groups().get(0).reason()).isEqualTo(KeepReason.CHOSEN);
        assertThat(entry.copies()).containsExactly(flac, mp3, guarded);
    }

    @Test
    void acceptingTheSuggestionsMarksWhatStayedOnlyForItsSound() {
        Verdict tossUp = Verdict.exact(MatchKind.SAME_RECORDING, 200).with(Proof.NONE);
        Group group = new Group(
                List.of(
                        GroupMember.keeper(flac),
                        GroupMember.copy(mp3, tossUp, false),
                        GroupMember.copy(clip, tossUp, false).alsoNeeded(List.of(Spared.Reason.RATING.with()))),
                KeepReason.LOSSLESS);
        ReviewModel doubtful = Fakes.review(new Fakes.Unchanging(Models.result(List.of(group), List.of(), List.of())));
        assertThat(doubtful.get().removals()).isEmpty();
        assertThat(doubtful.get().suggestions()).isOne();

        doubtful.acceptSuggestions();

        assertThat(doubtful.get().removals()).containsExactly(new Removal(mp3, flac, false, Set.of(SpareCause.SOUND)));
        assertThat(doubtful.get().suggestions()).isZero();
    }

    @Test
    void aGroupKeptWholeStaysWholeWhenAnotherCopyIsChosen() {
        model.setAllMarked(List.of(entry), false);
        model.keep(entry, mp3);

        assertThat(model.get().marked()).isEqualTo(FileTotal.NONE);
    }

    @Test
    void aRelatedFileGoesInFavourOfWhicheverCopyOfTheOtherStays() {
        model.markByHand(edit, flac);
        model.keep(entry, mp3);

        assertThat(model.get().removals()).contains(new Removal(edit, mp3, true));
    }

    @Test
    void marksByHandThatWouldLeaveNothingAreRefused() {
        model.markByHand(clip, edit);

        assertThat(model.get().refusal(edit, clip)).contains(Review.Refusal.OTHER_IS_MARKED);
        assertThat(model.get().refusal(edit, flac)).contains(Review.Refusal.STANDS_IN);
        assertThat(model.get().refusal(flac, edit)).contains(Review.Refusal.HAS_COPIES);
        assertThat(model.get().refusal(guarded, edit)).contains(Review.Refusal.PROTECTED);
    }

    @Test
    void marksAreBackAtTheNextStart() {
        model.toggleMark(mp3);
        model.markByHand(edit, flac);

        assertThat(Fakes.review(stored).get().removals()).containsExactly(new Removal(edit, flac, true));
    }

    @Test
    void aMarkByHandLapsesWhenTheFileHasOtherContent() {
        model.markByHand(edit, flac);
        Track replaced = new Track(edit.path(), edit.stamp(), clip.content(), false);

        ScanResult later = Models.result(List.of(), List.of(related(flac, replaced)), List.of());
        assertThat(Fakes.review(new Fakes.Unchanging(later, stored.marks()))
                        .get()
                        .removals())
                .isEmpty();
    }

    @Test
    void aDecisionMadeWhileAResultLoadsIsNotLost() {
        Queue<Runnable> replies = new ArrayDeque<>();
        ReviewModel slow = new ReviewModel(stored, new Background(Runnable::run, replies::add, failure -> {}));
        slow.reload();
        replies.remove().run();
        slow.reload();
        slow.toggleMark(mp3);
        while (!replies.isEmpty()) {
            replies.remove().run();
        }

        assertThat(slow.get().markState(mp3)).isEqualTo(MarkState.UNMARKED);
        assertThat(slow.loading().get()).isFalse();
    }

    @Test
    void decisionsOnAFirstPageJoinTheEarlierOnesInTheWhole() {
        model.markByHand(edit, flac);
        Queue<Runnable> onceSeen = new ArrayDeque<>();
        ReviewModel opened = new ReviewModel(stored, Fakes.AT_ONCE);
        opened.open(onceSeen::add);
        assertThat(opened.get().isWhole()).isFalse();
        assertThat(opened.loading().get()).as("so nothing can be cleaned up").isTrue();
        opened.toggleMark(mp3);
        onceSeen.remove().run();
        assertThat(opened.get().removals()).containsExactly(new Removal(edit, flac, true));
        assertThat(opened.loading().get()).isFalse();
    }

    @Test
    void noSequenceOfDecisionsMarksEveryCopyOfARecording() {
        Random random = new Random(5);
        List<Track> tracks = List.of(flac, mp3, guarded, edit, clip);
        for (int step = 0; step < 5_000; step++) {
            Track one = tracks.get(random.nextInt(tracks.size()));
            Track other = tracks.get((tracks.indexOf(one) + 1 + random.nextInt(4)) % tracks.size());
            switch (random.nextInt(5)) {
                case 0 -> model.toggleMark(one);
                case 1 -> model.keep(entry, entry.copies().get(random.nextInt(3)));
                case 2 -> model.setAllMarked(List.of(entry), random.nextBoolean());
                case 3 -> model.settle(List.of(entry), one::equals, track -> !track.equals(one));
                default -> model.markByHand(one, other);
            }

            List<Removal> removals = model.get().removals();
            List<Track> going = removals.stream().map(Removal::copy).toList();
            assertThat(going).doesNotContain(guarded, entry.group().keep());
            assertThat(removals).noneMatch(removal -> going.contains(removal.keep()));
            assertThat(model.get().marked())
                    .isEqualTo(new FileTotal(
                            going.size(), going.stream().mapToLong(Track::bytes).sum()));
        }
    }
}
