package app.reprise.importing;

import static org.assertj.core.api.Assertions.assertThat;

import app.reprise.audio.edit.TagFile;
import app.reprise.cleanup.Cleaner;
import app.reprise.cleanup.plan.Notice;
import app.reprise.model.ScanRequest;
import app.reprise.model.tags.TagKeys;
import app.reprise.testing.Trees;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What an import does with the tags of the copies that it leaves. */
class DonationTest extends ImportFixture {

    @Test
    void anOwnedCopyGivesItsTagsAndIsListedUntilItHas() throws IOException {
        Path mine = song(1, "Library/a.flac", "title", "Song");
        song(1, "Drive/a.mp3", "title", "Other", "composer", "Writer");
        Map<Path, String> before = Trees.snapshot(root());
        assertThat(Importer.onlyInSource(sort(), Optional.empty())).hasSize(1);
        assertThat(onlyInSource(run(sort().with(ImportItem::withoutCarrying), false)))
                .containsExactly("a.mp3");

        ImportReport report = bringIn();

        assertThat(report.onlyInSource()).isEmpty();
        assertThat(Stream.of("TITLE", "COMPOSER").map(TagFile.read(mine)::first))
                .containsExactly("Song", "Writer");
        assertThat(undo(report).failures()).isEmpty();
        assertThat(Trees.snapshot(root())).isEqualTo(before);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aCopyGivesItsTagsToTheOneThatComesInsteadAndNotInTheSource(boolean moves) throws IOException {
        library();
        song(1, "Drive/a.flac");
        song(1, "Drive/old/a.mp3", "composer", "Writer");
        Map<Path, String> before = Trees.snapshot(root());

        ImportReport report = run(sort(), moves);

        assertThat(report.onlyInSource()).isEmpty();
        assertThat(TagFile.read(library().resolve(inLibrary().get(0))).first("COMPOSER"))
                .isEqualTo("Writer");
        assertThat(undo(report).failures()).isEmpty();
        assertThat(Trees.snapshot(root())).isEqualTo(before);
    }

    @Test
    void undoKeepsTheTagsOnceTheDriveIsWiped() throws IOException {
        Path mine = song(1, "Library/a.flac");
        song(1, "Drive/a.mp3", "composer", "Writer");
        ImportReport report = bringIn();
        Trees.delete(drive());

        assertThat(undo(report).failures())
                .singleElement()
                .extracting(Notice::text)
                .asString()
                .contains("a.mp3");
        assertThat(TagFile.read(mine).first("COMPOSER")).isEqualTo("Writer");
    }

    @Test
    void anUpgradeWithAnotherRatingKeepsTheLibrarysAndListsTheSource() throws IOException {
        song(1, "Library/a.mp3", "FMPS_RATING", "0.4");
        song(1, "Drive/a.flac", "FMPS_RATING", "1.0");

        ImportReport report = run(sort(), true);

        assertThat(TagFile.read(library().resolve("a.flac")).values(TagKeys.RATING))
                .containsExactly("2");
        assertThat(onlyInSource(report)).containsExactly("a.flac");
    }

    @Test
    void anUndoThatALaterCleanUpRestsOnIsRefusedWhole() throws IOException {
        song(1, "Library/old/b.mp3");
        album("Drive/Band/Debut", "Debut", "flac", 1, 2);
        ImportReport first = bringIn();
        long later = clean(scan(ScanRequest.of(List.of(library()))), false).id().orElseThrow();
        List<String> files = inLibrary();

        assertThat(undo(first).failures())
                .singleElement()
                .extracting(Notice::text)
                .asString()
                .startsWith("clean-up " + later);
        assertThat(inLibrary()).isEqualTo(files).hasSize(2);

        new Cleaner(engine).undo(later);
        assertThat(undo(first).failures()).isEmpty();
        assertThat(inLibrary()).containsExactly("old/b.mp3");
    }
}
