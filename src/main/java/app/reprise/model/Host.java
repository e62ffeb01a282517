package app.reprise.model;

/** The kind of operating system that Reprise runs on. */
public enum Host {
    WINDOWS,
    MAC,
    /** Linux and the other systems that follow freedesktop.org. */
    UNIX;

    private static final String NAME = System.getProperty("os.name");
    public static final Host CURRENT = NAME.startsWith("Windows") ? WINDOWS : NAME.startsWith("Mac") ? MAC : UNIX;

    public static boolean isMac() {
        return CURRENT == MAC;
    }

    public static boolean isWindows() {
        return CURRENT == WINDOWS;
    }
}
