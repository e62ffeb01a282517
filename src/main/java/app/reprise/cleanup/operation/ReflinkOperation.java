package app.reprise.cleanup.operation;

import app.reprise.cleanup.disk.Disk;
import app.reprise.store.user.Change;
import java.io.IOException;

/** Lets a copy share the blocks of the file to keep. No program can tell, so there is nothing to settle or to reverse. */
public record ReflinkOperation(Change.Shared change, Disk disk) implements Operation {
    @Override
    public void apply() throws IOException {
        disk.shareBlocks(change.keep(), change.path());
    }

    @Override
    public boolean settle() {
        return false;
    }

    @Override
    public void revert() {}
}
