package app.reprise.ui.folders;

import static org.assertj.core.api.Assertions.assertThat;

import app.reprise.model.result.ScanResult;
import app.reprise.testing.Models;
import app.reprise.ui.Fakes;
import app.reprise.ui.common.StoredSettings;
import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FoldersModelTest {
    private final StoredSettings stored = Fakes.stored();
    private final FoldersModel model = open();

    @TempDir
    Path temporary;

    @Test
    void aProtectedFolderStaysProtectedWhenDroppedAgainAndAfterARestart() throws IOException {
        model.setRole(temporary, Folder.Role.PROTECTED);
        model.add(List.of(temporary.resolve("."), temporary));

        assertThat(open().folders().getValue())
                .containsExactly(new Folder(temporary.toRealPath(), Folder.Role.PROTECTED));
    }

    @Test
    void aFolderThatIsMissingIsOffline() {
        model.add(List.of(temporary, temporary.resolve("unplugged")));

        assertThat(model.offline().getValue()).containsExactly(temporary.resolve("unplugged"));
    }

    @Test
    void anExcludedFolderIsMatchedLiterally() {
        Path live = temporary.resolve("Live [1999] {a,b}");
        model.setRole(live, Folder.Role.EXCLUDED);

        PathMatcher glob = FileSystems.getDefault()
                .getPathMatcher("glob:" + model.excludes().get(0));
        assertThat(glob.matches(live)).isTrue();
        assertThat(glob.matches(temporary.resolve("Live 9 a"))).isFalse();
        assertThat(model.roots()).isEmpty();
    }

    @Test
    void theFoldersOfAScanFromTheCommandLineAreListedUntilRemoved() {
        ScanResult result = Models.result();
        model.adopt(result, List.of());
        assertThat(model.roots()).isEqualTo(result.roots());

        model.remove(model.folders().getValue().get(0));
        model.adopt(result, List.of());
        assertThat(model.roots()).isEmpty();
    }

    private FoldersModel open() {
        return new FoldersModel(stored, Fakes.AT_ONCE, Fakes.AT_ONCE);
    }
}
