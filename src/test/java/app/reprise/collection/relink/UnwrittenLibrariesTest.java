package app.reprise.collection.relink;

import static org.assertj.core.api.Assertions.assertThat;

import app.reprise.audio.edit.TagFile;
import app.reprise.cleanup.plan.Action;
import app.reprise.cleanup.plan.LibraryEdit;
import app.reprise.cleanup.plan.Notice;
import app.reprise.cleanup.plan.Outcome;
import app.reprise.cleanup.plan.Plan;
import app.reprise.importing.Importer;
import app.reprise.model.need.SpareCause;
import app.reprise.model.need.Spared;
import app.reprise.model.result.ScanResult;
import app.reprise.model.tags.TagKeys;
import app.reprise.model.tags.TagSet;
import app.reprise.report.CleanupText;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class UnwrittenLibrariesTest extends RelinkFixture {
    private void rekordbox(Path file, String attributes) throws IOException {
        file(
                "rekordbox.xml",
                "<DJ_PLAYLISTS><COLLECTION><TRACK TrackID='1' Location='%s' %s/></COLLECTION></DJ_PLAYLISTS>"
                        .formatted(file.toUri(), attributes));
    }

    @Test
    void anOverruledCopyGivesItsRatingAndPlaysToTheTags() throws IOException {
        rekordbox(copy, "Rating='204' PlayCount='7'");
        Plan plan = plan(scan().overruling(Set.of(SpareCause.REFERENCED)), true);

        cleaner.run(plan, (done, total) -> {});

        assertCarried(heir);
        assertThat(textOf(plan))
                .contains(
                        "relocate", "by hand, in Rekordbox", copy + " -> " + heir, "1 of its entries will go missing");
    }

    @Test
    void soDoesAnOverruledUpgrade() throws IOException {
        album("Debut", "Debut", "mp3", 2, 3, 4);
        song(3, "Downloads/better.flac");
        Path old = root().resolve("Debut/02.mp3");
        rekordbox(old, "Rating='204' PlayCount='7'");
        ScanResult result = scan();
        assertThat(plan(result, true).arrivals().upgrades()).isEmpty();

        Outcome outcome =
                cleaner.run(plan(result.overruling(Set.of(SpareCause.REFERENCED)), true), (done, total) -> {});

        assertCarried(old.resolveSibling("02.flac"));
        assertThat(outcome.libraries())
                .flatMap(LibraryEdit::entries)
                .containsExactly(new LibraryEdit.Entry(old, old.resolveSibling("02.flac")));
    }

    private static void assertCarried(Path file) throws IOException {
        TagSet tags = TagFile.read(file);
        assertThat(tags.values(TagKeys.RATING)).containsExactly("4");
        assertThat(tags.playCount()).isEqualTo(7);
    }

    @Test
    void anImportWarnsOfAnEntryThatGoesMissing() throws IOException {
        Path drive = Files.createDirectory(realFolder().resolve("drive"));
        Files.move(heir, drive.resolve("better.flac"));
        rekordbox(copy, "");
        Importer importer = new Importer(engine, cleaner);

        Plan plan = importer.plan(
                importer.sort(List.of(drive), root(), progress -> {}),
                false,
                new Action.Move(realFolder().resolve("moved")));

        assertThat(plan.warnings()).map(Notice::text).containsExactly("1 of its entries will go missing");
    }

    @Test
    void anEncryptedLibraryIsAskedForOnceAndKeepsItsOwnFolder() throws IOException {
        Path library = file("Music/Music Library.musiclibrary/Library.musicdb", "hfma");
        song(1, "Music/Media.localized/c.mp3");
        Plan asking = plan(scan(), true);
        assertThat(asking.steps()).isEmpty();
        assertThat(asking.undecidedLibraries()).containsExactly(library);
        assertThat(textOf(asking))
                .contains("--ignore-library '" + library + "'")
                .doesNotContain("--also referenced");

        engine.ignoreLibrary(library.getParent());

        for (ScanResult result : List.of(engine.lastResult().orElseThrow(), scan())) {
            Plan plan = plan(result, true);
            assertThat(plan.undecidedLibraries()).isEmpty();
            assertThat(plan.steps()).map(step -> step.removal().copy().path()).containsExactly(copy);
            assertThat(spared(result).values()).containsExactly(Spared.Reason.MEDIA_FOLDER);
        }
    }

    private static String textOf(Plan plan) {
        StringWriter text = new StringWriter();
        new CleanupText(new PrintWriter(text)).plan(plan, 0);
        return text.toString();
    }
}
