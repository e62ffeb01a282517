package app.reprise.scan;

import static app.reprise.testing.Edits.hiss;
import static app.reprise.testing.Edits.join;
import static app.reprise.testing.Edits.muted;
import static app.reprise.testing.Edits.part;
import static app.reprise.testing.Edits.scaled;
import static app.reprise.testing.Edits.silence;
import static org.assertj.core.api.Assertions.assertThat;

import app.reprise.model.ScanRequest;
import app.reprise.model.result.Group;
import app.reprise.model.result.ScanResult;
import app.reprise.model.verdict.MatchKind;
import app.reprise.testing.Music;
import app.reprise.testing.TestAudio;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ScanTest extends EngineFixture {
    private static final float[][] SONG = Music.song(1, 25);

    @Test
    void groupsHaveTheKindOfTheirWeakestLink() throws IOException {
        copy(write("a.flac", SONG), "a (1).flac");
        Path second = write("b.flac", Music.song(2, 12));
        write("b tagged.flac", Music.song(2, 12), TestAudio.Options.DEFAULT.tag("title", "B"));
        write("c.mp3", Music.song(3, 12));
        copy(write("c.wav", Music.song(3, 12)), "c - Copy.wav");
        write("alone.wav", Music.song(4, 12));

        ScanResult result = scan();

        assertThat(groups(result))
                .containsExactly(
                        List.of("a.flac", "a (1).flac"),
                        List.of("b tagged.flac", "b.flac"),
                        List.of("c.wav", "c - Copy.wav", "c.mp3"));
        assertThat(result.groups())
                .extracting(Group::kind)
                .containsExactly(MatchKind.IDENTICAL, MatchKind.SAME_AUDIO, MatchKind.SAME_RECORDING);
        assertThat(result.groups().get(1).reclaimableBytes()).isEqualTo(Files.size(second));
        assertThat(result.related()).isEmpty();
        assertThat(engine.lastResult()).contains(result);
    }

    @Test
    void aRelationNamesAGroupOnceByItsFileToKeep() {
        write("whole.flac", SONG);
        write("whole.mp3", SONG);
        write("an excerpt.wav", part(SONG, 6, 22));

        ScanResult result = scan();

        assertThat(result.related()).singleElement().satisfies(relation -> {
            assertThat(names(List.of(relation.a(), relation.b()))).containsExactly("whole.flac", "an excerpt.wav");
            assertThat(relation.verdict().kind()).isEqualTo(MatchKind.CONTAINS);
        });
        assertThat(engine.lastResult()).contains(result);
    }

    @Test
    void soundsTooShortForAFingerprintGroupOnlyByTheirSamples() {
        write("hit.wav", part(SONG, 1, 1.4));
        write("hit.flac", part(SONG, 1, 1.4));
        write("other hit.wav", part(SONG, 2, 2.4));
        assertThat(groups(scan())).containsExactly(List.of("hit.flac", "hit.wav"));
    }

    @Test
    void silenceGroupsOnlyWhenIdentical() throws IOException {
        copy(write("a.wav", silence(10)), "b.wav");
        write("c.flac", silence(10));
        assertThat(groups(scan())).containsExactly(List.of("a.wav", "b.wav"));
    }

    @Test
    void nearMatchesDoNotChain() {
        write("a.wav", SONG);
        write("b.wav", part(SONG, 1.5, 25));
        write("c.wav", part(SONG, 3, 25));

        ScanResult result = scan();

        assertThat(groups(result)).containsExactly(List.of("a.wav", "b.wav"));
        assertThat(result.related())
                .extracting(relation -> relation.verdict().kind())
                .containsExactly(MatchKind.CONTAINS);
    }

    @Test
    void duplicatesThatFingerprintsThinkUnlikeAreStillGrouped() {
        write("a.wav", SONG);
        write("b.wav", join(hiss(25, 0.0004), SONG));
        assertThat(groups(scan())).containsExactly(List.of("b.wav", "a.wav"));
    }

    @Test
    void aJingleCommonToManyFilesRelatesNone() {
        for (int episode = 0; episode < 12; episode++) {
            write(episode + ".wav", join(part(SONG, 0, 16), Music.song(100 + episode, 14)));
        }
        ScanResult result = scan();
        assertThat(result.groups()).isEmpty();
        assertThat(result.related()).isEmpty();
    }

    @Test
    void sameTagsWithOtherAudioAreShownButNotGrouped() {
        TestAudio.Options options = TestAudio.Options.DEFAULT.tag("artist", "Beyoncé");
        write("live.flac", Music.song(5, 4), options.tag("title", "Halo, Part 1"));
        write(
                "studio.flac",
                Music.song(6, 4),
                TestAudio.Options.DEFAULT.tag("artist", "BEYONCE").tag("title", "halo (part 1)"));
        write("second.flac", Music.song(7, 4), options.tag("title", "Halo, Part 2"));
        write("untitled 1.flac", Music.song(8, 4), options);
        write("untitled 2.flac", Music.song(9, 4), options);

        ScanResult result = scan();

        assertThat(result.sameTags()).map(this::names).containsExactly(List.of("live.flac", "studio.flac"));
        assertThat(result.groups()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2})
    void groupsDependNeitherOnOrderNorOnThreads(long seed) {
        Random random = new Random(seed);
        List<Path> files = new ArrayList<>();
        for (int i = 0; i < 7; i++) {
            float[][] sound =
                    scaled(part(Music.song(i % 2, 16), 3.5 * random.nextDouble(), 16), 0.5 + random.nextDouble() / 2);
            files.add(write(i + ".wav", i == 6 ? muted(sound, 6, 0.5) : sound));
        }
        ScanResult atOnce = scan(new ScanRequest(files, List.of(), List.of(), List.of(), false, false, 4));

        Collections.shuffle(files, random);
        try (Engine other = Engine.open(folder.resolve("other.db"), warning -> {})) {
            for (int count = 1; count <= files.size(); count++) {
                other.scan(
                        new ScanRequest(files.subList(0, count), List.of(), List.of(), List.of(), false, false, 1),
                        progress -> {});
            }
            assertThat(groups(other.lastResult().orElseThrow())).isNotEmpty().isEqualTo(groups(atOnce));
        }
    }

    @Test
    void aQuickScanReadsInFullOnlyWhatHasACandidateAndAFullOneCompletesIt() {
        float[][] song = Music.song(1, 60);
        write("a.flac", song, TestAudio.Options.DEFAULT.tag("title", "A"));
        write("a late.wav", join(silence(20), scaled(song, 0.5)));
        write("clean edit.wav", muted(song, 50, 0.5));
        float[][] other = Music.song(2, 50);
        write("other.wav", other);
        write("excerpt.wav", part(other, 30, 48));

        ScanResult quick = scan(new ScanRequest(List.of(music), List.of(), List.of(), List.of(), true, false, 2));

        assertThat(groups(quick)).containsExactly(List.of("a.flac", "a late.wav"));
        assertThat(quick.related())
                .extracting(relation -> relation.verdict().kind())
                .containsExactly(MatchKind.VERSION);
        ScanResult full = scan();
        assertThat(full.counts()).isEqualTo(new ScanResult.Counts(5, 1, 4));
        assertThat(full.related()).anyMatch(relation -> relation.verdict().kind() == MatchKind.CONTAINS);
    }
}
