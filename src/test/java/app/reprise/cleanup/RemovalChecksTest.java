package app.reprise.cleanup;

import static org.assertj.core.api.Assertions.assertThat;

import app.reprise.cleanup.disk.Disk;
import app.reprise.cleanup.plan.Action;
import app.reprise.cleanup.plan.Outcome;
import app.reprise.cleanup.plan.Plan;
import app.reprise.cleanup.plan.PlanOptions;
import app.reprise.cleanup.plan.RefusedRemoval;
import app.reprise.cleanup.plan.Removal;
import app.reprise.model.verdict.Proof;
import app.reprise.store.user.Journal;
import app.reprise.testing.NeedsSymbolicLinks;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each test spoils something after the plan is made. That copy must stay, and another must still go. */
class RemovalChecksTest extends CollectionFixture {
    private Path copy;
    private Path keep;
    private Removal removal;
    private Plan plan;

    @BeforeEach
    void makeAPlan() throws IOException {
        removal = collection.pair("old/a.mp3", "new/a.flac");
        copy = removal.copy().path();
        keep = removal.keep().path();
        plan = collection.plan(new Action.Trash(), removal, collection.pair("b.mp3", "b.flac"));
    }

    @Test
    void theFileToKeepIsGone() throws IOException {
        Files.delete(keep);
        assertSpared("a.flac, is no longer there");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void anEditKeptTheSizeAndTheTime(boolean ofKeeper) throws IOException {
        Path file = ofKeeper ? keep : copy;
        TestCollection.write(file, new byte[(int) Files.size(file)]);
        assertSpared(ofKeeper ? "a.flac, has changed since the scan" : "it has changed since the scan");
    }

    @Test
    @NeedsSymbolicLinks
    void theFileToKeepIsASymbolicLinkToTheCopy() throws IOException {
        Files.delete(keep);
        Files.createSymbolicLink(keep, copy);
        assertSpared("points at it");
    }

    @Test
    void theFileToKeepIsAHardLinkToTheCopy() throws IOException {
        Files.delete(keep);
        Files.createLink(keep, copy);
        assertSpared("the same file");
    }

    @Test
    @NeedsSymbolicLinks
    void theCopysFolderHasBecomeALink() throws IOException {
        Files.createSymbolicLink(copy.getParent(), Files.move(copy.getParent(), collection.home.resolve("elsewhere")));
        assertSpared("replaced by a link");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "FILE \"a.mp3\" MP3",
                "  file A.MP3 MP3\r\n",
                "FILE \"a.wav\" WAVE",
                "FILE \"D:\\Rips\\a.mp3\" MP3",
                "\uFEFFFILE \"..\\old\\a.mp3\" MP3"
            })
    void aCueSheetNamesIt(String sheet) throws IOException {
        collection.write("old/album.CUE", sheet);
        assertSpared("album.CUE names it");
    }

    @Test
    void aCueSheetBesideItCannotBeRead() throws IOException {
        collection.write("old/album.cue", "FILE \0 damaged beyond reading");
        assertSpared("may name it");
    }

    @Test
    void aCueSheetThatNamesAnotherFileIsNoObstacle() throws IOException {
        collection.write("old/a.wav", "image");
        collection.write("old/._album.cue", "\0 attributes of macOS");
        collection.write("old/album.cue", "REM FILE \"a.mp3\"\nFILE \"a.wav\" WAVE");
        assertThat(collection.run(plan).isComplete()).isTrue();
    }

    @Test
    void protectionCountsWhoeverMarkedIt() throws IOException {
        collection.protectedFolders.add(copy.getParent());
        assertThat(collection
                        .plan(new Action.Trash(), new Removal(removal.copy(), removal.keep(), true))
                        .refused())
                .extracting(RefusedRemoval::cause)
                .containsExactly("it is in a protected folder");
    }

    @Test
    @NeedsSymbolicLinks
    void whatAProtectedFolderHoldsThroughALinkIsProtected() throws IOException {
        Path safe = Files.createDirectory(collection.home.resolve("safe"));
        Files.createSymbolicLink(safe.resolve("album"), copy.getParent());

        Plan guarded = collection
                .cleaner()
                .plan(
                        collection.result(List.of(collection.music), List.of()),
                        List.of(removal),
                        new Action.Trash(),
                        new PlanOptions(false, false, List.of(safe)));

        assertThat(guarded.refused()).extracting(RefusedRemoval::cause).containsExactly("it is in a protected folder");
    }

    @Test
    void onlyAFileMarkedByHandMayGoWithoutAStandIn() throws IOException {
        collection.verdict = collection.verdict.with(Proof.NONE);
        assertThat(collection.run(plan).refused())
                .hasSize(2)
                .allMatch(spared -> spared.cause().endsWith("cannot stand in for it"));
        assertThat(collection
                        .run(collection.plan(new Action.Trash(), new Removal(removal.copy(), removal.keep(), true)))
                        .done())
                .hasSize(1);
    }

    @Test
    void onlyIdenticalFilesAreLinked() throws IOException {
        assertThat(collection
                        .plan(new Action.HardLink(), removal)
                        .refused()
                        .get(0)
                        .cause())
                .startsWith("only identical files");
    }

    @Test
    void aCopyComesBackIfTheFileToKeepWentWithIt() {
        Disk aliasing = (Disk) Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {Disk.class}, (proxy, method, arguments) -> {
                    if (method.getName().equals("rename") && arguments[0].equals(copy)) {
                        Files.delete(keep);
                    }
                    return method.invoke(Disk.local(), arguments);
                });

        Outcome outcome =
                collection.cleaner(Journal.of(collection.database), aliasing).run(plan, (done, total) -> {});

        assertThat(outcome.refused().get(0).cause()).contains("was put back");
        assertThat(copy).exists();
    }

    private void assertSpared(String cause) {
        Outcome outcome = collection.run(plan);

        assertThat(outcome.refused())
                .singleElement()
                .satisfies(spared -> assertThat(spared.cause()).contains(cause));
        assertThat(outcome.isComplete()).isFalse();
        assertThat(copy).exists();
        assertThat(collection.music.resolve("b.mp3")).doesNotExist();
    }
}
