package app.reprise.support.system;

/** The kind of operating system that Reprise runs on. */
public enum OperatingSystem {
    WINDOWS,
    MAC,
    /** Linux and the other systems that follow freedesktop.org. */
    UNIX;

    private static final String NAME = System.getProperty("os.name");
    public static final OperatingSystem CURRENT =
            NAME.startsWith("Windows") ? WINDOWS : NAME.startsWith("Mac") ? MAC : UNIX;

    public static boolean isMac() {
        return CURRENT == MAC;
    }

    public static boolean isWindows() {
        return CURRENT == WINDOWS;
    }
}
