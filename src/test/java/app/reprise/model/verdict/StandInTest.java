package app.reprise.model.verdict;

import static org.assertj.core.api.Assertions.assertThat;

import app.reprise.cleanup.plan.Removal;
import app.reprise.model.need.SpareCause;
import app.reprise.model.result.Group;
import app.reprise.model.result.GroupMember;
import app.reprise.model.result.ScanResult;
import app.reprise.model.track.Track;
import app.reprise.model.verdict.SoundDifference.Aspect;
import app.reprise.testing.Models;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class StandInTest {
    private static final Verdict PROVEN = Models.proven(MatchKind.SAME_RECORDING, 1, 0);
    private static final Verdict TOSS_UP = PROVEN.with(Proof.NONE).with(List.of(Aspect.LOSSY.in(Side.B)));
    private static final Track FLAC = Models.track("a.flac");
    private static final Track MP3 = Models.track("b.mp3");
    private static final Track TWIN = new Track(Path.of("c.mp3").toAbsolutePath(), MP3.stamp(), MP3.content(), false);

    @Test
    void aProofHoldsOneWay() {
        assertThat(StandIn.eachWay(PROVEN)).isEqualTo(new Proof(Evidence.ROUGHER_ENCODING, null));
    }

    @Test
    void aFindingCanVetoButNeverPermit() {
        assertThat(StandIn.evidence(TOSS_UP)).isEmpty();
        assertThat(StandIn.evidence(PROVEN.with(List.of(Aspect.CLICKS.in(Side.A)))))
                .isEmpty();
        assertThat(StandIn.evidence(PROVEN.with(MatchKind.VERSION, List.of(), List.of())))
                .isEmpty();
    }

    @Test
    void aCopyOfWhichNothingIsKnownStays() {
        Group group = group(GroupMember.copy(MP3, PROVEN.with(Proof.NONE), false));

        assertThat(group.removable()).isEmpty();
        assertThat(group.suggestions()).isEqualTo(1);
    }

    @Test
    void anAcceptedSuggestionRestsOnTheUsersChoice() {
        ScanResult accepted =
                Models.result(group(GroupMember.copy(MP3, TOSS_UP, false))).overruling(Set.of(SpareCause.SOUND));
        Group group = accepted.groups().get(0);

        assertThat(group.removable()).containsExactly(MP3);
        assertThat(group.evidenceFor(group.member(MP3.path()))).isEqualTo(Evidence.YOUR_CHOICE);
    }

    @Test
    void ofTwoIdenticalTossUpsOneGoesForTheOther() {
        Group group = group(GroupMember.copy(MP3, TOSS_UP, false), GroupMember.copy(TWIN, TOSS_UP, false));
        ScanResult result = Models.result(group);

        assertThat(Removal.marked(result)).containsExactly(new Removal(TWIN, MP3, false));
        assertThat(group.evidenceFor(group.member(TWIN.path()))).isEqualTo(Evidence.SAME_BYTES);
        assertThat(Removal.marked(result.without(Set.of(MP3.path())))).isEmpty();
    }

    @Test
    void evidenceDoesNotPassToAnotherFileToKeep() {
        Track other = Models.track("d.m4a");
        Group group = group(GroupMember.copy(MP3, PROVEN, false), GroupMember.copy(other, PROVEN, false));

        assertThat(group.keeping(other.path(), KeepReason.EQUAL).removable()).isEmpty();
    }

    private static Group group(GroupMember... copies) {
        return new Group(
                Stream.concat(Stream.of(GroupMember.keeper(FLAC)), Stream.of(copies))
                        .toList(),
                KeepReason.LOSSLESS);
    }
}
