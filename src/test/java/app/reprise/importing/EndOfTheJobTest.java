package app.reprise.importing;

import static org.assertj.core.api.Assertions.assertThat;

import app.reprise.cleanup.Cleaner;
import app.reprise.cleanup.plan.Action;
import app.reprise.cleanup.plan.Plan;
import app.reprise.cleanup.plan.Transfer;
import app.reprise.support.path.FileNames;
import app.reprise.testing.Trees;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;

class EndOfTheJobTest extends ImportFixture {
    private Path zip(String name, Map<String, byte[]> entries) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> entry : new TreeMap<>(entries).entrySet()) {
                zip.putNextEntry(new ZipEntry(entry.getKey()));
                zip.write(entry.getValue());
            }
        }
        return file(name, bytes.toByteArray());
    }

    private byte[] bytesOf(int song, String extension) throws IOException {
        return Files.readAllBytes(song(song, "made/" + song + "." + extension));
    }

    @Test
    void aZipIsImportedAsItsFilesAndUndone() throws IOException {
        song(1, "Library/a.mp3");
        zip("Drive/Shop.zip", Map.of("x.flac", bytesOf(1, "flac"), "../../y.flac", bytesOf(2, "flac")));
        Map<Path, String> before = Trees.snapshot(root());
        ImportReport report = bringIn();
        importer().release();
        assertThat(inLibrary()).containsExactly("Shop/y.flac", "a.flac");
        assertThat(report.onlyInSource()).isEmpty();
        assertThat(engine.scratchFolder()).doesNotExist();
        assertThat(undo(report).failures()).isEmpty();
        assertThat(Trees.snapshot(root())).isEqualTo(before);
    }

    @Test
    void aZipThatHoldsMoreOrCannotBeUnpackedIsListed() throws IOException {
        zip("Drive/More.zip", Map.of("x.flac", bytesOf(1, "flac"), "letter.doc", new byte[] {1}));
        zip("Drive/Packed.zip", Map.of("x.wav", new byte[1 << 24]));
        Path damaged = zip("Drive/Damaged.zip", Map.of("x.flac", bytesOf(2, "flac")));
        damage(damaged);
        assertThat(onlyInSource(bringIn())).containsExactly("Damaged.zip", "More.zip", "Packed.zip");
        assertThat(inLibrary()).containsExactly("More/x.flac");
    }

    @Test
    void whatIsNotNeededIsRememberedForItsSourceAlone() throws IOException {
        song(1, "Library/Podcasts/a.flac");
        song(1, "Drive/a.flac");
        song(2, "Drive/x/Podcasts/b.flac");
        Path odd = file("Drive/[a]{b}/tax.txt", "tax");
        importer()
                .memory()
                .exclude(sort(new ImportOptions(null, List.of("Podcasts"), List.of())), FileNames.folderOf(odd));
        ImportReport report = bringIn();
        assertThat(report.onlyInSource()).isEmpty();
        assertThat(report.sorted().excluded())
                .extracting(this::name)
                .containsExactly("Drive/[a]{b}/tax.txt", "Drive/x/Podcasts/b.flac");
        assertThat(inLibrary()).containsExactly("Podcasts/a.flac");
        assertThat(sort(new ImportOptions(null, List.of(SourceMemory.NONE), List.of()))
                        .excluded())
                .isEmpty();
    }

    @Test
    void whatIsCopiedElsewhereIsSafeWhileItIsThere() throws IOException {
        file("Drive/Documents/tax.txt", "tax");
        file("Drive/Documents/2009/tax.txt", "older");
        Import sorted = sort();
        Path papers = root().resolve("Papers");
        assertThat(WipeList.of(sorted, Importer.onlyInSource(sorted, Optional.empty())))
                .extracting(entry -> name(entry.path()))
                .containsExactly("Drive/Documents");
        importer().memory().noteElsewhere(sorted, papers);
        assertThat(run(sorted.with(item -> item.copiedTo(sorted.unneeded().placeIn(papers, item.path()))), false)
                        .onlyInSource())
                .isEmpty();
        assertThat(inLibrary()).isEmpty();
        Files.writeString(papers.resolve("Drive/Documents/tax.txt"), "changed");
        assertThat(bringIn().onlyInSource()).containsExactly(drive().resolve("Documents/tax.txt"));
    }

    @Test
    void aMoveLeavesNoEmptyFolders() throws IOException {
        album("Drive/A/Inland", "Inland", "mp3", 1, 2);
        file("Drive/A/Inland/list.m3u", "02.mp3\n01.mp3\n");
        Map<Path, String> before = Trees.snapshot(drive());
        ImportReport report = run(sort(), true);
        assertThat(drive()).isEmptyDirectory();
        assertThat(undo(report).failures()).isEmpty();
        assertThat(Trees.snapshot(drive())).isEqualTo(before);
    }

    @Test
    void aLinkTakesNoRoomAndIsUndone() throws IOException {
        Path seeded = song(1, "Drive/a.flac");
        Import sorted = sort();
        Plan plan = importer().plan(sorted, new Importer.Choices(Transfer.LINK, new Action.Trash(), true, true));
        ImportReport report =
                ImportReport.of(sorted, plan, Optional.of(new Cleaner(engine).run(plan, (done, total) -> {})));
        assertThat(Files.isSameFile(seeded, library().resolve("a.flac"))).isTrue();
        assertThat(bringIn().onlyInSource()).isEmpty();
        assertThat(undo(report).failures()).isEmpty();
        assertThat(inLibrary()).isEmpty();
        assertThat(seeded).exists();
    }
}
