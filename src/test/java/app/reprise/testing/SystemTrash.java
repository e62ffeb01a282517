package app.reprise.testing;

import app.reprise.support.system.OperatingSystem;

/** Whether the system's trash is the tests' own. */
public final class SystemTrash {
    private SystemTrash() {}

    /** On Linux the build points it into {@code target}, and {@code test-under-wine} makes a new Windows for each run. */
    public static boolean isDisposable() {
        return OperatingSystem.CURRENT == OperatingSystem.UNIX || Boolean.getBoolean("reprise.test.disposableTrash");
    }
}
