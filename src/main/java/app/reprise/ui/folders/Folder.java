package app.reprise.ui.folders;

import app.reprise.support.path.PathUris;
import java.nio.file.Path;

/** A folder, or a single file, in the sidebar. */
public record Folder(Path path, Role role) {
    public enum Role {
        SCANNED,
        /** Scanned, and no copy leaves it for one elsewhere. Imports go there. */
        LIBRARY,
        /** Scanned, but nothing in it is ever marked. */
        PROTECTED,
        EXCLUDED
    }

    static Folder parse(String line) {
        int space = line.indexOf(' ');
        return new Folder(PathUris.toPath(line.substring(space + 1)), Role.valueOf(line.substring(0, space)));
    }

    String line() {
        return role + " " + PathUris.of(path);
    }
}
