package app.reprise.cleanup;

import static org.assertj.core.api.Assertions.assertThat;

import app.reprise.audio.decode.AudioReader;
import app.reprise.audio.decode.PcmFormat;
import app.reprise.audio.edit.TagFile;
import app.reprise.cleanup.plan.Action;
import app.reprise.cleanup.plan.Outcome;
import app.reprise.cleanup.plan.Plan;
import app.reprise.cleanup.plan.Removal;
import app.reprise.model.track.Content;
import app.reprise.model.track.ContentHash;
import app.reprise.model.track.Tags;
import app.reprise.model.track.Track;
import app.reprise.model.verdict.Proof;
import app.reprise.testing.Music;
import app.reprise.testing.Raw;
import app.reprise.testing.TestAudio;
import app.reprise.testing.TestAudio.Options;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TagRescueTest extends CollectionFixture {
    private static final float[][] SONG = Music.song(1, 1);

    @ParameterizedTest
    @ValueSource(strings = {"flac", "mp3", "m4a", "ogg", "wav", "aiff", "wma", "opus", "oga", "wv", "tta"})
    void emptyTagsAndTheCoverAreFilledAndUndoGivesTheBytesBack(String extension) throws IOException {
        Removal removal = withContainerTags(collection.untaggedKeeper(extension));
        Path keep = removal.keep().path();
        Map<Path, String> before = collection.snapshot();

        Outcome outcome = collection.run(collection.plan(new Action.Trash(), removal));

        assertThat(outcome.failures()).isEmpty();
        assertThat(TestAudio.tags(keep))
                .isEqualTo(new Tags(
                        "Mine", "Björk 東京", "Debut", "", TestAudio.tags(keep).trackNumber(), "", "", true));
        assertThat(Stream.of("COMPOSER", "TRACKNUMBER").map(TagFile.read(keep)::first))
                .containsExactly("Bach", "3");
        assertThat(collection.undo(outcome).reverted()).containsExactly(keep);
        assertThat(collection.snapshot()).isEqualTo(before);
    }

    @Test
    void anId3v1TagIsNotHiddenByTheNewOne() throws IOException {
        Track copy = collection.untaggedKeeper("flac").copy();
        Path keep = TestAudio.write(
                collection.music.resolve("old.mp3"), SONG, Music.RATE, Options.DEFAULT.setting("id3v2_version", "0"));
        Files.write(keep, Raw.id3v1(Raw.bytes("Old title")), StandardOpenOption.APPEND);

        Outcome outcome = collection.run(
                collection.plan(new Action.Trash(), new Removal(copy, TestCollection.track(keep), false)));

        assertThat(outcome.failures()).isEmpty();

        assertThat(TestAudio.tags(keep)).extracting(Tags::title, Tags::album).containsExactly("Old title", "Debut");
    }

    @Test
    void aTrackNumberOfAnotherAlbumIsNotTaken() throws IOException {
        Track copy = collection.untaggedKeeper("flac").copy();
        Path keep = TestAudio.write(
                collection.music.resolve("best.flac"), SONG, Music.RATE, Options.DEFAULT.tag("album", "Best of"));

        Plan plan = collection.plan(new Action.Trash(), new Removal(copy, TestCollection.track(keep), false));

        assertThat(plan.carries().get(0).names()).containsExactlyInAnyOrder("title", "artist", "composer");
    }

    @Test
    void nothingIsTakenFromARelatedFileOrFromACopyThatStays() throws IOException {
        Removal removal = collection.untaggedKeeper("flac");
        assertThat(collection
                        .plan(new Action.Trash(), new Removal(removal.copy(), removal.keep(), true))
                        .carries())
                .isEmpty();

        Plan plan = collection.plan(new Action.Trash(), removal);
        collection.verdict = collection.verdict.with(Proof.NONE);
        assertThat(collection.run(plan).carries()).isEmpty();
        assertThat(ContentHash.of(removal.keep().path()))
                .isEqualTo(removal.keep().content().hash());
    }

    @Test
    void aCopyStaysForAFormatThatCannotBeTagged() throws IOException {
        Plan plan = collection.plan(new Action.Trash(), collection.untaggedKeeper("mka"));

        assertThat(plan.carries()).isEmpty();
        assertThat(plan.steps()).isEmpty();
        assertThat(plan.refused().get(0).cause()).contains("artist").endsWith("cannot safely be written to it");
    }

    private static Removal withContainerTags(Removal removal) throws IOException {
        Track keep = removal.keep();
        try (AudioReader reader = AudioReader.open(keep.path(), PcmFormat.EXACT)) {
            Content content =
                    new Content(0, keep.content().hash(), reader.properties(), TestAudio.tags(keep.path()), null);
            return new Removal(removal.copy(), new Track(keep.path(), keep.stamp(), content, false), false);
        }
    }
}
